package org.timearrow.correction.strategyone.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.timearrow.numerics.linear.Matrices;

/**
 * The principal logarithm by inverse scaling and squaring (Higham, Functions of Matrices, chapter 11). It uses no
 * eigenvectors, so repeated and defective eigenvalues do no harm.
 */
public final class MatrixLogarithm {
    /** Square roots are taken until the matrix is this near to the identity. */
    private static final double NEAR_IDENTITY = 0.75;

    /**
     * The coefficients of 2 artanh(z) / z in z². That close, Z has a norm of 0.6 at most, and the next term is below
     * 1e-17.
     */
    private static final double[] ARTANH =
            IntStream.range(0, 36).mapToDouble(k -> 2.0 / (2 * k + 1)).toArray();

    private static final int MOST_ITERATIONS = 60;
    private static final double LARGEST_RESIDUAL = 1e-9;

    private MatrixLogarithm() {}

    /** Empty if an eigenvalue is zero or negative: then no real principal logarithm exists. */
    public static Optional<double[][]> of(double[][] matrix) {
        double[][] root = matrix;
        int roots = 0;
        while (!(distance(root, Matrices.identity(matrix.length)) <= NEAR_IDENTITY)) {
            Optional<double[][]> next = squareRoot(root);
            if (next.isEmpty() || ++roots > MOST_ITERATIONS) {
                return Optional.empty();
            }
            root = next.get();
        }
        double[][] logarithm = Matrices.scale(series(root), Math.scalb(1.0, roots));
        return distance(Matrices.exp(logarithm), matrix) <= LARGEST_RESIDUAL * Matrices.norm(matrix)
                ? Optional.of(logarithm)
                : Optional.empty();
    }

    /** The Denman–Beavers iteration, which never settles if an eigenvalue lies on the negative axis. */
    private static Optional<double[][]> squareRoot(double[][] matrix) {
        double[][] root = matrix;
        double[][] inverseRoot = Matrices.identity(matrix.length);
        try {
            for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
                double[][] next = mean(root, Matrices.inverse(inverseRoot));
                inverseRoot = mean(inverseRoot, Matrices.inverse(root));
                // Convergence is quadratic, so the error that remains is the square of this step.
                if (distance(next, root) <= 1e-10 * Matrices.norm(next)) {
                    return Optional.of(next);
                }
                root = next;
            }
            return Optional.empty();
        } catch (SingularMatrixException e) {
            return Optional.empty();
        }
    }

    /** log A = 2 artanh Z, with Z = (A + I)⁻¹ (A − I). */
    private static double[][] series(double[][] matrix) {
        double[][] identity = Matrices.identity(matrix.length);
        double[][] z = Matrices.solve(Matrices.add(matrix, 1, identity), Matrices.add(matrix, -1, identity));
        return Matrices.multiply(z, Matrices.polynomial(Matrices.multiply(z, z), ARTANH));
    }

    private static double[][] mean(double[][] a, double[][] b) {
        return Matrices.scale(Matrices.add(a, 1, b), 0.5);
    }

    private static double distance(double[][] a, double[][] b) {
        return Matrices.norm(Matrices.add(a, -1, b));
    }
}
