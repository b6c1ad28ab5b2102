package org.timearrow.formats.roles;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.formats.file.ReadRequest;

/**
 * How to read a table.
 *
 * @param groups the column of each role; there are several groups where traces stand side by side
 * @param tentative whether the kind is {@code states} only because the first values were small whole numbers
 */
public record ColumnPlan(Kind kind, List<Map<Role, Integer>> groups, boolean tentative) {
    /** Says that a table holds one trace in each column or row. */
    public static final Parameter<String> TRACES = Parameter.choice(
                    "traces",
                    "Reads each column or each row as a trace; if left out, a row is one sample",
                    "columns",
                    "rows")
            .optional();

    /** Decides the kind and the roles: by the options first, then by header names, then by the values. */
    public static ColumnPlan of(Preview preview, ReadRequest request) {
        return of(preview, request, request.settings().find(TRACES).equals(Optional.of("columns")));
    }

    /** The same, for a table that is known to hold one trace in each column, or known not to. */
    public static ColumnPlan of(Preview preview, ReadRequest request, boolean sideBySide) {
        ColumnPlan plan = new RoleSearch(preview, request, sideBySide).plan();
        Value.Mapping columns = Value.Mapping.EMPTY;
        Value.Mapping units = Value.Mapping.EMPTY;
        for (Map.Entry<Role, Integer> entry : plan.groups.get(0).entrySet()) {
            Heading heading = preview.headings().get(entry.getValue());
            String role = entry.getKey().id();
            columns =
                    columns.with(role, heading.text().isEmpty() ? preview.describe(entry.getValue()) : heading.text());
            units = heading.unit().isEmpty() ? units : units.with(role, heading.unit());
        }
        request.account().fact("columns", columns);
        request.account().fact("units", units);
        return plan;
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
