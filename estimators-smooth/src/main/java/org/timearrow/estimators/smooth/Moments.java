package org.timearrow.estimators.smooth;

import java.util.Arrays;
import java.util.List;

/** The sums of the features φ of windows, and of their products. */
final class Moments {
    /** Features are of order 1, so one that is smaller than this holds nothing but rounding errors. */
    private static final double NEGLIGIBLE_SQUARE = 1e-14;

    private final double[] sums;
    private final double[][] products;
    private double windows;

    Moments(int features) {
        sums = new double[features];
        products = new double[features][];
        Arrays.setAll(products, row -> new double[row + 1]);
    }

    void add(double[] features) {
        windows++;
        for (int i = 0; i < sums.length; i++) {
            double value = features[i];
            double[] row = products[i];
            sums[i] += value;
            for (int j = 0; j < row.length; j++) {
                row[j] += value * features[j];
            }
        }
    }

    /** The moments of all parts but one; of all, if there is none with that index. */
    static Moments without(List<Moments> parts, int omitted) {
        Moments total = new Moments(parts.get(0).sums.length);
        for (int index = 0; index < parts.size(); index++) {
            if (index != omitted) {
                total.include(parts.get(index));
            }
        }
        return total;
    }

    private void include(Moments part) {
        windows += part.windows;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += part.sums[i];
            for (int j = 0; j <= i; j++) {
                products[i][j] += part.products[i][j];
            }
        }
    }

    double windows() {
        return windows;
    }

    /**
     * The weights θ = 2 ⟨φφᵀ⟩⁻¹ ⟨φ⟩ of the chosen features, by rising index. Of all their combinations, θ·φ has the
     * best ratio of mean to scatter, and where the arrow of time is faint it is the closest to the log-likelihood ratio.
     */
    double[] weights(int[] chosen) {
        int size = chosen.length;
        double[][] factor = new double[size][];
        double[] weights = new double[size];
        double ridge = 1 / (windows + 1);
        for (int i = 0; i < size; i++) {
            double[] source = products[chosen[i]];
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++) {
                row[j] = (source[chosen[j]] - dot(row, factor[j], j)) / factor[j][j];
            }
            double diagonal = source[chosen[i]] * (1 + ridge) + NEGLIGIBLE_SQUARE * (windows + 1);
            row[i] = Math.sqrt(diagonal - dot(row, row, i));
            factor[i] = row;
            weights[i] = (2 * sums[chosen[i]] - dot(row, weights, i)) / row[i];
        }
        for (int i = size - 1; i >= 0; i--) {
            weights[i] /= factor[i][i];
            for (int j = 0; j < i; j++) {
                weights[j] -= factor[i][j] * weights[i];
            }
        }
        return weights;
    }

    /** Σ θ·φ. */
    double sum(int[] chosen, double[] weights) {
        double sum = 0;
        for (int i = 0; i < chosen.length; i++) {
            sum += weights[i] * sums[chosen[i]];
        }
        return sum;
    }

    /** Σ (θ·φ)². */
    double squares(int[] chosen, double[] weights) {
        double sum = 0;
        for (int i = 0; i < chosen.length; i++) {
            for (int j = 0; j <= i; j++) {
                sum += (i == j ? 1 : 2) * weights[i] * weights[j] * products[chosen[i]][chosen[j]];
            }
        }
        return sum;
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
