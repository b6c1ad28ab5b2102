package org.timearrow.estimators.smooth.linear;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.timearrow.numerics.linear.Matrices;

/**
 * The change of coordinates that gives a covariance C = L Lᵀ unit size in every direction.
 *
 * @param factor L
 * @param inverse L⁻¹
 */
record Whitening(double[][] factor, double[][] inverse) {
    /** Keeps signals that add up to a constant, such as shares of the light, from making C singular. */
    private static final double LEAST_RIDGE = 1e-9;

    /** For a covariance of so many steps. A signal that is constant or overflows is left as it is. */
    static Whitening of(double[][] covariance, double steps) {
        double ridge = LEAST_RIDGE + Math.pow(covariance.length / steps, 2);
        double[] spreads = new double[covariance.length];
        Arrays.setAll(spreads, i -> Math.sqrt(covariance[i][i]));
        double[][] padded = new double[spreads.length][spreads.length];
        for (int i = 0; i < padded.length; i++) {
            for (int j = 0; j < padded.length; j++) {
                double size = spreads[i] * spreads[j];
                boolean usable = size > 0 && Double.isFinite(size);
                padded[i][j] = !usable ? (i == j ? 1 : 0) : covariance[i][j] * (i == j ? 1 + ridge : 1);
            }
        }
        double[][] factor = Matrices.choleskyFactor(padded);
        for (int i = 0; i < factor.length; i++) {
            factor[i][i] = factor[i][i] > 0 ? factor[i][i] : Math.sqrt(padded[i][i]);
        }
        return new Whitening(factor, Matrices.inverse(factor));
    }

    /** C⁻¹. */
    double[][] precision() {
        return Matrices.multiply(Matrices.transpose(inverse), inverse);
    }

    /** left × middle × rightᵀ. */
    static double[][] sandwich(double[][] left, double[][] middle, double[][] right) {
        return Matrices.multiply(Matrices.multiply(left, middle), Matrices.transpose(right));
    }

    /** The decomposition of a matrix in which whatever has overflowed counts as 0. */
    static SingularValueDecomposition decomposed(double[][] matrix) {
        double[][] finite = Arrays.stream(matrix)
                .map(row -> Arrays.stream(row)
                        .map(entry -> Double.isFinite(entry) ? entry : 0)
                        .toArray())
                .toArray(double[][]::new);
        return new SingularValueDecomposition(new Array2DRowRealMatrix(finite, false));
    }
}
