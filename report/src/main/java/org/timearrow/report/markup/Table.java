package org.timearrow.report.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A table with one line for each item. A column that is empty in every line is left out. */
public final class Table<T> {
    private record Column(String heading, String style, List<String> cells) {}

    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();

    public Table(List<T> items) {
        this.items = items;
    }

    /** Adds a column of short texts. */
    public Table<T> name(String heading, Function<T, String> cell) {
        return column(heading, "name", cell);
    }

    /** Adds a column of texts that may wrap. */
    public Table<T> prose(String heading, Function<T, String> cell) {
        return column(heading, "prose", cell);
    }

    /** Adds a column that is aligned to the right. */
    public Table<T> number(String heading, Function<T, String> cell) {
        return column(heading, "number", cell);
    }

    private Table<T> column(String heading, String style, Function<T, String> cell) {
        List<String> cells = items.stream().map(cell).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
            columns.add(new Column(heading, style, cells));
        }
        return this;
    }

    public Tag toTag() {
        Tag head = Tag.of("tr");
        columns.forEach(
                column -> head.add(Tag.of("th").thermal(column.heading()).styled(column.style())));
        Tag body = Tag.of("tbody");
        for (int index = 0; index < items.size(); index++) {
            Tag line = Tag.of("tr");
            for (Column column : columns) {
                line.add(Tag.of("td", column.cells().get(index)).styled(column.style()));
            }
            body.add(line);
        }
        return Tag.of("div")
                .styled("table")
                .add(Tag.of("table").add(Tag.of("thead").add(head), body));
    }
}
