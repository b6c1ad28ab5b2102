package org.timearrow.formats.assembly;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.Value;
import org.timearrow.formats.roles.ColumnPlan;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.store.RowLines;

/** Columns of equal length with their roles, as a file holds them: possibly many traces, unsorted and with holes. */
public final class Sheet {
    private final Path file;
    private final String name;
    private final RowLines lines;
    private final Map<Role, Column> columns = new EnumMap<>(Role.class);
    private final Map<Role, Heading> headings = new EnumMap<>(Role.class);
    private final Map<Role, List<String>> labels = new EnumMap<>(Role.class);
    private final Map<ColumnPlan.Signal, Column> signals = new LinkedHashMap<>();
    private boolean padded;
    private double start;
    private IntUnaryOperator rowInFile = row -> row;

    /**
     * Starts a sheet without columns.
     *
     * @param part which part of the file it is, such as "column 3"; empty for all of it
     */
    public Sheet(Path file, String part, RowLines lines) {
        this.file = file;
        this.name = file.getFileName() + (part.isEmpty() ? "" : " " + part);
        this.lines = lines;
    }

    /** Adds or replaces a column of numbers. */
    public Sheet put(Role role, Heading heading, Column column) {
        return put(role, heading, column, List.of());
    }

    /** Adds or replaces a column whose numbers are indices into the labels, unless there are none. */
    public Sheet put(Role role, Heading heading, Column column, List<String> names) {
        columns.put(role, column);
        headings.put(role, heading);
        labels.put(role, names);
        return this;
    }

    /** Adds a column of a vector. */
    public Sheet put(ColumnPlan.Signal signal, Column column) {
        signals.put(signal, column);
        return this;
    }

    /** The columns of a vector, in their order. */
    Map<ColumnPlan.Signal, Column> signals() {
        return signals;
    }

    /** Says that rows without values at the end only fill the table up to its longest trace. */
    public Sheet padded() {
        padded = true;
        return this;
    }

    /** Sets the seconds at which the first row was taken, for a sheet without a time column. */
    public Sheet startingAt(double seconds) {
        start = seconds;
        return this;
    }

    double start() {
        return start;
    }

    boolean isPadded() {
        return padded;
    }

    /** The first column of values. */
    Column measured() {
        return columns.entrySet().stream()
                .filter(entry -> entry.getKey() != Role.TIME && entry.getKey() != Role.TRACE)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow();
    }

    /** Gives the times and durations the unit that is stated for them. */
    void complete(Stated stated) {
        for (Role role : List.of(Role.TIME, Role.DURATION)) {
            headings.computeIfPresent(role, (unused, heading) -> stated.complete(heading));
        }
    }

    void remove(Role role) {
        columns.remove(role);
    }

    Path file() {
        return file;
    }

    int rows() {
        return columns.values().iterator().next().size();
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    @Nullable
    Column find(Role role) {
        return columns.get(role);
    }

    Column column(Role role) {
        return Objects.requireNonNull(columns.get(role));
    }

    Heading heading(Role role) {
        return headings.getOrDefault(role, Heading.NONE);
    }

    BitSet interruptions() {
        return lines.interruptions(rows());
    }

    /**
     * The number of rows at the top that are known to share a clock even without a time column: those before the first
     * interruption, and none where numbered traces follow one another.
     */
    int rowsOnOneClock() {
        int first = interruptions().nextSetBit(0);
        return has(Role.TRACE) ? 0 : first < 0 ? rows() : first;
    }

    boolean hasLabels(Role role) {
        return !labels.getOrDefault(role, List.of()).isEmpty();
    }

    /** A value of a column as the user knows it. */
    String label(Role role, double value) {
        return hasLabels(role)
                ? labels.getOrDefault(role, List.of()).get((int) value)
                : Value.of(value).toString();
    }

    String traceName(int row) {
        return has(Role.TRACE) && !Double.isNaN(column(Role.TRACE).get(row))
                ? name + " trace " + label(Role.TRACE, column(Role.TRACE).get(row))
                : name;
    }

    /** Where a row stands in its file. */
    String place(int row) {
        int original = rowInFile.applyAsInt(row);
        OptionalLong line = lines.line(original);
        String part =
                name.substring(String.valueOf(file.getFileName()).length()).replaceAll("\\p{Cc}", " ");
        return line.isPresent() ? file + ":" + line.getAsLong() : file + part + ", row " + (original + 1);
    }

    /** Rearranges the rows, once. The old columns stay as they are, since sheets may share them. */
    void reorder(int[] order) {
        columns.replaceAll((role, column) -> Column.of(order.length, row -> column.get(order[row])));
        signals.replaceAll((signal, column) -> Column.of(order.length, row -> column.get(order[row])));
        rowInFile = row -> order[row];
    }
}
