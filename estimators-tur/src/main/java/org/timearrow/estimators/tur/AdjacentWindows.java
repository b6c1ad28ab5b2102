package org.timearrow.estimators.tur;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.timearrow.numerics.heldout.Jackknife;

/**
 * Moments of a current over adjacent windows, for window lengths that double from level to level.
 *
 * <p>The variance over a window W is V × W + B, where B comes from its ends: errors of measurement make it positive and
 * camera blur negative. Var(2W) − Var(W), which is the variance of a window plus twice its covariance with the next,
 * is free of B. AdjacentWindows of photons or dwells hold a fixed number of samples, so each sum S is taken relative to
 * mean × its duration T; that needs the moments SS, ST and TT.
 */
final class AdjacentWindows {
    private static final int SUM = 0;
    private static final int TIME = 1;
    private static final int FIRST_LEVEL = 2;

    // The columns of one level. OWN and NEXT start three each: SS, ST and TT.
    private static final int PAIRS = 0;
    private static final int SPAN = 1;
    private static final int OWN = 2;
    private static final int NEXT = 5;
    private static final int COLUMNS = 8;

    private final int shortest;
    private final double[][] byUnit;
    private final long[] seen;
    private final double[] lastSum;
    private final double[] lastTime;

    /** @param shortest the samples in a window of level 0 */
    AdjacentWindows(int shortest, long samples, int units) {
        this.shortest = shortest;
        int levels = Long.SIZE - Long.numberOfLeadingZeros(samples / shortest) + 1;
        byUnit = new double[units][FIRST_LEVEL + levels * COLUMNS];
        seen = new long[levels];
        lastSum = new double[levels];
        lastTime = new double[levels];
    }

    int shortest() {
        return shortest;
    }

    int levels() {
        return seen.length;
    }

    /** Takes the next window of level 0. */
    void addBatch(int unit, double batchSum, double batchTime) {
        double[] row = byUnit[unit];
        row[SUM] += batchSum;
        row[TIME] += batchTime;
        double sum = batchSum;
        double time = batchTime;
        for (int level = 0; ; level++) {
            double sumBefore = lastSum[level];
            double timeBefore = lastTime[level];
            lastSum[level] = sum;
            lastTime[level] = time;
            if (++seen[level] > 1) {
                int at = column(level);
                row[at + PAIRS]++;
                row[at + SPAN] += (timeBefore + time) / 2;
                row[at + OWN] += (sumBefore * sumBefore + sum * sum) / 2;
                row[at + OWN + 1] += (sumBefore * timeBefore + sum * time) / 2;
                row[at + OWN + 2] += (timeBefore * timeBefore + time * time) / 2;
                row[at + NEXT] += sumBefore * sum;
                row[at + NEXT + 1] += (sumBefore * time + sum * timeBefore) / 2;
                row[at + NEXT + 2] += timeBefore * time;
            }
            if (seen[level] % 2 == 1) {
                return;
            }
            sum += sumBefore;
            time += timeBefore;
        }
    }

    /** Takes what is left after the last whole window of a trace, which counts for the mean alone. */
    void endTrace(int unit, double sum, double time) {
        byUnit[unit][SUM] += sum;
        byUnit[unit][TIME] += time;
        Arrays.fill(seen, 0);
    }

    Moments total() {
        return new Moments(Jackknife.total(byUnit));
    }

    Jackknife spread(ToDoubleFunction<Moments> statistic) {
        return Jackknife.of(byUnit, sums -> statistic.applyAsDouble(new Moments(sums)));
    }

    private static int column(int level) {
        return FIRST_LEVEL + level * COLUMNS;
    }

    /** The sums over some units. Variances are per unit of time. */
    record Moments(double[] sums) {
        /** A difference of moments below this share of them is rounding. */
        private static final double ROUNDING = 1e-12;

        double mean() {
            return sums[SUM] / sums[TIME];
        }

        double pairs(int level) {
            return sums.length == 0 ? 0 : sums[column(level) + PAIRS];
        }

        /** The share of the recorded time that the level's windows cover. */
        double coverage(int level) {
            return sums[column(level) + SPAN] / sums[TIME];
        }

        /** The variance of one window, its ends included. */
        double plainVariance(int level) {
            return centred(level, OWN);
        }

        /** The variance without the ends. */
        double variance(int level) {
            return centred(level, OWN) + 2 * centred(level, NEXT);
        }

        /** The standard error of {@link #variance} for Gaussian sums, by Bartlett's formula. */
        double varianceError(int level) {
            double own = centred(level, OWN);
            double next = centred(level, NEXT);
            return Math.sqrt((6 * own * own + 16 * own * next + 16 * next * next) / pairs(level));
        }

        private double centred(int level, int first) {
            int at = column(level) + first;
            double mean = mean();
            double product = sums[at] - 2 * mean * sums[at + 1] + mean * mean * sums[at + 2];
            return Math.abs(product) > ROUNDING * Math.abs(sums[at]) ? product / sums[column(level) + SPAN] : 0;
        }
    }
}
