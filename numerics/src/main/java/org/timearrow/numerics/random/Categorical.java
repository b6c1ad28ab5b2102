package org.timearrow.numerics.random;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Draws an index in proportion to given weights by Walker's alias method: one random number and no search for each
 * draw, exact up to rounding. It holds no generator, so all traces and threads share one table.
 *
 * @since 0.2
 */
public final class Categorical {
    private final double[] thresholds;
    /** For cell i, its own outcome at 2i and its alias at 2i + 1. */
    private final int[] outcomes;

    /** Takes non-negative weights, at least one positive. An index of weight 0 is never drawn. */
    public Categorical(double[] weights) {
        int[] possible =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        if (possible.length == 0) {
            throw new IllegalArgumentException("no positive weight");
        }
        double total = Arrays.stream(weights).sum();
        thresholds = new double[possible.length];
        outcomes = new int[2 * possible.length];
        Deque<Integer> light = new ArrayDeque<>();
        Deque<Integer> heavy = new ArrayDeque<>();
        for (int cell = 0; cell < possible.length; cell++) {
            thresholds[cell] = weights[possible[cell]] / total * possible.length;
            outcomes[2 * cell] = possible[cell];
            outcomes[2 * cell + 1] = possible[cell];
            (thresholds[cell] < 1 ? light : heavy).push(cell);
        }
        while (!light.isEmpty() && !heavy.isEmpty()) {
            int filled = light.pop();
            int donor = heavy.pop();
            outcomes[2 * filled + 1] = possible[donor];
            thresholds[donor] -= 1 - thresholds[filled];
            (thresholds[donor] < 1 ? light : heavy).push(donor);
        }
    }

    /** Draws one index. */
    public int draw(RandomGenerator random) {
        double point = random.nextDouble() * thresholds.length;
        int cell = (int) point;
        // The sign bit picks the alias without a branch, which the processor could not predict.
        int alias = (int) (Double.doubleToRawLongBits(thresholds[cell] - (point - cell)) >>> 63);
        return outcomes[2 * cell + alias];
    }
}
