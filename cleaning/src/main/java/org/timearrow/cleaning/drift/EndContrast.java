package org.timearrow.cleaning.drift;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.special.Beta;

/**
 * Compares the start of each trace with its end. In any stationary process, however slow or driven, they agree on
 * average, and the scatter between the traces is the yardstick. Level k lies 2^k − 1 pairs in from either end.
 */
final class EndContrast {
    private static final int LEVELS = 24;

    /** Fewer traces of a slow process may all make the same one jump by chance. */
    private static final int FEWEST_TRACES = 6;

    /** The differences between start and end, over the traces, in one band of levels. */
    private static final class Band {
        private int traces;
        private double sum;
        private double squares;

        /** Two-sided, by Student's t. */
        double pValue() {
            if (traces < FEWEST_TRACES || squares == 0) {
                return 1;
            }
            return Beta.regularizedBeta(Math.max(1 - sum * sum / (traces * squares), 0), (traces - 1) / 2.0, 0.5);
        }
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

    void add(Profile profile, long pairs) {
        int middle = middle(pairs);
        levels = Math.max(levels, middle);
        for (int observable = 0; observable < bands.length; observable++) {
            double[] excess = new double[middle + 1];
            for (int level = 1; level <= middle; level++) {
                long depth = depth(level, pairs);
                excess[level] = (double) depth
                        * (profile.mean(observable, pairs - depth, pairs) - profile.mean(observable, 0, depth));
            }
            for (int outer = 0; outer < middle; outer++) {
                for (int inner = outer + 1; inner <= LEVELS; inner++) {
                    // A band that is deeper than the trace ends at its middle.
                    int reached = Math.min(inner, middle);
                    double difference =
                            (excess[reached] - excess[outer]) / (double) (depth(reached, pairs) - depth(outer));
                    Band band = bands[observable][outer][inner];
                    band.traces++;
                    band.sum += difference;
                    band.squares += difference * difference;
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
        double smallest = significance / (bands.length * (levels - outer));
        for (int observable = 0; observable < bands.length; observable++) {
            for (int inner = outer + 1; inner <= levels; inner++) {
                Band band = bands[observable][outer][inner];
                Change change = new Change(observable, band.sum / band.traces);
                if (band.pValue() < smallest && change.matters(observables, band.traces)) {
                    smallest = band.pValue();
                    clearest = Optional.of(change);
                }
            }
        }
        return clearest;
    }
}
