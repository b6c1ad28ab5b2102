package org.timearrow.formats.array;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.roles.ColumnPlan;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.UnitNames;

/** Finds the traces among the named arrays of one file. */
final class Workspace {
    static final Parameter<String> VARIABLE = Parameter.text(
                    "variable", "The variable or field to read; the only one, or those with known names, if left out")
            .optional();

    /** An axis up to this long holds the columns of a table rather than traces. */
    private static final int MOST_COLUMNS = 8;

    private static final String ARRANGEMENT =
            "give --set traces=rows or --set traces=columns, whichever are the traces";

    private final Path file;
    private final List<Array> arrays;
    private final ReadRequest request;
    private final Optional<String> traces;

    Workspace(Path file, List<Array> arrays, ReadRequest request) {
        this.file = file;
        this.arrays = arrays;
        this.request = request;
        traces = request.settings().find(ColumnPlan.TRACES);
    }

    /** The time step, if a scalar is called dt. */
    Stated stated() {
        double[] steps = arrays.stream()
                .filter(array -> array.rank() == 0 && array.heading().key().equals("dt"))
                .mapToDouble(array -> array.values().applyAsDouble(0)
                        * UnitNames.seconds(array.heading(), request.options(), file)
                                .orElse(1))
                .distinct()
                .toArray();
        if (steps.length == 0 || request.options().interval().isPresent()) {
            return Stated.NOTHING;
        }
        if (steps.length > 1 || !(steps[0] > 0 && Double.isFinite(steps[0]))) {
            throw new InputException("dt is not one positive number", "analyse each time step separately, or give --dt")
                    .in(file);
        }
        request.account().assume("The variable dt is taken as " + Account.brief(steps[0]) + " s; --dt overrides it.");
        return new Stated(OptionalDouble.of(steps[0]), OptionalDouble.empty(), false);
    }

    List<Grid> grids() {
        Map<String, List<Array>> variables = choose();
        List<List<Array>> members = List.copyOf(variables.values());
        if (members.size() == 1) {
            return members.get(0).stream()
                    .flatMap(array -> split(array).stream())
                    .toList();
        }
        int count = members.stream().mapToInt(List::size).max().orElse(0);
        List<Grid> grids = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Array> together = new ArrayList<>();
            for (List<Array> member : members) {
                if (member.size() != count && !(member.size() == 1 && isTime(member.get(0)))) {
                    throw unequal(variables.keySet());
                }
                together.add(member.get(Math.min(i, member.size() - 1)));
            }
            grids.addAll(join(together, count == 1 ? "" : "element " + (i + 1)));
        }
        return grids;
    }

    private Map<String, List<Array>> choose() {
        Map<String, List<Array>> variables = arrays.stream()
                .filter(array -> array.rank() > 0 && array.shape()[0] > 0)
                .collect(Collectors.groupingBy(Array::variable, LinkedHashMap::new, Collectors.toList()));
        String all = variables.keySet().stream().limit(20).map(Account::quote).collect(Collectors.joining(", "));
        Optional<String> wanted = request.settings().find(VARIABLE);
        wanted.ifPresent(name -> variables.keySet().removeIf(key -> !key.equals(name) && !key.startsWith(name + ".")));
        int offered = variables.size();
        if (offered > 1) {
            Collection<String> named = request.options().columns().values();
            variables
                    .values()
                    .removeIf(member -> member.get(0).heading().role().isEmpty()
                            && !named.contains(member.get(0).heading().text()));
            if (variables.values().stream().allMatch(member -> isTime(member.get(0)))) {
                variables.clear();
            }
        }
        if (variables.isEmpty() && !all.isEmpty()) {
            throw new InputException(
                            "it is not clear which of the variables " + all + " to read",
                            "name one with --set variable=NAME, or several as in --columns time=t,signal=y")
                    .in(file);
        }
        if (variables.size() < offered) {
            request.account()
                    .assume("Only the variables " + variables.keySet() + " are read; choose with --set variable.");
        }
        return variables;
    }

    private static boolean isTime(Array array) {
        return array.heading().role().equals(Optional.of(Role.TIME));
    }

    /** One array on its own: a trace, a table, a trace in each row or column, or a stack of tables. */
    private List<Grid> split(Array array) {
        int[] shape = array.shape();
        if (array.rank() == 1 || (array.rank() == 2 && traces.isPresent())) {
            return join(List.of(array), array.name());
        }
        if (array.rank() == 2 && Math.min(shape[0], shape[1]) <= MOST_COLUMNS) {
            int time = shape[1] <= Math.max(shape[0], MOST_COLUMNS) ? 0 : 1;
            if (time == 1) {
                request.account()
                        .assume(
                                "The array is wider than long, so its rows are read as columns; --set traces=rows reads each as a trace.");
            }
            return List.of(table(array, time, 1 - time, 0, array.name()));
        }
        if (array.rank() == 3 && shape[2] <= MOST_COLUMNS && traces.isEmpty()) {
            request.account()
                    .assume(
                            "The three axes are taken as trace, frame and column; rearrange the array if they are not.");
            return IntStream.range(0, shape[0])
                    .mapToObj(i -> table(array, 1, 2, i * array.strides()[0], array.name() + " trace " + (i + 1)))
                    .toList();
        }
        throw new InputException(
                        "it is not clear along which axis time runs in " + array.describe(),
                        array.rank() == 2 ? ARRANGEMENT : "save it with the axes trace, frame and column")
                .in(file);
    }

    private Grid table(Array array, int time, int across, int start, String part) {
        return new Grid(
                file,
                part.strip(),
                IntStream.range(0, array.shape()[across])
                        .mapToObj(column -> array.along(time, start + column * array.strides()[across], Heading.NONE))
                        .toList());
    }

    /** Arrays as the columns of one table; or matrices, with perhaps one vector of times, as those of many. */
    private List<Grid> join(List<Array> columns, String part) {
        Array widest = Collections.max(columns, Comparator.comparingInt(Array::rank));
        int time = widest.rank() == 1 ? 0 : timeAxis(widest, columns);
        for (Array array : columns) {
            boolean shared = isTime(array) && array.rank() == 1 && array.shape()[0] == widest.shape()[time];
            if (array.rank() > 2 || !(shared || Arrays.equals(array.shape(), widest.shape()))) {
                throw unequal(columns.stream().map(Array::describe).toList());
            }
        }

        int count = widest.rank() == 1 ? 1 : widest.shape()[1 - time];
        return IntStream.range(0, count)
                .mapToObj(i -> new Grid(
                        file,
                        count == 1 ? part : (part + " trace " + (i + 1)).strip(),
                        columns.stream()
                                .map(array -> array.rank() == 1
                                        ? array.along(0, 0, array.heading())
                                        : array.along(time, i * array.strides()[1 - time], array.heading()))
                                .toList()))
                .toList();
    }

    private int timeAxis(Array matrix, List<Array> columns) {
        if (traces.isPresent()) {
            return traces.get().equals("rows") ? 1 : 0;
        }
        int[] shape = matrix.shape();
        for (Array array : columns) {
            if (array.rank() == 1 && isTime(array) && shape[0] != shape[1]) {
                return array.shape()[0] == shape[0] ? 0 : 1;
            }
        }
        throw new InputException("it is not clear along which axis time runs in " + matrix.describe(), ARRANGEMENT)
                .in(file);
    }

    private InputException unequal(Collection<String> names) {
        return new InputException("the variables " + names + " differ in size", "name one with --set variable=NAME")
                .in(file);
    }
}
