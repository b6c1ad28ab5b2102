package org.timearrow.numerics.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class DrawTableTest {
    private static final int PATTERNS = 1 << 16;

    /** Every pattern of bits once, so that only the cells left over are random. */
    private static double[] shares(DrawTable table, int row, int outcomes, int rounds) {
        RandomGenerator random = new SplittableRandom(row);
        double[] shares = new double[outcomes];
        for (int bits = 0; bits < rounds * PATTERNS; bits++) {
            shares[table.draw(row, bits, random)] += 1.0 / rounds / PATTERNS;
        }
        return shares;
    }

    @Test
    void eachRowFollowsItsWeightsEvenWhereTheyAreSmallerThanACell() {
        double[][] weights = {{1, 2, 0, 4}, {0, 1e-4, 1, 3e-5}, {0, 0, 5e-300, 0}, {1e6, 1e6, 1e6, 1e6}};
        DrawTable table = new DrawTable(weights);
        int rounds = 100;
        for (int row = 0; row < weights.length; row++) {
            double[] shares = shares(table, row, 4, rounds);
            double total = Arrays.stream(weights[row]).sum();
            for (int outcome = 0; outcome < 4; outcome++) {
                double p = weights[row][outcome] / total;
                // At most one cell in 256 of an outcome is left to chance.
                double error = Math.sqrt(Math.min(p, 1.0 / 256) / rounds / PATTERNS);
                assertEquals(p, shares[outcome], 5 * error, "row " + row + ", outcome " + outcome);
            }
        }
    }

    @Test
    void outcomesMayOutnumberTheCells() {
        double[] weights = new double[40_000];
        Arrays.fill(weights, 1);
        weights[39_999] = 39_999;
        double[] shares = shares(new DrawTable(weights), 0, weights.length, 4);
        assertEquals(0.5, shares[39_999], 5 * Math.sqrt(0.25 / 4 / PATTERNS));
        assertEquals(0.25, Arrays.stream(shares, 0, 20_000).sum(), 5 * Math.sqrt(0.1875 / 4 / PATTERNS));
    }
}
