package org.timearrow.formats.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.timearrow.formats.roles.Shape;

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
        paired(tables).stream().filter(grid -> grid.rows() > 0).forEach(grid -> grids.put(grid, stated));
    }

    /** Joins the rows or columns of a matrix in twos, if they are donor and acceptor by turns. */
    private List<Grid> paired(List<Grid> tables) {
        Optional<Kind> asked = request.options().kind();
        if (asked.orElse(Kind.FRET) != Kind.FRET
                || !request.options().columns().isEmpty()
                || request.settings().values().entries().get(ColumnPlan.TRACES.name()) == null
                || tables.size() % 2 != 0
                || tables.stream()
                        .anyMatch(grid -> grid.columns().size() > 1
                                || grid.rows() != tables.get(0).rows())) {
            return tables;
        }
        List<Shape> shapes =
                tables.stream().map(grid -> grid.preview().shapes().get(0)).toList();
        // Efficiencies may be percentages, but no larger.
        boolean intensities = asked.isPresent()
                && shapes.stream()
                        .anyMatch(shape -> Arrays.stream(shape.values())
                                        .filter(value -> value > 200)
                                        .count()
                                > shape.values().length / 10);
        if (!intensities && (!Shape.arePairs(shapes) || shapes.stream().allMatch(Shape::isSymbolic))) {
            return tables;
        }
        request.account()
                .assume("The traces are taken as donor and acceptor by turns; --kind signal reads each on its own.");
        return IntStream.range(0, tables.size() / 2)
                .mapToObj(pair -> {
                    Grid donor = tables.get(2 * pair);
                    Grid acceptor = tables.get(2 * pair + 1);
                    return new Grid(
                            donor.file(),
                            donor.part(),
                            List.of(
                                    new Grid.Series(
                                            Heading.of("donor"),
                                            donor.columns().get(0).values()),
                                    new Grid.Series(
                                            Heading.of("acceptor"),
                                            acceptor.columns().get(0).values())));
                })
                .toList();
    }

    /** The recording of all that was added. */
    public Reading assemble() throws IOException {
        Grid longest = Collections.max(grids.keySet(), Comparator.comparingInt(Grid::rows));
        ColumnPlan first = longest.plan(request);
        Map<List<Heading>, ColumnPlan> plans = new HashMap<>(Map.of(longest.headings(), first));
        Sheets sheets = new Sheets(request);
        List<PhotonSource> photons = new ArrayList<>();
        grids.forEach((grid, stated) -> {
            ColumnPlan plan = plans.computeIfAbsent(grid.headings(), headings -> grid.plan(request));
            plan.requireKindOf(first, grid.file(), longest.file());
            if (plan.kind() == Kind.PHOTONS) {
                photons.add(GridPhotons.of(grid, plan.groups().get(0), request));
            } else {
                plan.groups()
                        .forEach(group -> sheets.add(grid.sheet(plan, group, request.account()), plan.kind(), stated));
            }
        });
        return first.kind() == Kind.PHOTONS ? Photons.read(photons, request) : sheets.assemble(first);
    }
}
