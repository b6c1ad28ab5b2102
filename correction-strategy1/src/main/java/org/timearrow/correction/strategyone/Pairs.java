package org.timearrow.correction.strategyone;

import java.util.Arrays;
import java.util.List;
import org.timearrow.numerics.linear.Matrices;

/**
 * How often each symbol (row) is followed by each other (column) a fixed number of samples later.
 *
 * @param overlap how many of the counted pairs span any one moment
 * @param counts the sum over the blocks
 * @param blocks the counts of independent parts of the recording; none for unlimited data
 */
record Pairs(int lag, int overlap, double[][] counts, List<double[][]> blocks) {
    /** The number of pairs that stands for unlimited data: its sampling noise lies just above rounding. */
    static final double UNLIMITED = 1e14;

    double total() {
        return sum(counts);
    }

    /** The number of pairs that do not overlap. Taking this as the sample size errs on the safe side. */
    double independent() {
        return total() / overlap;
    }

    double[][] frequencies() {
        return Matrices.scale(counts, 1 / total());
    }

    boolean isUnlimited() {
        return blocks.isEmpty();
    }

    /** Whether no block holds half of the pairs, so that leaving one out is a small change. */
    boolean allowsJackknife() {
        double half = total() / 2;
        return !isUnlimited() && blocks.stream().allMatch(block -> sum(block) < half);
    }

    /** The counts without one block; the list of blocks stays as it is. */
    Pairs without(int block) {
        return new Pairs(lag, overlap, Matrices.add(counts, -1, blocks.get(block)), blocks);
    }

    static double sum(double[][] table) {
        return Arrays.stream(rowSums(table)).sum();
    }

    static double[] rowSums(double[][] table) {
        return Arrays.stream(table).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    }

    /** The table as one row. */
    static double[] flat(double[][] table) {
        int width = table[0].length;
        double[] cells = new double[table.length * width];
        for (int i = 0; i < table.length; i++) {
            System.arraycopy(table[i], 0, cells, i * width, width);
        }
        return cells;
    }
}
