package org.timearrow.formats.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.data.Kind;
import org.timearrow.formats.assembly.Sheet;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.ColumnPlan;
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
 * @param kind what its place in the file suggests that it holds
 * @param start the seconds at which its first row was taken, unless a column gives the times
 */
public record Grid(Path file, String part, List<Series> columns, Optional<Kind> kind, double start) {
    private static final int ROWS_PREVIEWED = 1000;

    /** A table of any kind that starts at the time 0. */
    public Grid(Path file, String part, List<Series> columns) {
        this(file, part, columns, Optional.empty(), 0);
    }

    /**
     * A column. If there are labels, its values are indices into them.
     *
     * @param cutoff that of the low-pass filter that it has passed, in Hz
     */
    public record Series(Heading heading, Column values, List<String> labels, OptionalDouble cutoff) {
        /** A column of numbers or labels. */
        public Series(Heading heading, Column values, List<String> labels) {
            this(heading, values, labels, OptionalDouble.empty());
        }

        /** A column of numbers. */
        public Series(Heading heading, Column values) {
            this(heading, values, List.of());
        }
    }

    /** The number of rows. */
    public int rows() {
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

    ColumnPlan plan(ReadRequest request) {
        return ColumnPlan.of(preview(), request, new ColumnPlan.Hint(false, true, kind));
    }

    Sheet sheet(ColumnPlan plan, Map<Role, Integer> group, Account account) {
        Sheet sheet = new Sheet(file, (part + " " + plan.part(group)).strip(), new RowLines()).startingAt(start);
        group.forEach((role, index) -> {
            Series series = columns.get(index);
            if (!series.labels.isEmpty() && role != Role.STATE && role != Role.TRACE) {
                throw new InputException("the " + role.id() + " is text, not numbers", "check --kind and --columns")
                        .in(file);
            }
            series.cutoff.ifPresent(account::filter);
            sheet.put(role, series.heading, series.values, series.labels);
        });
        for (ColumnPlan.Signal signal : plan.signals()) {
            Series series = columns.get(signal.column());
            series.cutoff.ifPresent(account::filter);
            sheet.put(signal, series.values);
        }
        return sheet;
    }
}
