package org.timearrow.formats.assembly;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;

/**
 * An even time step behind times that were rounded, to some decimals, to some digits or to single precision. It is taken
 * to be there if a straight line passes through all times of an unbroken stretch, each give or take half its last place.
 *
 * @param follows for each sheet, the rows that come one step after the row before
 */
record RoundedTimes(double step, Map<Sheet, BitSet> follows) {
    /** Steps that differ by less than this share need no explanation. */
    private static final double NEGLIGIBLE = 0.01;

    /** By how many last places the times may miss the line, which allows for jitter and for the error of its slope. */
    private static final double SLACK = 0.25;

    private static final double MOST_MISSES = 0.002;
    private static final double SIGNIFICANT = 5;

    /** The step, if rounding is what makes the times uneven. */
    static Optional<RoundedTimes> of(List<TimeSteps> all, double usual, ReadRequest request) {
        if (all.stream().anyMatch(steps -> steps.sheet().heading(Role.TIME).countsFrames()) || !vary(all, usual)) {
            return Optional.empty();
        }
        List<Series> series = all.stream().map(Series::of).toList();
        double slope = slope(series, meanStep(series));
        if (!(slope > 0 && Double.isFinite(slope)) || !series.stream().allMatch(own -> own.fits(slope))) {
            return Optional.empty();
        }
        double step = simplest(series, slope);
        Map<Sheet, BitSet> follows = new HashMap<>();
        series.forEach(own -> follows.put(own.steps.sheet(), own.links(step, SLACK)));
        RoundedTimes rounded = new RoundedTimes(step, follows);
        return rounded.explains(series, request) ? Optional.of(rounded) : Optional.empty();
    }

    private static boolean vary(List<TimeSteps> all, double usual) {
        int odd = 0;
        for (TimeSteps steps : all) {
            for (int row = 1; row < steps.rows() && odd < 4; row++) {
                odd += steps.before(row) >= 0 && Math.abs(steps.before(row) - usual) > NEGLIGIBLE * usual ? 1 : 0;
            }
        }
        return odd >= 4;
    }

    /** The mean of the steps within a last place of the median, and then of that mean. */
    private static double meanStep(List<Series> series) {
        int stride =
                1 + (int) (series.stream().mapToLong(own -> own.steps.rows()).sum() / 20_000);
        double[] some = series.stream()
                .flatMapToDouble(own -> IntStream.iterate(1, row -> row < own.steps.rows(), row -> row + stride)
                        .mapToDouble(own.steps::before))
                .filter(step -> step >= 0)
                .sorted()
                .toArray();
        double mean = some.length == 0 ? Double.NaN : some[some.length / 2];
        for (int round = 0; round < 3; round++) {
            double sum = 0;
            long count = 0;
            for (Series own : series) {
                for (int row = 1; row < own.steps.rows(); row++) {
                    if (own.isStep(row, mean, round == 0 ? 0.01 * own.place(row) : 0)) {
                        sum += own.steps.before(row);
                        count++;
                    }
                }
            }
            mean = sum / count;
        }
        return mean;
    }

    /** The common slope of lines through the unbroken stretches, by least squares with the weights 1 / place². */
    private static double slope(List<Series> series, double rough) {
        double products = 0;
        double squares = 0;
        for (Series own : series) {
            double weights = 0;
            double meanRow = 0;
            double meanTime = 0;
            for (int row = 0; row < own.steps.rows(); row++) {
                if (row == 0 || !own.isStep(row, rough, 2 * NEGLIGIBLE * rough)) {
                    weights = 0;
                    meanRow = row;
                    meanTime = own.time(row);
                }
                if (!Double.isNaN(meanTime)) {
                    double weight = Math.pow(rough / Math.max(own.place(row), NEGLIGIBLE * rough), 2);
                    double rows = row - meanRow;
                    weights += weight;
                    meanRow += rows * weight / weights;
                    meanTime += (own.time(row) - meanTime) * weight / weights;
                    products += weight * rows * (own.time(row) - meanTime);
                    squares += weight * rows * (row - meanRow);
                }
            }
        }
        return products / squares;
    }

    /** The step or rate with the fewest digits that fits exactly, since people choose such as 50 ms or 60 Hz. */
    private static double simplest(List<Series> series, double slope) {
        long links = series.stream()
                .mapToLong(own -> own.links(slope, SLACK).cardinality())
                .sum();
        for (int digits = 1; digits <= 5; digits++) {
            for (double step : new double[] {rounded(slope, digits), 1 / rounded(1 / slope, digits)}) {
                if (Math.abs(step / slope - 1) < NEGLIGIBLE
                        && series.stream()
                                        .mapToLong(own -> own.links(step, 1e-3).cardinality())
                                        .sum()
                                >= links) {
                    return step;
                }
            }
        }
        return rounded(slope, 10);
    }

    private static double rounded(double number, int digits) {
        return new BigDecimal(number, new MathContext(digits)).doubleValue();
    }

