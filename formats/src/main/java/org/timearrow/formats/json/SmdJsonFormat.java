package org.timearrow.formats.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Sheets;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grids;

/** The single-molecule dataset (SMD) in JSON, as ebFRET and the SMD toolboxes write it. */
public final class SmdJsonFormat extends LabFormat {

    /** For the service loader. */
    public SmdJsonFormat() {}

    @Override
    public String id() {
        return "smd-json";
    }

    @Override
    public String description() {
        return "Single-molecule datasets (SMD) in JSON, as ebFRET writes them";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Sheets.UNASSIGNED, Sheets.ANGLE_UNIT);
    }

    @Override
    public Match match(Path file) throws IOException {
        if (!FileBytes.extension(file).matches("json|smd")) {
            return Match.NO;
        }
        try {
            String head = JsonWalk.head(file);
            boolean ownResults = head.contains("\"provenance\"");
            boolean fits = head.contains("\"attr\"") || (head.contains("\"data\"") && head.contains("\"values\""));
            return head.isBlank() || (fits && !ownResults) ? Match.LIKELY : Match.NO;
        } catch (InputException damaged) {
            return Match.LIKELY;
        }
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        Grids grids = new Grids(request);
        for (Path file : files) {
            grids.add(file, JsonWalk.read(file, json -> new SmdDocument(file, json).read()), Stated.NOTHING);
        }
        return grids.assemble();
    }
}
