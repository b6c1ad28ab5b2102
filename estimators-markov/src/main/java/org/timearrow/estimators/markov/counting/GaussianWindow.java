package org.timearrow.estimators.markov.counting;

import java.util.stream.IntStream;
import org.timearrow.numerics.linear.Matrices;

/** The Gaussian law of consecutive increments, stacked with the oldest first and each with all its axes. */
record GaussianWindow(double[] mean, double[][] covariance, int axes) {
    /** Below this share of its variance, an increment is fixed by the others up to rounding. */
    private static final double DEGENERATE = 1e-10;

    /** The divergence from the reversed window, whose increments change order and sign; NaN if it has no density. */
    double divergence() {
        int size = mean.length;
        double[][] lower = Matrices.choleskyFactor(covariance);
        double[][] difference = new double[size][size];
        for (int i = 0; i < size; i++) {
            if (!(lower[i][i] * lower[i][i] > DEGENERATE * (covariance[i][i] + mean[i] * mean[i]))) {
                return Double.NaN;
            }
            for (int j = 0; j < size; j++) {
                difference[i][j] = covariance[mirror(i)][mirror(j)] - covariance[i][j];
                difference[i][j] += (mean[i] + mean[mirror(i)]) * (mean[j] + mean[mirror(j)]);
            }
        }
        // Both windows have the same determinant, which leaves ½ tr C⁻¹ (C̃ − C + Δ Δᵀ).
        double[][] ratio = Matrices.solve(covariance, difference);
        return Math.max(
                0, IntStream.range(0, size).mapToDouble(i -> ratio[i][i]).sum() / 2);
    }

    private int mirror(int index) {
        return mean.length - axes - index / axes * axes + index % axes;
    }
}
