package org.timearrow.estimators.hmm.fit;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Gradient tables for use in one evaluation after another, by any thread. New ones would make the heap grow, and its
 * fresh memory can cost as much as the passes.
 */
final class SpareTables {
    private final Queue<double[]> spare = new ConcurrentLinkedQueue<>();

    /** A table of zeros. */
    double[] take(int length) {
        double[] table = spare.poll();
        if (table == null || table.length != length) {
            return new double[length];
        }
        Arrays.fill(table, 0);
        return table;
    }

    void giveBack(double[] table) {
        spare.add(table);
    }
}