    /** Whether there is rounding to explain, and missing or repeated frames are not the likelier cause. */
    private boolean explains(List<Series> series, ReadRequest request) {
        Increments shorter = new Increments();
        Increments longer = new Increments();
        Increments doubled = new Increments();
        double finest = Double.POSITIVE_INFINITY;
        for (Series own : series) {
            BitSet links = follows.getOrDefault(own.steps.sheet(), new BitSet());
            Column values = own.steps.sheet().measured();
            for (int row = links.nextSetBit(0); row >= 0; row = links.nextSetBit(row + 1)) {
                double excess = own.steps.before(row) / step - 1;
                finest = Math.min(finest, own.place(row));
                if (Math.abs(excess) > 1e-4) {
                    (excess < 0 ? shorter : longer).add(values.get(row) - values.get(row - 1));
                }
                if (links.get(row - 1)) {
                    doubled.add(values.get(row) - values.get(row - 2));
                }
            }
        }
        if (Math.min(shorter.count, longer.count) < 2) {
            return false;
        }
        if (step >= 2 * finest) {
            return true;
        }
        // The steps are 1 and 2 last places, or 0 and 1, just as if exact frames were missing or repeated.
        double place = finest;
        OptionalDouble given = request.options().interval();
        if (series.stream().anyMatch(own -> own.steps.unit().isEmpty() && own.decimals == 1)
                || given.stream()
                        .anyMatch(seconds ->
                                Math.abs(seconds / place - 1) < Math.min(NEGLIGIBLE, Math.abs(seconds / step - 1)))) {
            return false;
        }
        if (given.stream().anyMatch(seconds -> Math.abs(seconds / step - 1) < NEGLIGIBLE)) {
            return true;
        }
        double error = Math.hypot(shorter.error(), longer.error());
        if (longer.mean() - shorter.mean() > SIGNIFICANT * error) {
            return false;
        }
        if (step < place) {
            return step < 0.95 * place && series.stream().noneMatch(Series::mayInterleave);
        }
        if (step > 1.05 * place && doubled.mean() - longer.mean() > SIGNIFICANT * error) {
            return true;
        }
        // The values cannot tell. Losing every fifth frame, or more, so regularly is the rarer cause.
        if (step >= 1.24 * place) {
            request.account()
                    .warn("The longer time steps are taken as rounding. If frames are missing there, give --dt "
                            + Account.brief(place) + ".");
            return true;
        }
        request.account()
                .warn(
                        "The longer time steps are taken as missing frames, but the times also fit even steps that were rounded. If no frame is missing, give --dt "
                                + Account.brief(step) + ".");
        return false;
    }

    /** The squared changes of the values over one kind of step. They grow with the time that has really passed. */
    private static final class Increments {
        private long count;
        private double sum;
        private double squares;

        void add(double change) {
            if (Double.isFinite(change)) {
                count++;
                sum += change * change;
                squares += Math.pow(change, 4);
            }
        }

        double mean() {
            return sum / count;
        }

        double error() {
            return Math.sqrt(Math.max(0, squares / count - mean() * mean()) / count);
        }
    }

    /** One sheet's times, and the power of ten that is the last place of each. */
    private record Series(TimeSteps steps, double decimals, int digits, boolean single) {
        private static final double[] POWERS = IntStream.rangeClosed(-60, 60)
                .mapToDouble(power -> Math.pow(10, power))
                .toArray();

        static Series of(TimeSteps steps) {
            boolean single = IntStream.iterate(0, row -> row < steps.rows(), row -> row + 1 + steps.rows() / 2000)
                    .allMatch(row -> Double.isNaN(steps.time().get(row)) || steps.isSingle(row));
            return new Series(steps, TimeSteps.resolution(steps.time()), steps.significantDigits(3), single);
        }

        double time(int row) {
            return steps.time().get(row) * steps.scale();
        }

        double place(int row) {
            double value = Math.abs(steps.time().get(row));
            int found = Arrays.binarySearch(POWERS, value);
            double last = POWERS[Math.max(0, (found < 0 ? -found - 1 : found + 1) - digits)];
            return steps.scale() * Math.max(Math.max(decimals, last), single ? Math.ulp((float) value) : 0);
        }

        boolean isStep(int row, double step, double slack) {
            double elapsed = steps.before(row);
            return elapsed >= 0 && Math.abs(elapsed - step) < 0.999 * (place(row) + place(row - 1)) / 2 + slack;
        }

        /** The rows that lie on one line of this slope with all before them in their stretch. */
        BitSet links(double step, double slack) {
            BitSet links = new BitSet();
            double lowest = 0;
            double highest = 0;
            for (int row = 0; row < steps.rows(); row++) {
                double reach = (0.5 + slack) * place(row) + slack * NEGLIGIBLE * step;
                double low = Math.max(lowest + step, time(row) - reach);
                double high = Math.min(highest + step, time(row) + reach);
                boolean linked = row > 0 && low <= high && isStep(row, step, slack * NEGLIGIBLE * step);
                links.set(row, linked);
                lowest = linked ? low : time(row) - reach;
                highest = linked ? high : time(row) + reach;
            }
            return links;
        }

        /** Whether nearly every step that is no link is a gap of whole frames, and no other frame rate. */
        boolean fits(double step) {
            BitSet links = links(step, SLACK);
            long misses = 0;
            int run = 0;
            for (int row = 1; row < steps.rows(); row++) {
                double elapsed = steps.before(row);
                run = links.get(row) || !(elapsed >= 0) ? 0 : run + 1;
                if (run >= TimeGrid.LONGEST_RUN_OF_GAPS) {
                    return false;
                }
                double frames = Math.rint(elapsed / step);
                boolean gap = frames > 1
                        && !isStep(row, step, 0)
                        && (frames > 10 || isStep(row, frames * step, NEGLIGIBLE * step));
                misses += run > 0 && !gap ? 1 : 0;
            }
            return misses <= MOST_MISSES * steps.rows();
        }

        /** Whether rows with the same time may be different molecules: unlinked spots, or blocks that are all alike. */
        boolean mayInterleave() {
            int[] ticks = IntStream.range(0, steps.rows())
                    .filter(row -> row == 0 || steps.before(row) != 0)
                    .toArray();
            return (steps.sheet().has(Role.X) && steps.trace() == null)
                    || IntStream.range(1, ticks.length)
                                    .map(i -> ticks[i] - ticks[i - 1])
                                    .distinct()
                                    .count()
                            == 1;
        }
    }
}
