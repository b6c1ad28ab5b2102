package org.timearrow.formats.array;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.data.Kind;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.roles.ColumnPlan;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;

/** Arranges the chosen variables of one file as tables, one for each trace. */
final class Workspace {
    /** An axis up to this long holds the columns of a table rather than traces. */
    private static final int MOST_COLUMNS = 8;

    private static final Pattern COORDINATE =
            Pattern.compile("(coo|coord|pos|position|centroid)?[xy](coord|pos|position)?");
    private static final String ARRANGEMENT =
            "give --set traces=rows or --set traces=columns, whichever are the traces, or --kind vector for frames × simultaneous signals";

    private final Path file;
    private final Variables variables;
    private final ReadRequest request;
    private final Optional<String> traces;

    Workspace(Path file, Variables variables, ReadRequest request) {
        this.file = file;
        this.variables = variables;
        this.request = request;
        traces = request.settings().find(ColumnPlan.TRACES);
    }

    List<Grid> grids() {
        requireTracks();
        List<Variable> chosen = variables.chosen();
        List<Variable> members = chosen.stream()
                .filter(variable -> chosen.size() == 1
                        || !(variable.isTime() && variable.elements().size() == 1))
                .toList();
        Set<String> places = new LinkedHashSet<>();
        members.forEach(variable -> places.addAll(variable.elements().keySet()));
        List<Grid> grids = new ArrayList<>();
        List<String> incomplete = new ArrayList<>();
        for (String place : places) {
            if (members.stream().allMatch(variable -> variable.elements().containsKey(place))) {
                grids.addAll(element(
                        chosen.stream()
                                .map(variable -> variable.elements().getOrDefault(place, variable.largest()))
                                .toList(),
                        place));
            } else {
                incomplete.add(place);
            }
        }
        if (grids.isEmpty()) {
            throw unequal();
        }
        if (!incomplete.isEmpty()) {
            request.account()
                    .warn(file + ": the elements " + Account.list(incomplete, ", ") + " lack one of "
                            + Variables.names(members) + " and are left out.");
        }
        return variables
                .lengths()
                .map(lengths -> grids.stream().map(grid -> cut(grid, lengths)).toList())
                .orElse(grids);
    }

    /** The arrays of one element, or of the whole file. */
    private List<Grid> element(List<Array> arrays, String place) {
        List<Array> times = arrays.stream()
                .filter(array -> array.isTime() && array.rank() == 1)
                .toList();
        List<Array> data =
                arrays.stream().filter(array -> !times.contains(array)).toList();
        Variable variable = variables.data();
        boolean alone = arrays.size() == 1
                || (data.size() == 1
                        && (data.get(0).rank() > 2
                                || variable.holdsPositions()
                                || (variable.heading().role().isEmpty()
                                        && (isVector()
                                                || Arrays.stream(data.get(0).shape())
                                                        .anyMatch(length -> length <= MOST_COLUMNS)))));
        if (!alone || data.isEmpty()) {
            return join(arrays, place.isEmpty() ? "" : "element " + place);
        }
        return split(data.get(0), times, variable);
    }

    /** One array with any vectors of times: a trace, a table, a trace in each row or column, or a stack of tables. */
    private List<Grid> split(Array array, List<Array> times, Variable variable) {
        int[] shape = array.shape();
        // The largest of several tables shows which way round the short ones are.
        int[] usual = variable.largest().shape();
        int across = usual.length != 2 ? -1 : usual[1] <= Math.max(usual[0], MOST_COLUMNS) ? 1 : 0;
        boolean tables =
                across >= 0 && (usual[across] <= MOST_COLUMNS || (across == 1 && isVector())) && traces.isEmpty();
        if (tables && array.rank() == 1 && shape[0] == usual[across] && times.isEmpty()) {
            return List.of(table(
                    new Array(
                            array.name(),
                            new int[] {1, shape[0]},
                            new int[] {1, 1},
                            array.values(),
                            array.labels(),
                            array.unit()),
                    0,
                    1,
                    0,
                    times,
                    array.name()));
        }
        if (array.rank() == 1 || (array.rank() == 2 && traces.isPresent())) {
            return join(Stream.concat(Stream.of(array), times.stream()).toList(), array.name());
        }
        if (array.rank() == 2 && tables && shape[across] == usual[across]) {
            if (across == 0) {
                request.account()
                        .assume(
                                "The array is wider than long, so its rows are read as columns; --set traces=rows reads each as a trace.");
            }
            return List.of(table(array, 1 - across, across, 0, times, array.name()));
        }
        if (array.rank() == 3 && traces.isEmpty()) {
            return stack(array, times);
        }
        throw new InputException(
                        array.rank() == 2 && tables
                                ? array.describe() + " has other columns than "
                                        + variable.largest().describe()
                                : "it is not clear along which axis time runs in " + array.describe(),
                        array.rank() == 2 ? ARRANGEMENT : "save it with the axes trace, frame and column")
                .in(file);
    }

