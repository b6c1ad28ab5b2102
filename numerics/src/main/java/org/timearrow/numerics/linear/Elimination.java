package org.timearrow.numerics.linear;

import org.apache.commons.math3.linear.SingularMatrixException;

/**
 * Gaussian elimination with partial pivoting, on whole rows. A jackknife solves thousands of small systems, and the
 * library's version, which goes entry by entry, takes several times as long.
 */
final class Elimination {
    private Elimination() {}

    static double[][] solve(double[][] a, double[][] b) {
        int size = a.length;
        // Ends with U on and above the diagonal, and below it the multiples of earlier rows that were added.
        double[][] factors = Matrices.copy(a);
        double[][] x = Matrices.copy(b);
        for (int column = 0; column < size; column++) {
            int pivot = pivot(factors, column);
            swap(factors, column, pivot);
            swap(x, column, pivot);
            RowCombination.addCombination(x[column], factors[column], x, 0, column);
            for (int row = column + 1; row < size; row++) {
                eliminate(factors[row], factors[column], column);
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            // The solved rows are kept negated, so that this too is an addition.
            RowCombination.addCombination(x[row], factors[row], x, row + 1, size);
            divide(x[row], -factors[row][row]);
        }
        for (double[] row : x) {
            divide(row, -1);
        }
        return x;
    }

    private static int pivot(double[][] rows, int column) {
        int best = column;
        for (int row = column + 1; row < rows.length; row++) {
            if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) {
                best = row;
            }
        }
        if (Math.abs(rows[best][column]) < Double.MIN_NORMAL) {
            throw new SingularMatrixException();
        }
        return best;
    }

    private static void eliminate(double[] row, double[] pivotRow, int column) {
        if (row[column] != 0) {
            double multiple = -row[column] / pivotRow[column];
            row[column] = multiple;
            for (int j = column + 1; j < row.length; j++) {
                row[j] += multiple * pivotRow[j];
            }
        }
    }

    private static void divide(double[] row, double divisor) {
        for (int j = 0; j < row.length; j++) {
            // Adding 0 turns −0 into 0, which would otherwise show in results.
            row[j] = row[j] / divisor + 0.0;
        }
    }

    private static void swap(double[][] rows, int one, int other) {
        double[] held = rows[one];
        rows[one] = rows[other];
        rows[other] = held;
    }
}
