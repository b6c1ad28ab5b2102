package org.timearrow.numerics.linear;

import java.util.Arrays;

/**
 * Dense arithmetic on small matrices held as arrays of rows. No method changes its arguments.
 *
 * @since 0.2
 */
public final class Matrices {
    /** Terms of the exponential series; at a norm of 1/2 the next is below 1e-22. */
    private static final int SERIES_TERMS = 18;

    private Matrices() {}

    /** The identity matrix. */
    public static double[][] identity(int size) {
        double[][] result = new double[size][size];
        for (int i = 0; i < size; i++) {
            result[i][i] = 1;
        }
        return result;
    }

    /** A copy that shares no row. */
    public static double[][] copy(double[][] a) {
        double[][] result = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            result[i] = a[i].clone();
        }
        return result;
    }

    /** The transpose of a matrix with at least one row. */
    public static double[][] transpose(double[][] a) {
        double[][] result = new double[a[0].length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a[i].length; j++) {
                result[j][i] = a[i][j];
            }
        }
        return result;
    }

    /** factor × a. */
    public static double[][] scale(double[][] a, double factor) {
        double[][] result = copy(a);
        for (double[] row : result) {
            for (int j = 0; j < row.length; j++) {
                row[j] *= factor;
            }
        }
        return result;
    }

    /** a + factor × b. */
    public static double[][] add(double[][] a, double factor, double[][] b) {
        double[][] result = copy(a);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a[i].length; j++) {
                result[i][j] += factor * b[i][j];
            }
        }
        return result;
    }

    /** The matrix product a b. */
    public static double[][] multiply(double[][] a, double[][] b) {
        double[][] result = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            result[i] = multiply(a[i], b);
        }
        return result;
    }

    /** A row vector times a matrix. */
    public static double[] multiply(double[] row, double[][] a) {
        double[] result = new double[a[0].length];
        RowCombination.addCombination(result, row, a, 0, row.length);
        return result;
    }

    /** A matrix times a column vector. */
    public static double[] multiply(double[][] a, double[] column) {
        double[] result = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            result[i] = dot(a[i], column);
        }
        return result;
    }

    /** The sum of the entries, in their order. */
    public static double sum(double[] entries) {
        double sum = 0;
        for (double entry : entries) {
            sum += entry;
        }
        return sum;
    }

    /** The scalar product, over the length of a. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The largest sum of absolute values in a row. */
    public static double norm(double[][] a) {
        double largest = 0;
        for (double[] row : a) {
            double sum = 0;
            for (double entry : row) {
                sum += Math.abs(entry);
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }

    /**
     * The x with a x = b. Only an exactly zero pivot is refused, so the result does not depend on units; judge the
     * condition yourself where it is in doubt.
     *
     * @throws IllegalArgumentException at such a pivot
     */
    public static double[][] solve(double[][] a, double[][] b) {
        return Elimination.solve(a, b);
    }

    /** The column vector x with a x = b; see {@link #solve(double[][], double[][])}. */
    public static double[] solve(double[][] a, double[] b) {
        return transpose(solve(a, transpose(new double[][] {b})))[0];
    }

    /** The inverse; see {@link #solve(double[][], double[][])}. */
    public static double[][] inverse(double[][] a) {
        return solve(a, identity(a.length));
    }

    /** The lower triangular L with L Lᵀ = a, for a positive semi-definite a. A flat direction gets a zero column. */
    public static double[][] choleskyFactor(double[][] a) {
        double[][] lower = new double[a.length][a.length];
        for (int j = 0; j < a.length; j++) {
            double pivot = a[j][j] - dot(lower[j], lower[j]);
            if (pivot > 1e-14 * a[j][j]) {
                double root = Math.sqrt(pivot);
                for (int i = j + 1; i < a.length; i++) {
                    lower[i][j] = (a[i][j] - dot(lower[i], lower[j])) / root;
                }
                lower[j][j] = root;
            }
        }
        return lower;
    }

    /** The exponential, by scaling and squaring. For a generator, {@link Generators#propagator} is more accurate. */
    public static double[][] exp(double[][] a) {
        int halvings = halvings(norm(a));
        double[][] result = series(scale(a, Math.scalb(1.0, -halvings)), SERIES_TERMS);
        for (int i = 0; i < halvings; i++) {
            result = multiply(result, result);
        }
        return result;
    }

    /** How often a norm must be halved to reach 1/2 or less. */
    static int halvings(double norm) {
        return Math.max(0, Math.getExponent(norm) + 2);
    }

    /** The exponential series up to the given power. */
    static double[][] series(double[][] a, int terms) {
        double[] coefficients = new double[terms + 1];
        coefficients[0] = 1;
        for (int power = 1; power <= terms; power++) {
            coefficients[power] = coefficients[power - 1] / power;
        }
        return polynomial(a, coefficients);
    }

    /**
     * Σ coefficients[k] aᵏ, as a polynomial in aˢ whose coefficients are polynomials in a (Paterson and Stockmeyer).
     * That takes about 2 √degree products, and subtracts nothing.
     */
    public static double[][] polynomial(double[][] a, double[] coefficients) {
        int span = (int) Math.ceil(Math.sqrt(coefficients.length));
        double[][][] powers = new double[span + 1][][];
        powers[0] = identity(a.length);
        for (int power = 1; power <= span; power++) {
            powers[power] = multiply(a, powers[power - 1]);
        }
        double[][] sum = new double[a.length][a.length];
        double[][] rowOfEach = new double[span][];
        for (int first = (coefficients.length - 1) / span * span; first >= 0; first -= span) {
            sum = multiply(sum, powers[span]);
            double[] weights = Arrays.copyOfRange(coefficients, first, first + span);
            for (int i = 0; i < a.length; i++) {
                for (int power = 0; power < span; power++) {
                    rowOfEach[power] = powers[power][i];
                }
                RowCombination.addCombination(sum[i], weights, rowOfEach, 0, span);
            }
        }
        return sum;
    }
}
