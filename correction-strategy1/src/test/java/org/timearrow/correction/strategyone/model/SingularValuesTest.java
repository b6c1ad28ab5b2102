package org.timearrow.correction.strategyone.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Jacobi rotations against the library's decomposition. */
class SingularValuesTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "3, 7", "20, 20", "64, 64"})
    void theConditionMatches(int rows, int columns) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] a = new double[rows][];
        Arrays.setAll(a, row -> random.doubles(columns, -1, 1).toArray());
        double expected = new SingularValueDecomposition(MatrixUtils.createRealMatrix(a)).getConditionNumber();
        assertEquals(expected, SingularValues.condition(a), 1e-11 * expected);
    }

    @Test
    void dependentRowsHaveNoUsableCondition() {
        assertTrue(SingularValues.condition(new double[][] {{0.3, 0.7}, {0.3, 0.7}}) > 1e14);
        assertTrue(SingularValues.condition(new double[][] {{1, 0, 0}, {0.1, 0.3, 0.6}, {0.55, 0.15, 0.3}}) > 1e14);
    }
}