    /** The traces lie along the first axis. Time runs along the one that the times fit, or else the longer of the others. */
    private List<Grid> stack(Array array, List<Array> times) {
        int[] shape = array.shape();
        boolean columnsLast = shape[2] <= MOST_COLUMNS || (isVector() && shape[2] <= shape[1]);
        boolean last = times.isEmpty() ? !columnsLast : shape[1] != times.get(0).shape()[0];
        int time = last ? 2 : 1;
        boolean fits = last ? shape[1] <= MOST_COLUMNS : columnsLast;
        if (!fits || times.stream().anyMatch(own -> own.shape()[0] != shape[time])) {
            throw new InputException(
                            "it is not clear along which axis time runs in " + array.describe(),
                            "save it with the axes trace, frame and column")
                    .in(file);
        }
        request.account()
                .assume("The three axes are taken as trace, " + (last ? "column and frame" : "frame and column")
                        + "; rearrange the array if they are not.");
        return IntStream.range(0, shape[0])
                .mapToObj(i ->
                        table(array, time, 3 - time, i * array.strides()[0], times, array.name() + " trace " + (i + 1)))
                .toList();
    }

    /** A vector may have any number of columns, if it has more frames still. */
    private boolean isVector() {
        return request.options().kind().equals(Optional.of(Kind.VECTOR));
    }

    private Grid table(Array array, int time, int across, int start, List<Array> times, String part) {
        int width = array.shape()[across];
        List<Grid.Series> columns = new ArrayList<>();
        IntStream.range(0, width)
                .forEach(column ->
                        columns.add(array.along(time, start + column * array.strides()[across], Heading.NONE)));
        for (Array own : times) {
            if (own.shape()[0] != array.shape()[time]) {
                throw unequal();
            }
            columns.add(own.along(0, 0, own.heading()));
        }
        boolean colours =
                array.rank() == 3 && width == 2 && array.heading().key().startsWith("intensit");
        return new Grid(
                file,
                part.strip(),
                columns,
                variables.data().holdsPositions()
                        ? Optional.of(Kind.POSITION)
                        : colours ? Optional.of(Kind.FRET) : Optional.empty(),
                0);
    }

    /** Arrays as the columns of one table; or matrices, with perhaps one vector of times, as those of many. */
    private List<Grid> join(List<Array> columns, String part) {
        Array widest = Collections.max(columns, Comparator.comparingInt(Array::rank));
        if (widest.rank() > 2) {
            throw unequal();
        }
        int time = widest.rank() == 1 ? 0 : timeAxis(widest, columns);
        for (Array array : columns) {
            boolean shared = array.isTime() && array.rank() == 1 && array.shape()[0] == widest.shape()[time];
            if (!(shared || Arrays.equals(array.shape(), widest.shape()))) {
                throw unequal();
            }
        }
        int count = widest.rank() == 1 ? 1 : widest.shape()[1 - time];
        boolean series = variables.data().name().contains("*")
                && variables.data().name().indexOf('.', variables.data().name().indexOf('*')) < 0;
        Function<Array, Heading> heading = array -> series && !array.isTime() ? Heading.NONE : array.heading();
        return IntStream.range(0, count)
                .mapToObj(i -> new Grid(
                        file,
                        count == 1 ? part : (part + " trace " + (i + 1)).strip(),
                        columns.stream()
                                .map(array -> array.rank() == 1
                                        ? array.along(0, 0, heading.apply(array))
                                        : array.along(time, i * array.strides()[1 - time], heading.apply(array)))
                                .toList()))
                .toList();
    }

