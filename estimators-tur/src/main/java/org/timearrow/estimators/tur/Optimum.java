package org.timearrow.estimators.tur;

import java.util.Arrays;
import org.timearrow.numerics.linear.Matrices;

/** The most precise combination of several currents. */
final class Optimum {
    private Optimum() {}

    /**
     * The weights covariance⁻¹ × means. A current without variance gets no weight.
     *
     * @param ridge the share by which each variance is raised; it tames combinations that hardly vary
     */
    static double[] weights(double[] means, double[][] covariance, double ridge) {
        int size = means.length;
        double[] scale = new double[size];
        Arrays.setAll(scale, a -> covariance[a][a] > 0 ? 1 / Math.sqrt(covariance[a][a]) : 0);
        double[][] correlation = new double[size][size];
        double[] scaled = new double[size];
        for (int a = 0; a < size; a++) {
            scaled[a] = scale[a] * means[a];
            for (int b = 0; b < size; b++) {
                correlation[a][b] = a == b ? 1 + ridge : scale[a] * covariance[a][b] * scale[b];
            }
        }
        double[] weights = size == 0 ? scaled : Matrices.solve(correlation, scaled);
        Arrays.setAll(weights, a -> weights[a] * scale[a]);
        return weights;
    }

    /** The weights divided by the largest. If all are 0 no current is better than another, and the first is taken. */
    static double[] normalised(double[] weights) {
        double largest = Arrays.stream(weights).map(Math::abs).max().orElse(0);
        double[] result = new double[weights.length];
        Arrays.setAll(result, a -> largest > 0 ? weights[a] / largest : a == 0 ? 1 : 0);
        return result;
    }
}
