package org.timearrow.numerics.random;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Draws from one of several distributions with a single look-up, for inner loops. A row has equally likely cells, and
 * each outcome owns as many whole cells as its probability covers. The few cells left over stand for the fractions
 * that were cut off, which a {@link Categorical} shares out, so a draw is exact up to rounding.
 *
 * @since 0.2
 */
public final class DrawTable {
    /** The whole table should stay in the processor's first cache, as far as the limits for a row allow. */
    private static final int WANTED_CELLS = 8192;

    private static final int NARROWEST_ROW = 256;
    private static final int WIDEST_ROW = 2048;
    private static final short LEFT_OVER = -1;

    private final int width;
    private final int shift;
    private final short[] cells;
    private final Categorical[] fractions;

    /** Takes a row of non-negative weights, at least one positive, for each distribution. */
    public DrawTable(double[]... weights) {
        width = Math.min(WIDEST_ROW, Math.max(NARROWEST_ROW, Integer.highestOneBit(WANTED_CELLS / weights.length)));
        shift = Integer.numberOfTrailingZeros(width);
        cells = new short[weights.length * width];
        Arrays.fill(cells, LEFT_OVER);
        fractions = new Categorical[weights.length];
        Arrays.setAll(fractions, row -> deal(weights[row], row * width));
    }

    /** Deals out the whole cells of a row, and returns the distribution of the cells left over. */
    private Categorical deal(double[] weights, int start) {
        double total = Arrays.stream(weights).sum();
        double[] cutOff = new double[weights.length];
        int dealt = 0;
        for (int outcome = 0; outcome < weights.length; outcome++) {
            double share = weights[outcome] / total * width;
            int whole = outcome <= Short.MAX_VALUE ? (int) share : 0;
            Arrays.fill(cells, start + dealt, start + dealt + whole, (short) outcome);
            dealt += whole;
            cutOff[outcome] = share - whole;
        }
        return new Categorical(dealt < width ? cutOff : weights);
    }

    /**
     * Draws an index from a row.
     *
     * @param bits random in its lowest 16 bits, so that one random number can serve several draws
     * @param random used only for a cell left over
     */
    public int draw(int row, int bits, RandomGenerator random) {
        int outcome = lookUp(row, bits);
        return outcome >= 0 ? outcome : fractions[row].draw(random);
    }

    /** What {@link #draw} gives for these bits, or a negative number if it needs the generator. */
    public int lookUp(int row, int bits) {
        return cells[row << shift | (bits & (width - 1))];
    }
}
