package org.timearrow.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.Shape;

/** Lists of single-channel events, which often come without a header and are known by their values. */
final class EventHeads {
    private EventHeads() {}

    /** Clampfit: trace, search, level, status, start, end, amplitude, its deviation, dwell time, and more. Times are in ms. */
    static Optional<TableHead> clampfit(TableHead head, Account account) {
        List<Shape> shapes = head.preview().shapes();
        for (int level = 0; level + 6 < head.width(); level++) {
            if (shapes.get(level).isSymbolic()
                    && !shapes.get(level).named()
                    && shapes.get(level + 1).named()
                    && areIntervals(shapes.get(level + 2), shapes.get(level + 3), shapes.get(level + 6))) {
                List<Heading> headings = new ArrayList<>(head.preview().headings());
                headings.replaceAll(heading -> new Heading(heading.text(), "", heading.unit()));
                if (level >= 2 && !shapes.get(level - 2).isEmpty()) {
                    assign(headings, level - 2, Role.TRACE, "");
                }
                assign(headings, level, Role.STATE, "");
                assign(headings, level + 2, Role.TIME, "ms");
                assign(headings, level + 6, Role.DURATION, "ms");
                account.assume(
                        "The table is read as an event list of Clampfit: the level is the state, and times without a unit are in ms. Change that with --columns or --time-unit.");
                if (Arrays.stream(shapes.get(level + 1).values())
                                .filter(Double::isFinite)
                                .distinct()
                                .count()
                        > 1) {
                    account.warn("The events differ in their status in "
                            + head.preview().describe(level + 1)
                            + ", and all are read; delete the rows of those that you suppressed.");
                }
                return Optional.of(head.known(headings, head.stated(), false));
            }
        }
        return Optional.empty();
    }

    private static boolean areIntervals(Shape start, Shape end, Shape length) {
        long agreeing = IntStream.range(0, start.values().length)
                .filter(row -> Math.abs((end.values()[row] - start.values()[row]) / length.values()[row] - 1) < 0.1)
                .count();
        return !length.named() && agreeing > 0.8 * start.values().length;
    }

    /** SCAN: duration, amplitude and flags. The amplitude is exactly 0 while shut, which it seldom is twice running. */
    static Optional<TableHead> scan(TableHead head, Account account) {
        List<Shape> shapes = head.preview().shapes();
        int[] filled = IntStream.range(0, head.width())
                .filter(column -> !shapes.get(column).isEmpty())
                .toArray();
        if (filled.length != 3
                || head.preview().headings().stream()
                        .flatMap(heading -> heading.role().stream())
                        .anyMatch(role -> role != Role.DURATION && role != Role.SIGNAL)) {
            return Optional.empty();
        }
        Shape durations = shapes.get(filled[0]);
        double[] amplitudes = shapes.get(filled[1]).values();
        long shut =
                Arrays.stream(amplitudes).filter(amplitude -> amplitude == 0).count();
        long again = IntStream.range(1, amplitudes.length)
                .filter(row -> amplitudes[row] == 0 && amplitudes[row - 1] == 0)
                .count();
        boolean flags =
                Arrays.stream(shapes.get(filled[2]).values()).noneMatch(flag -> flag < 0 || flag > 15 || flag % 1 > 0);
        if (!flags
                || shut < Math.max(4, amplitudes.length / 5)
                || 20 * again > shut
                || !durations.isPositive()
                || durations.isWhole()
                || durations.isRising()
                || shapes.get(filled[1]).named()) {
            return Optional.empty();
        }
        List<Heading> headings = new ArrayList<>(head.preview().headings());
        assign(headings, filled[0], Role.DURATION, "");
        assign(headings, filled[1], Role.AMPLITUDE, "");
        assign(headings, filled[2], Role.FLAGS, "");
        account.assume(
                "The table is read as SCAN's list of duration, amplitude and flags; --columns chooses otherwise.");
        return Optional.of(head.known(headings, head.stated(), false));
    }

    private static void assign(List<Heading> headings, int column, Role role, String unit) {
        Heading written = headings.get(column);
        headings.set(column, role.heading(written.text(), written.unit().isEmpty() ? unit : written.unit()));
    }
}
