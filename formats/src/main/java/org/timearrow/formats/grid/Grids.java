package org.timearrow.formats.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.data.Kind;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Sheets;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Photons;
import org.timearrow.formats.roles.ColumnPlan;
import org.timearrow.formats.roles.Heading;

/** Gives the columns of tables in memory their roles, just as those of a text table, and assembles them. */
public final class Grids {
    /** The parameters that hold for every table. */
    public static final List<Parameter<?>> PARAMETERS = Stream.concat(
                    Stream.of(ColumnPlan.TRACES, Sheets.UNASSIGNED, Sheets.ANGLE_UNIT), Photons.PARAMETERS.stream())
            .toList();

    private final ReadRequest request;
    private final Map<Grid, Stated> grids = new LinkedHashMap<>();

    /** Starts without tables. */
    public Grids(ReadRequest request) {
        this.request = request;
    }

    /** Adds the tables of a file, which must hold some data, with what it says about their timing. */
    public void add(Path file, List<Grid> tables, Stated stated) {
        if (tables.stream().allMatch(grid -> grid.rows() == 0)) {
            throw new InputException("the file holds no samples", "remove it, or export the data again").in(file);
        }
        tables.stream().filter(grid -> grid.rows() > 0).forEach(grid -> grids.put(grid, stated));
    }

    /** The recording of all that was added. */
    public Reading assemble() throws IOException {
        Grid longest = Collections.max(grids.keySet(), Comparator.comparingInt(Grid::rows));
        ColumnPlan first = ColumnPlan.of(longest.preview(), request, false);
        Map<List<Heading>, ColumnPlan> plans = new HashMap<>(Map.of(longest.headings(), first));
        Sheets sheets = new Sheets(request);
        List<PhotonSource> photons = new ArrayList<>();
        grids.forEach((grid, stated) -> {
            ColumnPlan plan =
                    plans.computeIfAbsent(grid.headings(), headings -> ColumnPlan.of(grid.preview(), request, false));
            plan.requireKindOf(first, grid.file(), longest.file());
            if (plan.kind() == Kind.PHOTONS) {
                photons.add(GridPhotons.of(grid, plan.groups().get(0), request));
            } else {
                sheets.add(grid.sheet(plan.groups().get(0)), plan.kind(), stated);
            }
        });
        return first.kind() == Kind.PHOTONS ? Photons.read(photons, request) : sheets.assemble(first);
    }
}
