package org.timearrow.cleaning.drift;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.timearrow.cleaning.Robust;

/**
 * Finds a steady rise or fall within one trace, from the ranks of its block means. A slowly mixing process also wanders
 * one way, but it scatters around that line slowly too, so the evidence is discounted by the correlation of the scatter.
 */
final class Trend {
    private static final int BLOCKS = 64;

    /** The whole trace, and the first and (negative) last quarter and eighth, where a relaxation would be. */
    private static final List<Integer> PARTS = List.of(1, 4, -4, 8, -8);

    /** Added to the measured correlation, which a fitted line and chance both lower. */
    private static final double CORRELATION_MARGIN = 0.15;

    private static final double SIGNIFICANT_T = 6;

    private Trend() {}

    private static IntStream parts(long pairs) {
        return PARTS.stream().mapToInt(Integer::intValue).filter(part -> pairs >= (long) BLOCKS * Math.abs(part));
    }

    /** The blocks of a part at the end are counted from the end. */
    private static long mark(long pairs, int part, int block) {
        return (part < 0 ? pairs : 0) + pairs * block / (BLOCKS * (long) part);
    }

    /** The marks that {@link #find} needs in a trace of so many pairs. */
    static LongStream marks(long pairs) {
        return parts(pairs)
                .flatMap(part -> part == -4 ? IntStream.of(part, -1) : IntStream.of(part))
                .boxed()
                .flatMapToLong(part -> IntStream.rangeClosed(0, BLOCKS).mapToLong(block -> mark(pairs, part, block)));
    }

    /** The trend of one observable, if it has one. */
    static Optional<Change> find(Profile profile, long pairs, int observable) {
        for (int part : parts(pairs).toArray()) {
            double[] means = blockMeans(profile, pairs, observable, part);
            double first = Robust.median(means, 0, BLOCKS / 8);
            if (isSteady(means)
                    && (part == 1
                            || neverRecurs(first, blockMeans(profile, pairs, observable, Integer.signum(part))))) {
                double inwards = Robust.median(means, BLOCKS - BLOCKS / 8, BLOCKS) - first;
                return Optional.of(new Change(observable, Integer.signum(part) * inwards));
            }
        }
        return Optional.empty();
    }

    private static double[] blockMeans(Profile profile, long pairs, int observable, int part) {
        double[] means = new double[BLOCKS];
        Arrays.setAll(means, block -> profile.mean(observable, mark(pairs, part, block), mark(pairs, part, block + 1)));
        return means;
    }

    /** A relaxation starts well outside what the other half of the trace does; the flank of an oscillation does not. */
    private static boolean neverRecurs(double level, double[] means) {
        DoubleSummaryStatistics late = Arrays.stream(means, BLOCKS / 2, BLOCKS).summaryStatistics();
        double margin = (late.getMax() - late.getMin()) / 2;
        return level > late.getMax() + margin || level < late.getMin() - margin;
    }

    private static boolean isSteady(double[] means) {
        double[] ranks = ranks(means);
        double middle = (BLOCKS - 1) / 2.0;
        double leverage = BLOCKS * (BLOCKS * BLOCKS - 1) / 12.0;
        double slope = IntStream.range(0, BLOCKS)
                        .mapToDouble(block -> (block - middle) * ranks[block])
                        .sum()
                / leverage;
        double squares = 0;
        double neighbours = 0;
        double last = 0;
        for (int block = 0; block < BLOCKS; block++) {
            double residual = ranks[block] - 1 - middle - slope * (block - middle);
            squares += residual * residual;
            neighbours += residual * last;
            last = residual;
        }
        double correlation = Math.min((neighbours > 0 ? neighbours / squares : 0) + CORRELATION_MARGIN, 0.99);
        double variance = squares / (BLOCKS - 2) / leverage * (1 + correlation) / (1 - correlation);
        return Math.abs(slope) > SIGNIFICANT_T * Math.sqrt(variance) && slope * slope * leverage > bestJump(ranks);
    }

    /** From 1, with the mean rank for ties. The library's ranking boxes each value, and took most of the check's time. */
    static double[] ranks(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] ranks = new double[values.length];
        for (int index = 0; index < values.length; index++) {
            int first = Arrays.binarySearch(sorted, values[index]);
            int last = first;
            while (first > 0 && Double.compare(sorted[first - 1], values[index]) == 0) {
                first--;
            }
            while (last + 1 < sorted.length && Double.compare(sorted[last + 1], values[index]) == 0) {
                last++;
            }
            ranks[index] = (first + last) / 2.0 + 1;
        }
        return ranks;
    }

    /** The sum of squares that one jump explains. A slow process makes such jumps, and one jump is no arrow of time. */
    private static double bestJump(double[] ranks) {
        double best = 0;
        double excess = 0;
        for (int before = 1; before < BLOCKS; before++) {
            excess += ranks[before - 1] - (BLOCKS + 1) / 2.0;
            best = Math.max(best, excess * excess * BLOCKS / (before * (BLOCKS - before)));
        }
        return best;
    }
}
