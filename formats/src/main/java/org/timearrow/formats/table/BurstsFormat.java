package org.timearrow.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.file.Match;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.photon.PhotonBlock;
import org.timearrow.formats.photon.PhotonFormat;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Setup;
import org.timearrow.formats.text.Dialect;
import org.timearrow.formats.text.Fields;
import org.timearrow.formats.text.Lines;

/** Text with two lines for each burst: the arrival times of its photons, then their detectors. */
public final class BurstsFormat extends PhotonFormat {
    /** A table could have this many columns, so more than the first pair of lines has to fit. */
    private static final int NARROW = 8;

    private static final int LINES_JUDGED = 8;

    /** For the service loader. */
    public BurstsFormat() {}

    @Override
    public String id() {
        return "bursts";
    }

    @Override
    public String description() {
        return "Photon bursts as text: a line of times, then a line of detectors";
    }

    @Override
    public Match match(Path file) throws IOException {
        List<String> lines = filledLines(file);
        Set<Integer> sizes = new HashSet<>();
        for (int i = 0; i + 1 < lines.size(); i += 2) {
            Fields fields = new Fields(dialect(lines));
            double[] times = numbers(fields.split(lines.get(i)));
            double[] detectors = numbers(fields.split(lines.get(i + 1)));
            boolean fits = times.length == detectors.length
                    && IntStream.range(1, times.length).allMatch(photon -> times[photon] >= times[photon - 1])
                    && Arrays.stream(times).allMatch(Double::isFinite)
                    && Arrays.stream(detectors).allMatch(number -> number == ((int) number & 63))
                    && Arrays.stream(times).distinct().count()
                            >= Arrays.stream(detectors).distinct().count();
            if (!fits) {
                return Match.NO;
            }
            sizes.add(times.length);
            if (sizes.size() > 1
                    || (times.length > NARROW && Arrays.stream(times).distinct().count() > NARROW)) {
                return Match.LIKELY;
            }
        }
        return Match.NO;
    }

    private static List<String> filledLines(Path file) throws IOException {
        try {
            return TableHead.firstLines(file, LINES_JUDGED).stream()
                    .filter(TableHead::isFilled)
                    .toList();
        } catch (InputException unreadable) {
            return List.of();
        }
    }

    private static Dialect dialect(List<String> lines) {
        String second = lines.size() > 1 ? lines.get(1) : "";
        char delimiter = second.contains(";") ? ';' : second.contains(",") ? ',' : Dialect.SPACES;
        return new Dialect(delimiter, '.', false);
    }

    private static double[] numbers(Fields fields) {
        return IntStream.range(0, fields.count()).mapToDouble(fields::number).toArray();
    }

    @Override
    protected List<PhotonSource> sources(Path file, ReadRequest request) throws IOException {
        return List.of(new Bursts(file, dialect(filledLines(file))));
    }

    private record Bursts(Path file, Dialect dialect) implements PhotonSource {
        @Override
        public Setup setup() {
            return Setup.ofTick(OptionalDouble.empty());
        }

        @Override
        public String place(long mark) {
            return file + ":" + mark;
        }

        @Override
        public Cursor open(Position from) throws IOException {
            return new Pass(new Lines(file, from.offset(), from.carry()), new Fields(dialect));
        }
    }

    private record Pass(Lines lines, Fields fields) implements PhotonSource.Cursor {
        @Override
        public PhotonSource.Position position() {
            return new PhotonSource.Position(lines.offset(), lines.number());
        }

        @Override
        public void fill(PhotonBlock block) throws IOException {
            while (!block.isFull() && nextLine()) {
                double[] times = numbers(fields);
                long line = lines.number();
                if (!Arrays.stream(times).allMatch(Double::isFinite)) {
                    throw lines.fault("an arrival time is not a number", "correct the line");
                }
                int detectors = nextLine() ? fields.count() : 0;
                if (detectors != times.length) {
                    throw lines.fault(
                            "a burst has " + times.length + " times but " + detectors + " detectors",
                            "give each burst a line of times and a line with as many detectors");
                }
                block.setTrace(line);
                for (int i = 0; i < times.length; i++) {
                    block.addTime(times[i], detector(i), 0, line);
                }
            }
        }

        private int detector(int index) {
            double number = fields.number(index);
            if (!PhotonBlock.isDetector(number)) {
                throw lines.fault(
                        "the detector " + Account.quote(fields.text(index)) + " is not a small whole number",
                        "check that lines of times and of detectors alternate");
            }
            return (int) number;
        }

        private boolean nextLine() throws IOException {
            while (lines.next()) {
                if (!lines.isComment() && fields.split(lines).count() > 0) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public void close() throws IOException {
            lines.close();
        }
    }
}
