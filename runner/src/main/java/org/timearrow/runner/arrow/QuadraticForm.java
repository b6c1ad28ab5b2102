package org.timearrow.runner.arrow;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.linear.Matrices;

/**
 * Q = (Σ g)ᵀ (Σ g gᵀ + ridge)⁻¹ (Σ g) over the features g of the units: Hotelling's statistic with the scatter taken
 * about zero, so that the signs of the units change nothing but the sums (Efron 1969, Eaton and Efron 1970).
 */
final class QuadraticForm {
    /** The ridge for each further feature, where each has a sum of squares equal to the number of units. */
    private static final double RIDGE = 2;

    /** Beside the largest feature of its family, one this small holds nothing but rounding errors. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Pinelis (1994): under random signs, Q has at most 2e³/9 times the tail of χ². */
    private static final double PINELIS = 4.47;

    /** The features of each unit, whitened so that Q is the squared length of their sum. */
    private final double[][] rows;

    private final double[] total;
    private final double[] scales;
    private final double[][] factor;
    private final double mean;
    private final double variance;
    private final double freedom;

    QuadraticForm(double[][] features) {
        int size = features[0].length;
        double[] norms = new double[size];
        Arrays.setAll(
                norms,
                k -> Math.sqrt(Arrays.stream(features)
                                .mapToDouble(row -> row[k] * row[k])
                                .sum()
                        / features.length));
        double floor = NEGLIGIBLE * Arrays.stream(norms).max().orElse(0);
        scales = Arrays.stream(norms).map(norm -> norm > floor ? 1 / norm : 0).toArray();
        double[][] scaled = Arrays.stream(features).map(this::scaled).toArray(double[][]::new);
        factor =
                Matrices.choleskyFactor(Matrices.add(gram(scaled), RIDGE * (size - 1) + 1e-6, Matrices.identity(size)));
        rows = Arrays.stream(features).map(this::whitened).toArray(double[][]::new);
        total = Jackknife.total(rows);
        // The cumulants of Q under random signs are those of a Gaussian form without its diagonal.
        double[][] gram = gram(rows);
        double[] powers = {0, traceOfProduct(gram, gram), traceOfProduct(gram, Matrices.multiply(gram, gram))};
        for (double[] row : rows) {
            double own = Matrices.dot(row, row);
            powers[0] += own;
            powers[1] -= own * own;
            powers[2] += 2 * own * own * own - 3 * own * Matrices.dot(row, Matrices.multiply(row, gram));
        }
        mean = powers[0];
        variance = 2 * powers[1];
        freedom =
                powers[2] > 0 ? Math.max(0.5, Math.min(1000, Math.pow(powers[1], 3) / (powers[2] * powers[2]))) : 1000;
    }

    /** The form of a family, unless no choice of signs could change it. */
    static Optional<QuadraticForm> of(double[][] features) {
        return features.length < 2 || features[0].length == 0
                ? Optional.empty()
                : Optional.of(new QuadraticForm(features)).filter(form -> form.variance > 1e-9);
    }

    private static double[][] gram(double[][] rows) {
        return Matrices.multiply(Matrices.transpose(rows), rows);
    }

    private static double traceOfProduct(double[][] symmetric, double[][] other) {
        return IntStream.range(0, other.length)
                .mapToDouble(k -> Matrices.dot(symmetric[k], other[k]))
                .sum();
    }

    private double[] scaled(double[] features) {
        double[] scaled = new double[features.length];
        Arrays.setAll(scaled, k -> features[k] * scales[k]);
        return scaled;
    }

    private double[] whitened(double[] features) {
        double[] scaled = scaled(features);
        double[] result = new double[scaled.length];
        for (int k = 0; k < result.length; k++) {
            result[k] = (scaled[k] - Matrices.dot(factor[k], result)) / factor[k][k];
        }
        return result;
    }

    double[][] rows() {
        return rows;
    }

    double[] total() {
        return total;
    }

    double observed() {
        return Matrices.dot(total, total);
    }

    /** The features of any unit, projected on the direction in which these units agree. */
    double critic(double[] features) {
        return Matrices.dot(total, whitened(features));
    }

    /** Roughly −ln P(Q ≥ value), by Pearson's three moments and Wilson and Hilferty's root. It only ranks the families. */
    double surprise(double value) {
        double spread = 2 / (9 * freedom);
        double z =
                (Math.cbrt(1 + (value - mean) * Math.sqrt(2 / (freedom * variance))) - 1 + spread) / Math.sqrt(spread);
        return z * Math.abs(z) / 2;
    }

    /** An upper bound of the p-value, which holds however far out in the tail. */
    double tailBound() {
        return PINELIS * Gamma.regularizedGammaQ(Math.min(total.length, rows.length) / 2.0, observed() / 2);
    }

    /** The squared ratio of the arrow to its noise, less what chance may add. Unlike Q, it grows without a ceiling. */
    double strength() {
        double hotelling = observed() / Math.max(1e-6, 1 - observed() / rows.length);
        return Math.max(0, hotelling - mean - 2 * Math.sqrt(variance));
    }
}