    private int timeAxis(Array matrix, List<Array> columns) {
        if (traces.isPresent()) {
            return traces.get().equals("rows") ? 1 : 0;
        }
        int[] shape = matrix.shape();
        for (Array array : columns) {
            if (array.rank() == 1 && array.isTime() && shape[0] != shape[1]) {
                return array.shape()[0] == shape[0] ? 0 : 1;
            }
        }
        throw new InputException("it is not clear along which axis time runs in " + matrix.describe(), ARRANGEMENT)
                .in(file);
    }

    /** Numbers the traces that are joined in a table. */
    private Grid cut(Grid grid, Variable variable) {
        if (!variable.givesLengthsOf(grid.rows())) {
            throw variables.unclear(
                    "the lengths in " + Variables.names(List.of(variable)) + " do not add up to the " + grid.rows()
                            + " rows of the table",
                    List.of(variables.data().name()));
        }
        Array lengths = variable.largest();
        Column numbers = new Column();
        for (int trace = 0; trace < lengths.shape()[0]; trace++) {
            for (int left = (int) lengths.values().applyAsDouble(trace); left > 0; left--) {
                numbers.add(trace + 1);
            }
        }
        request.account()
                .assume("The rows are cut into traces of the lengths in " + Variables.names(List.of(variable))
                        + "; --columns trace=none joins them.");
        return new Grid(
                file,
                grid.part(),
                Stream.concat(
                                grid.columns().stream(),
                                Stream.of(new Grid.Series(
                                        Role.TRACE.heading(lengths.heading().text(), ""), numbers)))
                        .toList(),
                grid.kind(),
                0);
    }

    /** Detectors of spots write one element for each frame. Its positions then follow one another at random. */
    private void requireTracks() {
        Variable data = variables.data();
        for (Variable variable : variables.all()) {
            boolean coordinate = variable.equals(data)
                    ? data.holdsPositions()
                            || COORDINATE.matcher(data.heading().key()).matches()
                    : !data.parent().isEmpty()
                            && variable.parent().equals(data.parent())
                            && COORDINATE.matcher(variable.heading().key()).matches();
            if (coordinate && jumpsAtRandom(variable)) {
                String problem = "these are not traces: within each element the positions in "
                        + Variables.names(List.of(variable)) + " jump at random, as do the spots found in one frame";
                if (request.options().kind().isEmpty()) {
                    throw new InputException(
                                    problem,
                                    "link the spots into tracks first; only if each element does follow one particle, say what to read with --kind")
                            .in(file);
                }
                request.account().warn(file + ": it seems that " + problem + ".");
            }
        }
    }

    private static boolean jumpsAtRandom(Variable variable) {
        Collection<Array> elements = variable.elements().values();
        if (elements.size() < 20
                || variable.size() > 1000L * elements.size()
                || elements.stream()
                                .map(array -> Array.size(array.shape()))
                                .distinct()
                                .count()
                        < 3
                || (variable.largest().rank() > 1
                        && variable.largest().shape()[0] < variable.largest().shape()[1])) {
            return false;
        }
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
        for (Array array : elements) {
            Column column = array.along(0, 0, Heading.NONE).values();
            column.present().forEach(values.andThen(value -> squares.accept(value * value)));
            IntStream.range(1, column.size())
                    .mapToDouble(row -> Math.pow(column.get(row) - column.get(row - 1), 2))
                    .filter(Double::isFinite)
                    .forEach(steps);
        }
        // Independent values have squared steps of twice their variance; a few whole numbers are states.
        boolean whole = elements.stream()
                .allMatch(array -> array.along(0, 0, Heading.NONE)
                        .values()
                        .present()
                        .allMatch(value -> value % 1 == 0 && value < 32));
        return !whole && steps.getAverage() > 1.6 * (squares.getAverage() - Math.pow(values.getAverage(), 2));
    }

    private InputException unequal() {
        return variables.unclear(
                "the variables " + Variables.names(variables.chosen()) + " differ in size",
                variables.chosen().stream()
                        .filter(variable -> !variable.isTime())
                        .map(Variable::name)
                        .toList());
    }
}
