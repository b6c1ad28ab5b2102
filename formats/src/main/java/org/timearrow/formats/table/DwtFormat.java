package org.timearrow.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Sheet;
import org.timearrow.formats.assembly.Sheets;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.store.RowLines;
import org.timearrow.formats.text.Dialect;
import org.timearrow.formats.text.Fields;
import org.timearrow.formats.text.Lines;

/** QuB's dwell lists: a "Segment:" line for each trace, then a class and a duration in milliseconds on each line. */
public final class DwtFormat extends LabFormat {
    private static final Pattern SEGMENT = Pattern.compile("(?i)\\s*segment\\s*:");
    private static final Pattern DWELLS = Pattern.compile("(?i)dwells\\s*:\\s*(\\d{1,18})");

    /** For the service loader. */
    public DwtFormat() {}

    @Override
    public String id() {
        return "dwt";
    }

    @Override
    public String description() {
        return "QuB .dwt dwell lists";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Sheets.UNASSIGNED);
    }

    @Override
    public Match match(Path file) throws IOException {
        try {
            if (TableHead.firstLines(file, 1).stream()
                    .anyMatch(line -> SEGMENT.matcher(line).lookingAt()
                            && DWELLS.matcher(line).find())) {
                return Match.CERTAIN;
            }
        } catch (InputException unreadable) {
            // The name decides, and reading it will report the cause.
        }
        return FileBytes.extension(file).equals("dwt") ? Match.LIKELY : Match.NO;
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        request.requireKind(Kind.DWELLS, files.get(0));
        request.account().fact("units", Value.Mapping.EMPTY.with("duration", "ms"));
        Sheets sheets = new Sheets(request);
        for (Path file : files) {
            sheets.add(new Segments(file, request.account()).read(), Kind.DWELLS, Stated.NOTHING);
        }
        return sheets.assemble();
    }

    private static final class Segments {
        private final Path file;
        private final Account account;
        private final Column segments = new Column();
        private final Column classes = new Column();
        private final Column durations = new Column();
        private int segment;
        private int firstRow;
        private long stated = -1;

        Segments(Path file, Account account) {
            this.file = file;
            this.account = account;
        }

        Sheet read() throws IOException {
            RowLines rowLines = new RowLines();
            Fields fields = new Fields(Dialect.PLAIN);
            try (Lines lines = new Lines(file)) {
                while (lines.next()) {
                    if (lines.isComment() || fields.split(lines).count() == 0) {
                        continue;
                    }
                    if (!fields.startsWithDigit()
                            && SEGMENT.matcher(lines.text()).lookingAt()) {
                        begin(lines.text());
                    } else {
                        rowLines.add(classes.size(), lines.number());
                        add(fields, lines);
                    }
                }
            }
            checkCount();
            if (classes.size() == 0) {
                throw new InputException("the file holds no dwells", "remove it, or export the data again").in(file);
            }
            return new Sheet(file, "", rowLines)
                    .put(Role.TRACE, Heading.NONE, segments)
                    .put(Role.STATE, Heading.NONE, classes)
                    .put(Role.DURATION, Heading.of("dwell (ms)"), durations);
        }

        private void begin(String header) {
            checkCount();
            Matcher count = DWELLS.matcher(header);
            stated = count.find() ? Long.parseLong(count.group(1)) : -1;
            firstRow = classes.size();
            segment++;
        }

        private void checkCount() {
            if (stated >= 0 && stated != classes.size() - firstRow) {
                account.warn(file + ": segment " + segment + " has " + (classes.size() - firstRow)
                        + " dwells but its header says " + stated + ".");
            }
        }

        private void add(Fields fields, Lines lines) {
            if (fields.count() > 1 && !Fields.isValid(fields.number(0) + fields.number(1))) {
                fields.split(lines.text().replace(',', '.'));
            }
            if (fields.count() < 2 || !Fields.isValid(fields.number(0)) || !Fields.isValid(fields.number(1))) {
                throw lines.fault(
                        Account.quote(lines.text()) + " is neither a segment's header nor a class and a duration",
                        "correct or remove the line");
            }
            segments.add(segment);
            classes.add(fields.number(0));
            durations.add(fields.number(1));
        }
    }
}
