package org.timearrow.formats.channel;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.timearrow.api.InputException;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Sheet;
import org.timearrow.formats.assembly.Sheets;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.store.RowLines;

/** The idealised records of SCAN and SCSIM (DC-Progs): a header, then all durations in ms, all amplitudes and all flags. */
public final class ScanFormat extends LabFormat {
    private static final int SIMULATED = -103;
    private static final Set<Integer> VERSIONS = Set.of(SIMULATED, 103, 104);

    /** For the service loader. */
    public ScanFormat() {}

    @Override
    public String id() {
        return "scan";
    }

    @Override
    public String description() {
        return "SCAN .scn dwell lists";
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    @Override
    public Match match(Path file) throws IOException {
        return FileBytes.extension(file).equals("scn")
                        && FileBytes.head(file, 12).contains("\0")
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        request.requireKind(Kind.DWELLS, files.get(0));
        request.account().fact("units", Value.Mapping.EMPTY.with("duration", "ms"));
        Sheets sheets = new Sheets(request);
        for (Path file : files) {
            ByteBuffer header = BinaryInput.at(file, 0, 12, "the header");
            int version = header.getInt(0);
            // The place of the data is counted from 1, as in Fortran.
            long start = header.getInt(4) - 1L;
            int count = header.getInt(8);
            if (!VERSIONS.contains(version) || count <= 0 || start < 12) {
                throw new InputException(
                                "this is not a SCAN file of version 103 or 104 with dwells in it",
                                "export durations, amplitudes and flags as text")
                        .atOffset(file, 0);
            }
            ByteBuffer data = BinaryInput.at(file, start, 7L * count, "the dwells");
            int filterAt = version == SIMULATED ? 137 : 393;
            double hertz = filterAt + 4 > start
                    ? 0
                    : BinaryInput.at(file, filterAt, 4, "the header").getFloat();
            if (hertz > 1 && hertz < 1e9) {
                request.account().filter(hertz);
            }
            sheets.add(
                    new Sheet(file, "", new RowLines())
                            .put(
                                    Role.DURATION,
                                    Heading.of("duration (ms)"),
                                    Column.of(count, i -> data.getFloat(4 * i)))
                            .put(Role.AMPLITUDE, Heading.NONE, Column.of(count, i -> data.getShort(4 * count + 2 * i)))
                            .put(Role.FLAGS, Heading.NONE, Column.of(count, i -> data.get(6 * count + i))),
                    Kind.DWELLS,
                    Stated.NOTHING);
        }
        return sheets.assemble();
    }
}
