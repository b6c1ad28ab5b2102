package org.timearrow.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.timearrow.formats.assembly.Sheet;
import org.timearrow.formats.roles.ColumnPlan;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.store.RowLines;
import org.timearrow.formats.text.Labels;

/** Reads the columns that a plan needs into memory. */
final class TableLoader {
    private TableLoader() {}

    static List<Sheet> load(TableHead head, ColumnPlan plan) throws IOException {
        Map<Integer, Column> columns = new TreeMap<>();
        Map<Integer, Labels> labels = new HashMap<>();
        for (Map<Role, Integer> group : plan.groups()) {
            group.forEach((role, index) -> {
                columns.put(index, new Column());
                if ((role == Role.STATE || role == Role.TRACE)
                        && head.preview().shapes().get(index).named()) {
                    labels.put(index, new Labels());
                }
            });
        }
        plan.signals().forEach(signal -> columns.put(signal.column(), new Column()));
        RowLines lines = fill(head, columns, labels);
        List<Sheet> sheets = new ArrayList<>();
        for (Map<Role, Integer> group : plan.groups()) {
            Sheet sheet = new Sheet(head.preview().file(), plan.part(group), lines);
            group.forEach((role, index) -> sheet.put(
                    role,
                    head.preview().headings().get(index),
                    Objects.requireNonNull(columns.get(index)),
                    labels.containsKey(index) ? labels.get(index).names() : List.of()));
            plan.signals().forEach(signal -> sheet.put(signal, Objects.requireNonNull(columns.get(signal.column()))));
            sheets.add(plan.groups().size() > 1 ? sheet.padded() : sheet);
        }
        return sheets;
    }

    private static RowLines fill(TableHead head, Map<Integer, Column> columns, Map<Integer, Labels> labels)
            throws IOException {
        int[] indices = columns.keySet().stream().mapToInt(Integer::intValue).toArray();
        Column[] targets = columns.values().toArray(Column[]::new);
        @Nullable Labels[] names = columns.keySet().stream().map(labels::get).toArray(Labels[]::new);
        RowLines lines = new RowLines();
        try (Rows rows = new Rows(head, columns.keySet(), 0, 0)) {
            for (int row = 0; rows.next(); row++) {
                lines.add(row, rows.lines().number());
                store(rows, indices, names, targets);
            }
        }
        return lines;
    }

    private static void store(Rows rows, int[] indices, @Nullable Labels[] names, Column[] targets) {
        for (int i = 0; i < indices.length; i++) {
            Labels known = names[i];
            targets[i].add(known == null ? rows.number(indices[i]) : known.code(rows.fields(), indices[i]));
        }
    }
}
