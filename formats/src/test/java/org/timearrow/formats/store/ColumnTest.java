package org.timearrow.formats.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packed pages and the computed efficiency, against plain arrays. */
class ColumnTest {
    private static final int ROWS = 5000;

    private static void assertHolds(double[] plain, Values values) {
        for (int row = 0; row < plain.length; row++) {
            assertEquals(plain[row], values.get(row), "row " + row);
        }
        double[] copy = new double[plain.length - 7];
        values.copyTo(7, copy, copy.length);
        assertArrayEquals(Arrays.copyOfRange(plain, 7, plain.length), copy);
        assertEquals(Arrays.stream(plain).anyMatch(Double::isNaN), values.hasHoles());
    }

    private static double[] written(int decimals, long seed) {
        return new SplittableRandom(seed)
                .longs(ROWS, -999_999, 1_000_000)
                .mapToDouble(digits -> Double.parseDouble(digits + "e-" + decimals))
                .toArray();
    }

    /** Values that need a finer scale, or fit none, arrive in the middle of a page that holds a missing one. */
    @ParameterizedTest
    @ValueSource(doubles = {7, 0.12345, 1e-9, 1e-10, Math.PI, 2147483647, -2147483648, -2147483.648, 1e300, 4.9e-324})
    void everyValueComesBackExactly(double odd) {
        for (int decimals : new int[] {0, 3, 9, 12}) {
            double[] plain = written(decimals, decimals);
            plain[2999] = Double.NaN;
            plain[3000] = odd;
            Column column = Column.of(ROWS, row -> plain[row]);
            assertHolds(plain, column);
            plain[100] = odd;
            column.set(100, odd);
            assertHolds(plain, column);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, Double.NaN})
    void theEfficiencyMatchesTheRatioOfEachRow(double odd) {
        double[] donor = written(2, 1);
        double[] acceptor = written(3, 2);
        donor[600] = -acceptor[600];
        acceptor[601] = odd;
        double[] plain = new double[ROWS];
        Arrays.setAll(plain, row -> Math.min(2, Math.max(-1, acceptor[row] / (donor[row] + acceptor[row]))));
        plain[600] = 0;
        assertHolds(plain, new Efficiency(Column.of(ROWS, row -> donor[row]), Column.of(ROWS, row -> acceptor[row])));
    }
}
