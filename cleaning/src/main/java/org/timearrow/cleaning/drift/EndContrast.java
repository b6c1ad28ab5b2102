package org.timearrow.cleaning.drift;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.special.Beta;

/**
 * Compares the start of each trace with its end. In any stationary process, however slow or driven, they agree on
 * average, and the scatter between the traces, or groups of traces, is the yardstick. Level k lies 2^k − 1 pairs in from either end.
 */
final class EndContrast {
    private static final int LEVELS = 24;

    /** Fewer traces of a slow process may all make the same one jump by chance. */
    private static final int FEWEST_UNITS = 6;

    /** One number for each trace, summed within each independent unit. */
    private static final class Totals {
        private int units;
        private int lastUnit = -1;
        private double open;
        private double sum;
        private double closedSquares;

        void add(int unit, double value) {
            if (unit != lastUnit) {
                closedSquares += open * open;
                open = 0;
                lastUnit = unit;
                units++;
            }
            open += value;
            sum += value;
        }

        /** Two-sided, by Student's t. */
        double pValue() {
            double squares = closedSquares + open * open;
            if (units < FEWEST_UNITS || squares == 0) {
                return 1;
            }
            return Beta.regularizedBeta(Math.max(1 - sum * sum / (units * squares), 0), (units - 1) / 2.0, 0.5);
        }
    }

    /** The end less the start, and the two together, in one band of levels. */
    private static final class Band {
        private final Totals differences = new Totals();
        private final Totals sums = new Totals();
        private int traces;
    }

    /** By observable, outer level and inner level. */
    private final Band[][][] bands;

    private final Observables observables;
    private int levels;

    EndContrast(Observables observables) {
        this.observables = observables;
        bands = new Band[observables.count()][LEVELS][LEVELS + 1];
        for (Band[][] ofObservable : bands) {
            for (Band[] row : ofObservable) {
                Arrays.setAll(row, inner -> new Band());
            }
        }
    }

    static long depth(int level) {
        return (1L << level) - 1;
    }

    /** The level that is taken to be the middle of a trace. */
    private static int middle(long pairs) {
        return Math.min(Long.SIZE - Long.numberOfLeadingZeros(pairs / 2), LEVELS);
    }

    private static long depth(int level, long pairs) {
        return level == middle(pairs) ? pairs / 2 : depth(level);
    }

    /** The marks that {@link #add} needs in a trace of so many pairs. */
    static LongStream marks(long pairs) {
        return IntStream.rangeClosed(0, middle(pairs))
                .mapToLong(level -> depth(level, pairs))
                .flatMap(depth -> LongStream.of(depth, pairs - depth));
    }

    /** Adds a trace. Those of one unit must come in a row. */
    void add(Profile profile, long pairs, int unit) {
        int middle = middle(pairs);
        levels = Math.max(levels, middle);
        for (int observable = 0; observable < bands.length; observable++) {
            double[] head = new double[middle + 1];
            double[] tail = new double[middle + 1];
            for (int level = 1; level <= middle; level++) {
                long depth = depth(level, pairs);
                head[level] = (double) depth * profile.mean(observable, 0, depth);
                tail[level] = (double) depth * profile.mean(observable, pairs - depth, pairs);
            }
            for (int outer = 0; outer < middle; outer++) {
                for (int inner = outer + 1; inner <= LEVELS; inner++) {
                    // A band that is deeper than the trace ends at its middle.
                    int reached = Math.min(inner, middle);
                    double width = (double) (depth(reached, pairs) - depth(outer));
                    double early = (head[reached] - head[outer]) / width;
                    double late = (tail[reached] - tail[outer]) / width;
                    Band band = bands[observable][outer][inner];
                    band.traces++;
                    band.differences.add(unit, late - early);
                    band.sums.add(unit, late + early);
                }
            }
        }
    }

    /** How many levels the longest trace has. */
    int levels() {
        return levels;
    }

    /** The clearest change, if any is significant and large enough to matter, leaving out the levels up to {@code outer}. */
    Optional<Change> beyond(int outer, double significance) {
        Optional<Change> clearest = Optional.empty();
        double level = significance / (bands.length * (levels - outer));
        double smallest = level;
        for (int observable = 0; observable < bands.length; observable++) {
            for (int inner = outer + 1; inner <= levels; inner++) {
                Band band = bands[observable][outer][inner];
                Change change = new Change(observable, band.differences.sum / band.traces);
                // Without net motion, a change of velocity reads the same backwards.
                boolean directed = !observables.isOdd(observable) || band.sums.pValue() < level;
                if (band.differences.pValue() < smallest && directed && change.matters(observables, band.traces)) {
                    smallest = band.differences.pValue();
                    clearest = Optional.of(change);
                }
            }
        }
        return clearest;
    }
}
