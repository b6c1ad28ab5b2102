package org.timearrow.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.photon.PhotonBlock;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Setup;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.text.Labels;

/** A table with one photon in each row. */
final class TablePhotons implements PhotonSource {
    private final TableHead head;
    private final int time;
    private final int detector;
    private final int nanotime;
    private final int trace;
    private final Setup setup;

    /** The names of the detectors, if they are not numbered. Only the first pass, which runs alone, adds to them. */
    private final @Nullable Labels names;

    TablePhotons(TableHead head, Map<Role, Integer> columns, ReadRequest request) {
        this.head = head;
        time = Objects.requireNonNull(columns.get(Role.TIME));
        detector = columns.getOrDefault(Role.DETECTOR, -1);
        nanotime = columns.getOrDefault(Role.NANOTIME, -1);
        trace = columns.getOrDefault(Role.TRACE, -1);
        names = detector >= 0 && head.preview().shapes().get(detector).named() ? new Labels() : null;
        setup = Setup.ofTable(head.preview(), columns, request);
    }

    @Override
    public Path file() {
        return head.preview().file();
    }

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public String detectorName(int number) {
        return names == null ? Integer.toString(number) : names.names().get(number);
    }

    @Override
    public Cursor open(Position from) throws IOException {
        Rows rows = new Rows(
                head,
                IntStream.of(time, detector, nanotime, trace)
                        .filter(column -> column >= 0)
                        .boxed()
                        .toList(),
                from.offset(),
                from.carry());
        return new Cursor() {
            @Override
            public Position position() {
                return new Position(rows.lines().offset(), rows.lines().number());
            }

            @Override
            public void fill(PhotonBlock block) throws IOException {
                while (!block.isFull() && rows.next()) {
                    add(rows, block);
                }
            }

            @Override
            public void close() throws IOException {
                rows.close();
            }
        };
    }

    private void add(Rows rows, PhotonBlock block) {
        block.setTrace(trace < 0 ? 0 : traceOf(rows));
        if (!block.addRow(
                rows.number(time),
                detector < 0 ? 0 : detectorOf(rows),
                nanotime < 0 ? 0 : rows.number(nanotime),
                rows.lines().number())) {
            throw rows.lines()
                    .fault(
                            "the detector " + Account.quote(rows.fields().text(detector))
                                    + " is not a name or a whole number below " + PhotonBlock.MOST_DETECTORS,
                            "check the line, and the choice of --kind and --columns");
        }
    }

    private long traceOf(Rows rows) {
        boolean named = head.preview().shapes().get(trace).named();
        return named ? rows.fields().fingerprint(trace) : Double.doubleToLongBits(rows.number(trace));
    }

    private double detectorOf(Rows rows) {
        if (names == null) {
            return rows.number(detector);
        }
        synchronized (this) {
            return names.code(rows.fields(), detector);
        }
    }

    @Override
    public String place(long mark) {
        return file() + ":" + mark;
    }
}
