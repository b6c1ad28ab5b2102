package org.timearrow.numerics.heldout;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.timearrow.api.estimate.Estimate;

/**
 * The standard error of a statistic, from its values with one unit left out at a time.
 *
 * @param units how many there were; fewer than two give a standard error of NaN
 * @since 0.2
 */
public record Jackknife(double standardError, int units) {
    /** From the statistic without unit 0, without unit 1, and so on. */
    public static Jackknife of(double[] leftOut) {
        int count = leftOut.length;
        double mean = Arrays.stream(leftOut).sum() / count;
        double squares = Arrays.stream(leftOut)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Jackknife(count < 2 ? Double.NaN : Math.sqrt(squares * (count - 1) / count), count);
    }

    /** For a statistic of sums, such as counts, with one row of sums for each unit. */
    public static Jackknife of(double[][] sums, ToDoubleFunction<double[]> statistic) {
        double[] total = total(sums);
        return of(Arrays.stream(sums)
                .mapToDouble(row -> {
                    double[] rest = new double[total.length];
                    Arrays.setAll(rest, column -> total[column] - row[column]);
                    return statistic.applyAsDouble(rest);
                })
                .toArray());
    }

    /** The sum of the rows. */
    public static double[] total(double[][] sums) {
        double[] total = new double[sums.length == 0 ? 0 : sums[0].length];
        for (double[] row : sums) {
            for (int column = 0; column < total.length; column++) {
                total[column] += row[column];
            }
        }
        return total;
    }

    /** Whether there were enough units, and the statistic was finite without each of them. */
    public boolean isKnown() {
        return Double.isFinite(standardError);
    }

    /** Half the width of the two-sided 95 % interval, by Student's t. The error must be known. */
    public double halfWidth() {
        return standardError * new TDistribution(null, units - 1.0).inverseCumulativeProbability(0.975);
    }

    /** Starts an estimate with this standard error and its interval, or with a warning if the error is unknown. */
    public Estimate.Builder around(double value) {
        if (!isKnown()) {
            return Estimate.of(value).unreliable("There is too little data for a standard error.");
        }
        double half = halfWidth();
        return Estimate.of(value).standardError(standardError).interval(value - half, value + half);
    }
}
