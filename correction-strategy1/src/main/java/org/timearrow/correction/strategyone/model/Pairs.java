package org.timearrow.correction.strategyone.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.timearrow.numerics.linear.Matrices;

/**
 * How often each symbol (row) is followed by each other (column) a fixed number of samples later.
 *
 * @param overlap how many of the counted pairs span any one moment
 * @param counts the sum over the blocks
 * @param blocks the counts of independent parts of the recording; none for unlimited data
 */
public record Pairs(int lag, int overlap, double[][] counts, List<double[][]> blocks) {
    /** The number of pairs that stands for unlimited data: its sampling noise lies just above rounding. */
    public static final double UNLIMITED = 1e14;

    /** From a table for each block, at [first × symbols + second]; empty if they hold no pair. */
    public static Optional<Pairs> counted(int lag, int overlap, int symbols, long[][] tables) {
        List<double[][]> blocks = new ArrayList<>();
        double[][] sum = new double[symbols][symbols];
        for (long[] table : tables) {
            double[][] block = new double[symbols][symbols];
            for (int first = 0; first < symbols; first++) {
                for (int second = 0; second < symbols; second++) {
                    block[first][second] = (double) table[first * symbols + second];
                    sum[first][second] += block[first][second];
                }
            }
            blocks.add(block);
        }
        return sum(sum) > 0 ? Optional.of(new Pairs(lag, overlap, sum, blocks)) : Optional.empty();
    }

    public double total() {
        return sum(counts);
    }

    /** The number of pairs that do not overlap. Taking this as the sample size errs on the safe side. */
    public double independent() {
        return total() / overlap;
    }

    public double[][] frequencies() {
        return Matrices.scale(counts, 1 / total());
    }

    public boolean isUnlimited() {
        return blocks.isEmpty();
    }

    /** Whether no block holds half of the pairs, so that leaving one out is a small change. */
    public boolean allowsJackknife() {
        double half = total() / 2;
        return !isUnlimited() && blocks.stream().allMatch(block -> sum(block) < half);
    }

    /** The counts without one block; the list of blocks stays as it is. */
    public Pairs without(int block) {
        return new Pairs(lag, overlap, Matrices.add(counts, -1, blocks.get(block)), blocks);
    }

    static double sum(double[][] table) {
        return Matrices.sum(rowSums(table));
    }

    static double[] rowSums(double[][] table) {
        double[] sums = new double[table.length];
        for (int row = 0; row < sums.length; row++) {
            sums[row] = Matrices.sum(table[row]);
        }
        return sums;
    }

    /** The table as one row. */
    public static double[] flat(double[][] table) {
        int width = table[0].length;
        double[] cells = new double[table.length * width];
        for (int i = 0; i < table.length; i++) {
            System.arraycopy(table[i], 0, cells, i * width, width);
        }
        return cells;
    }
}
