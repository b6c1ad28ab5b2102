package org.timearrow.estimators.hmm.data;

import java.util.Arrays;

/** Counts the edges below a value. An even grid over the edges leaves next to none to be compared with it. */
final class EdgeIndex {
    private static final int CELLS = 4096;

    /** With an infinite one at the end, which stops every search. */
    private final double[] edges;

    private final double low;
    private final double cellsPerUnit;

    /** For each cell, the number of edges in earlier ones. */
    private final int[] earlier = new int[CELLS + 1];

    EdgeIndex(double[] rising) {
        edges = Arrays.copyOf(rising, rising.length + 1);
        edges[rising.length] = Double.POSITIVE_INFINITY;
        low = edges[0];
        cellsPerUnit = rising.length < 2 ? 0 : (CELLS - 2) / (rising[rising.length - 1] - low);
        for (double edge : rising) {
            earlier[cell(edge) + 1]++;
        }
        for (int cell = 1; cell < CELLS; cell++) {
            earlier[cell] += earlier[cell - 1];
        }
    }

    /** Never falls as the value rises, whatever the rounding; so an edge in an earlier cell is below the value. */
    private int cell(double value) {
        return Math.max(0, Math.min(CELLS - 1, (int) ((value - low) * cellsPerUnit)));
    }

    int below(double value) {
        int count = earlier[cell(value)];
        while (edges[count] < value) {
            count++;
        }
        return count;
    }
}
