package org.timearrow.formats.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Sheets;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grids;
import org.timearrow.formats.text.TextBytes;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** The single-molecule dataset (SMD) in JSON, as ebFRET and the SMD toolboxes write it. */
public final class SmdJsonFormat extends LabFormat {
    private static final int BYTES_JUDGED = 1 << 18;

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
        try (InputStream in = TextBytes.open(file, 0)) {
            String head = new String(in.readNBytes(BYTES_JUDGED), StandardCharsets.ISO_8859_1);
            boolean ownResults = head.contains("\"provenance\"");
            boolean fits = head.contains("\"attr\"") || (head.contains("\"data\"") && head.contains("\"values\""));
            return head.isBlank() || (fits && !ownResults) ? Match.LIKELY : Match.NO;
        } catch (InputException damaged) {
            return Match.LIKELY;
        }
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        // MATLAB and Python write NaN as a bare word.
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        Grids grids = new Grids(request);
        for (Path file : files) {
            try (InputStreamReader in = new InputStreamReader(TextBytes.open(file, 0), StandardCharsets.UTF_8);
                    JsonParser parser = factory.createParser(ObjectReadContext.empty(), in)) {
                grids.add(file, new SmdDocument(file, parser).read(), Stated.NOTHING);
            } catch (JacksonException e) {
                InputException fault = new InputException(
                        "the JSON is malformed (" + e.getOriginalMessage().replaceAll("\\p{Cc}", " ") + ")",
                        BinaryInput.COPY_AGAIN);
                TokenStreamLocation place = e.getLocation();
                throw place == null ? fault.in(file) : fault.atLine(file, place.getLineNr());
            }
        }
        return grids.assemble();
    }
}
