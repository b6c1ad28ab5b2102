package org.timearrow.formats.assembly;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.data.Kind;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;

/** Brings rows into the order of trace and time where that order is beyond doubt. */
final class RowOrder {
    private static final int ROWS_JUDGED = 10_000;

    private final Sheet sheet;
    private final @Nullable Column trace;
    private final @Nullable Column time;
    private int runs = 1;
    private int stalls;
    private boolean traceReturns;

    private RowOrder(Sheet sheet) {
        this.sheet = sheet;
        trace = sheet.find(Role.TRACE);
        time = sheet.find(Role.TIME);
    }

    static void restore(Sheet sheet, Kind kind, ReadRequest request) {
        Account account = request.account();
        RowOrder order = new RowOrder(sheet);
        if (order.isDisturbed()) {
            if (!order.tiesAreRounding(kind, request)) {
                order.sort(kind, account);
            }
        } else if (order.traceReturns) {
            account.warn(sheet.file()
                    + ": a trace number comes back after others, and each of its blocks is read as a trace."
                    + " If that column does not number traces, give --columns trace=none.");
        }
    }

    private boolean isDisturbed() {
        int rows = sheet.rows();
        // Rows that are shuffled or reversed are so from the start.
        int judged = trace == null ? Math.min(rows, ROWS_JUDGED) : rows;
        if (rows == 0 || (trace == null && time == null)) {
            return false;
        }
        Set<Double> seen = new HashSet<>(Set.of(at(trace, 0)));
        for (int row = 1; row < judged; row++) {
            if (Double.compare(at(trace, row), at(trace, row - 1)) != 0) {
                runs++;
                traceReturns |= !seen.add(at(trace, row));
            } else if (time != null && time.get(row) <= time.get(row - 1)) {
                stalls++;
            }
        }
        // Without both columns, a few steps back are more likely new traces, which sorting would join.
        if (time == null) {
            return traceReturns && 2L * runs > rows;
        }
        return trace == null ? stalls > 0.3 * judged : traceReturns || stalls > 0;
    }

    /** Times with too few digits stand still for a few frames, which is no branching of a track. */
    private boolean tiesAreRounding(Kind kind, ReadRequest request) {
        if (time == null || traceReturns || !kind.hasFrames()) {
            return false;
        }
        TimeSteps steps = TimeSteps.of(sheet, request.options());
        return IntStream.range(1, steps.rows()).noneMatch(row -> steps.before(row) < 0)
                && RoundedTimes.of(List.of(steps), 0, request).isPresent();
    }

    private void sort(Kind kind, Account account) {
        Comparator<Integer> byTraceAndTime =
                Comparator.<Integer>comparingDouble(row -> at(trace, row)).thenComparingDouble(row -> at(time, row));
        int[] order = IntStream.range(0, sheet.rows())
                .boxed()
                .sorted(byTraceAndTime)
                .mapToInt(Integer::intValue)
                .toArray();
        BitSet doubled = new BitSet();
        for (int i = 1; time != null && i < order.length; i++) {
            if (at(trace, order[i]) == at(trace, order[i - 1]) && time.get(order[i]) == time.get(order[i - 1])) {
                doubled.set(i - 1, i + 1);
            }
        }
        if (time != null && order.length > 2 && doubled.cardinality() == order.length && trace != null) {
            // Every time of every track is repeated, which is for the search for the time step to explain or refuse.
            return;
        }
        boolean inBlocks = 2L * runs <= order.length && stalls <= 0.3 * order.length;
        boolean branching = kind == Kind.POSITION && trace != null && (stalls > 0 || !inBlocks);
        if (!doubled.isEmpty() && !branching && (inBlocks || trace == null)) {
            return;
        }
        sheet.reorder(order);
        account.assume("Rows that were out of order are sorted by trace and time; --columns chooses those columns.");
        if (!doubled.isEmpty()) {
            doubled.stream().forEach(row -> sheet.column(Role.TIME).set(row, Double.NaN));
            account.warn(sheet.place(doubled.nextSetBit(0)) + ": " + doubled.cardinality()
                    + " rows share their trace and time with another, as where a track branches, and are left out.");
        }
    }

    private static double at(@Nullable Column column, int row) {
        return column == null ? 0 : column.get(row);
    }
}
