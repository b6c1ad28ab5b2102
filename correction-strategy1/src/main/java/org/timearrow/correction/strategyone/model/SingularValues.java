package org.timearrow.correction.strategyone.model;

import java.util.Arrays;
import org.timearrow.numerics.linear.Matrices;

/**
 * Singular values by one-sided Jacobi rotations (Hestenes): once the rows are orthogonal, they are their lengths. The
 * library's decomposition is one long method, which Java's compiler takes more than a second over.
 */
final class SingularValues {
    /** Rows are orthogonal when their cosine is below this; their lengths are then off by its square. */
    private static final double ORTHOGONAL = 1e-14;

    /** Convergence is quadratic, and takes about ten sweeps. Only rows of rounding errors never settle. */
    private static final int MOST_SWEEPS = 40;

    private SingularValues() {}

    /** The ratio of the largest to the smallest, for a matrix with no more rows than columns. */
    static double condition(double[][] matrix) {
        double[][] rows = Matrices.copy(matrix);
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
            turned = false;
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < i; j++) {
                    turned |= turn(rows[i], rows[j]);
                }
            }
        }
        var squares =
                Arrays.stream(rows).mapToDouble(row -> Matrices.dot(row, row)).summaryStatistics();
        return Math.sqrt(squares.getMax() / squares.getMin());
    }

    /** Makes two rows orthogonal, unless they are. */
    private static boolean turn(double[] a, double[] b) {
        double aa = Matrices.dot(a, a);
        double bb = Matrices.dot(b, b);
        double ab = Matrices.dot(a, b);
        if (!(Math.abs(ab) > ORTHOGONAL * Math.sqrt(aa * bb))) {
            return false;
        }
        double cotangentOfDouble = (bb - aa) / (2 * ab);
        double tangent = 1 / (cotangentOfDouble + Math.copySign(Math.hypot(1, cotangentOfDouble), cotangentOfDouble));
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        for (int k = 0; k < a.length; k++) {
            double first = a[k];
            a[k] = cosine * (first - tangent * b[k]);
            b[k] = cosine * (b[k] + tangent * first);
        }
        return true;
    }
}
