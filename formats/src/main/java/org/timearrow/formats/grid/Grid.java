package org.timearrow.formats.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.formats.assembly.Sheet;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Preview;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.Shape;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.store.RowLines;

/**
 * A table in memory whose columns have no roles yet. There is at least one, and all have the same length.
 *
 * @param part which part of the file it is; empty for all of it
 */
public record Grid(Path file, String part, List<Series> columns) {
    private static final int ROWS_PREVIEWED = 1000;

    /** A column. If there are labels, its values are indices into them. */
    public record Series(Heading heading, Column values, List<String> labels) {
        /** A column of numbers. */
        public Series(Heading heading, Column values) {
            this(heading, values, List.of());
        }
    }

    int rows() {
        return columns.get(0).values.size();
    }

    List<Heading> headings() {
        return columns.stream().map(Series::heading).toList();
    }

    Preview preview() {
        int rows = Math.min(rows(), ROWS_PREVIEWED);
        List<Shape> shapes = columns.stream()
                .map(series -> new Shape(
                        IntStream.range(0, rows).mapToDouble(series.values::get).toArray(), !series.labels.isEmpty()))
                .toList();
        return new Preview(file, headings(), shapes);
    }

    Sheet sheet(Map<Role, Integer> group) {
        Sheet sheet = new Sheet(file, part, new RowLines());
        group.forEach((role, index) -> {
            Series series = columns.get(index);
            if (!series.labels.isEmpty() && role != Role.STATE && role != Role.TRACE) {
                throw new InputException("the " + role.id() + " is text, not numbers", "check --kind and --columns")
                        .in(file);
            }
            sheet.put(role, series.heading, series.values, series.labels);
        });
        return sheet;
    }
}
