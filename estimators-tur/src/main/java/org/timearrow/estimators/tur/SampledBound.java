package org.timearrow.estimators.tur;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Tally;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.heldout.Units;

/** The bound from a recording: picks a window that is long enough for the variance, and finds the error. */
final class SampledBound {
    private static final int UNITS = 50;
    private static final int SHORTEST_BLOCK = 20;
    private static final int FEWEST_PAIRS = 32;

    /** A longer window contradicts a shorter one if their variances differ by this many standard errors. */
    private static final double CONTRADICTION = 3.5;

    /** A window is this many doublings longer than the first that none contradicts, as a test can miss a small bias. */
    private static final int MARGIN = 2;

    /** For the same reason it holds √samples / this many samples at least, where the traces are long enough. */
    private static final double ROOT_DIVISOR = 8;

    /** How much shorter than that, or than a mean trace, the first window tried is. */
    private static final int RUN_UP = 16;

    private final AdjacentWindows windows;
    private final AdjacentWindows.Moments total;

    /** The highest level with enough windows, or −1. */
    private final int top;

    private SampledBound(AdjacentWindows windows) {
        this.windows = windows;
        total = windows.total();
        top = (int) IntStream.range(0, windows.levels())
                        .takeWhile(level -> total.pairs(level) >= FEWEST_PAIRS)
                        .count()
                - 1;
    }

    static Tally tally(Recording recording, Request request) {
        Units units = Units.covering(recording, UNITS, SHORTEST_BLOCK);
        Optional<IntegratedCurrent> fixed = request.fixedCurrent();
        int trainingUnits = fixed.isPresent() ? 0 : CurrentTraining.unitsOf(units);
        IntegratedCurrent current =
                fixed.orElseGet(() -> CurrentTraining.of(units).bestCurrent());
        Relation relation = request.relation(current, () -> CurrentTraining.isRestless(recording));
        long samples = recording.samples();
        double preferred = Math.sqrt((double) samples) / ROOT_DIVISOR;
        double meanTrace = (double) samples / Math.max(1, recording.traces().size());
        int shortest = request.window().orElse(Math.max(1, Integer.highestOneBit((int)
                (Math.min(preferred, meanTrace) / RUN_UP))));
        return new CurrentTally(
                units,
                trainingUnits,
                current,
                new AdjacentWindows(shortest, samples, units.count() - trainingUnits),
                windows -> new SampledBound(windows).estimate(current, relation, request, preferred));
    }

    private Estimate estimate(IntegratedCurrent current, Relation relation, Request request, double preferred) {
        if (top < 0) {
            return Estimate.notApplicable("There are fewer than " + FEWEST_PAIRS
                    + " pairs of adjacent windows, too few for the variance of a current.");
        }
        int settled = IntStream.rangeClosed(0, top)
                .filter(this::isSettled)
                .findFirst()
                .orElse(top);
        int level = request.window().isPresent() ? 0 : choose(settled, preferred);
        // Where the ends drown the growing part, keeping them lowers the bound instead of inflating it.
        boolean drowned = total.variance(level) < 3 * total.varianceError(level)
                && total.variance(level) < total.plainVariance(level);
        ToDoubleFunction<AdjacentWindows.Moments> variance =
                moments -> drowned ? moments.plainVariance(level) : moments.variance(level);
        Cumulants cumulants = new Cumulants(total.mean(), variance.applyAsDouble(total));
        if (!(cumulants.variance() > 0) || !Double.isFinite(cumulants.precision())) {
            return Estimate.notApplicable("The current does not fluctuate, or no time passes, so it gives no bound.");
        }
        Estimate.Builder estimate = relation.estimate(current, cumulants).detail("window", length(level));
        if (request.window().isPresent() ? settled > 0 : settled + MARGIN > top) {
            estimate.unreliable("The variance of the current has not settled at a window of " + (long) length(level)
                    + " samples, so the value may be too high. The window or the traces are shorter than the"
                    + " correlation time, or the traces differ in their mean current.");
        }
        if (drowned && total.variance(level) < total.plainVariance(level) / 2) {
            estimate.warning("The variance of the current hardly grows with time: the motion is confined, or errors"
                    + " of measurement dominate. The bound is loose.");
        }
        addErrors(estimate, relation, cumulants, variance);
        return estimate.build();
    }

    private double length(int level) {
        return Math.scalb((double) windows.shortest(), level);
    }

    private boolean isSettled(int level) {
        return IntStream.rangeClosed(level + 1, top).allMatch(longer -> {
            ToDoubleFunction<AdjacentWindows.Moments> change =
                    moments -> moments.variance(longer) - moments.variance(level);
            // Few windows that happen to agree give too small an error of their own.
            double expected =
                    Math.max(total.varianceError(longer), total.variance(level) * Math.sqrt(6 / total.pairs(longer)));
            Jackknife spread = windows.spread(change);
            double error = Math.max(expected, spread.isKnown() ? spread.standardError() : 0);
            return Math.abs(change.applyAsDouble(total)) <= CONTRADICTION * error;
        });
    }

    /** Of the levels that are long enough, the one whose variance is surest. */
    private int choose(int settled, double preferred) {
        int lowest = Math.min(top, settled + MARGIN);
        while (lowest < top && length(lowest) < preferred && total.coverage(lowest + 1) >= 0.5) {
            lowest++;
        }
        return IntStream.rangeClosed(lowest, top)
                .boxed()
                .filter(level -> total.variance(level) > 0)
                .min(Comparator.comparingDouble(level -> total.varianceError(level) / total.variance(level)))
                .orElse(top);
    }

    /** The interval is built on mean × √(2 / variance), which is nearly normal even where its square is not. */
    private void addErrors(
            Estimate.Builder estimate,
            Relation relation,
            Cumulants cumulants,
            ToDoubleFunction<AdjacentWindows.Moments> variance) {
        Jackknife root = windows.spread(moments -> moments.mean() * Math.sqrt(2 / variance.applyAsDouble(moments)));
        if (!root.isKnown()) {
            estimate.unreliable("There is too little data for a standard error.");
            return;
        }
        double precision = cumulants.precision();
        double noise = root.standardError() * root.standardError();
        double low = Math.max(0, Math.sqrt(precision) - root.halfWidth());
        double high = Math.sqrt(precision) + root.halfWidth();
        estimate.standardError(relation.slope(precision) * Math.sqrt(4 * precision * noise + 2 * noise * noise))
                .interval(relation.bound(low * low), relation.bound(high * high));
        double error = windows.spread(AdjacentWindows.Moments::mean).standardError();
        if (error > 0) {
            double tail = new TDistribution(null, root.units() - 1.0)
                    .cumulativeProbability(-Math.abs(cumulants.mean()) / error);
            estimate.pValue(2 * tail);
        }
    }
}
