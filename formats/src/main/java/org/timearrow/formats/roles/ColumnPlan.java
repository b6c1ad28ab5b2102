package org.timearrow.formats.roles;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;

/**
 * How to read a table.
 *
 * @param groups the column of each role; there are several groups where traces stand side by side
 * @param tentative whether the kind was guessed from the first values alone
 * @param signals the columns of a vector, the first of which also has the role of the signal
 */
public record ColumnPlan(Kind kind, List<Map<Role, Integer>> groups, boolean tentative, List<Signal> signals) {
    /** One column of a vector, and whether it changes sign when time is reversed. */
    public record Signal(int column, String name, boolean odd) {}

    ColumnPlan(Kind kind, List<Map<Role, Integer>> groups, boolean tentative) {
        this(kind, groups, tentative, List.of());
    }

    /** Says that a table holds one trace in each column or row. */
    public static final Parameter<String> TRACES = Parameter.choice(
                    "traces",
                    "Reads each column or each row as a trace; if left out, a row is one sample",
                    "columns",
                    "rows")
            .optional();

    /**
     * What is known of a table besides its columns.
     *
     * @param sideBySide whether each column, or each group of columns, is a trace
     * @param oneTrace whether the columns are known to be channels of the same trace
     * @param kind what the data is, unless the user or the names of the columns say otherwise
     */
    public record Hint(boolean sideBySide, boolean oneTrace, Optional<Kind> kind) {}

    /** Decides the kind and the roles: by the options first, then by header names, then by the values. */
    public static ColumnPlan of(Preview preview, ReadRequest request, Hint hint) {
        ColumnPlan plan = new RoleSearch(preview, request, hint).plan();
        plan.nameUnused(preview, request);
        Value.Mapping columns = Value.Mapping.EMPTY;
        Value.Mapping units = Value.Mapping.EMPTY;
        for (Map.Entry<Role, Integer> entry : plan.groups.get(0).entrySet()) {
            Heading heading = preview.headings().get(entry.getValue());
            String role = entry.getKey().id();
            columns =
                    columns.with(role, heading.text().isEmpty() ? preview.describe(entry.getValue()) : heading.text());
            units = heading.unit().isEmpty() ? units : units.with(role, heading.unit());
        }
        if (plan.kind == Kind.VECTOR) {
            columns = columns.with(
                    Role.SIGNAL.id(), plan.signals.stream().map(Signal::name).collect(Collectors.joining(", ")));
        }
        request.account().fact("columns", columns);
        request.account().fact("units", units);
        return plan;
    }

    private void nameUnused(Preview preview, ReadRequest request) {
        Set<Integer> used = Stream.concat(
                        groups.stream().flatMap(group -> group.values().stream()),
                        signals.stream().map(Signal::column))
                .collect(Collectors.toSet());
        List<Integer> unused = IntStream.range(0, preview.width())
                .filter(column -> !used.contains(column)
                        && !preview.shapes().get(column).isEmpty()
                        && !preview.shapes().get(column).named())
                .boxed()
                .toList();
        if (!unused.isEmpty()) {
            request.account()
                    .assume("Not used: "
                            + Account.list(
                                    unused.stream().map(preview::describe).toList(), ", ")
                            + ". Choose other columns with --columns.");
        }
        for (Role role : List.of(Role.SIGNAL, Role.ANGLE)) {
            Integer chosen = groups.get(0).get(role);
            List<Integer> rivals = unused.stream()
                    .filter(column ->
                            preview.headings().get(column).unnumbered().role().equals(Optional.of(role)))
                    .toList();
            if (chosen != null
                    && !rivals.isEmpty()
                    && request.options().columns().keySet().stream().noneMatch(named -> Role.of(named) == role)) {
                request.account()
                        .warn("Only " + preview.describe(chosen) + " is read as the " + role.id()
                                + "; for another give " + preview.options(role, rivals) + ".");
            }
        }
    }

    /** Refuses a file that holds another kind of data than the leading one. */
    public void requireKindOf(ColumnPlan leading, Path file, Path leadingFile) {
        if (kind != leading.kind) {
            throw new InputException(
                            "the file holds " + kind.id() + " data but " + leadingFile + " holds " + leading.kind.id(),
                            "analyse them separately, or say what to read with --kind or --columns")
                    .in(file);
        }
    }

    /** What sets a group apart from the others, for the names of its traces. */
    public String part(Map<Role, Integer> group) {
        return groups.size() == 1 ? "" : "column " + (Collections.max(group.values()) + 1);
    }
}
