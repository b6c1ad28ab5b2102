package org.timearrow.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.SplittableRandom;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast kernels against the library's plain ones. */
class MatricesTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** About a third of the entries off the antidiagonal are 0, so rows are skipped and pivots must be sought. */
    private RealMatrix matrix(int rows, int columns) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.setEntry(i, j, i + j != rows - 1 && random.nextInt(3) == 0 ? 0 : random.nextGaussian());
            }
        }
        return matrix;
    }

    private static void assertClose(RealMatrix expected, double[][] actual, double share) {
        for (int i = 0; i < actual.length; i++) {
            assertArrayEquals(expected.getRow(i), actual[i], share * expected.getNorm());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 8, 20, 41})
    void productsAndSolutionsMatch(int size) {
        RealMatrix a = matrix(size, size);
        RealMatrix b = matrix(size, size + 3);
        assertClose(a.multiply(b), Matrices.multiply(a.getData(), b.getData()), 1e-15);
        assertClose(new LUDecomposition(a).getSolver().solve(b), Matrices.solve(a.getData(), b.getData()), 1e-12);
    }

    @Test
    void onlyAnExactlySingularSystemIsRefused() {
        assertThrows(SingularMatrixException.class, () -> Matrices.inverse(new double[][] {{1, 2}, {2, 4}}));
        assertArrayEquals(new double[] {0x1p900, 0}, Matrices.inverse(new double[][] {{0x1p-900, 0}, {0, 1}})[0]);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 9, 18, 38})
    void theSeriesMatchesTermByTerm(int terms) {
        RealMatrix a = matrix(6, 6);
        RealMatrix term = MatrixUtils.createRealIdentityMatrix(6);
        RealMatrix sum = term;
        for (int power = 1; power <= terms; power++) {
            term = term.multiply(a).scalarMultiply(1.0 / power);
            sum = sum.add(term);
        }
        assertClose(sum, Matrices.series(a.getData(), terms), 1e-14);
    }
}
