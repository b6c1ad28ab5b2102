package org.timearrow.numerics.linear;

/** The inner loop of products and solutions. */
final class RowCombination {
    private RowCombination() {}

    /**
     * Adds Σ weights[k] × rows[k] for k from {@code from} up to but excluding {@code to}, in that order. Rows
     * of weight 0 cost nothing. The others go four at a time, because starting a loop costs as much as a short row.
     */
    static void addCombination(double[] sum, double[] weights, double[][] rows, int from, int to) {
        for (int first = next(weights, from, to); first < to; ) {
            int second = next(weights, first + 1, to);
            int third = next(weights, second + 1, to);
            int fourth = next(weights, third + 1, to);
            double w1 = weights[first];
            double w2 = second < to ? weights[second] : 0;
            double w3 = third < to ? weights[third] : 0;
            double w4 = fourth < to ? weights[fourth] : 0;
            double[] r1 = rows[first];
            double[] r2 = rows[second < to ? second : first];
            double[] r3 = rows[third < to ? third : first];
            double[] r4 = rows[fourth < to ? fourth : first];
            for (int j = 0; j < sum.length; j++) {
                sum[j] = sum[j] + w1 * r1[j] + w2 * r2[j] + w3 * r3[j] + w4 * r4[j];
            }
            first = next(weights, fourth + 1, to);
        }
    }

    private static int next(double[] weights, int from, int to) {
        int k = from;
        while (k < to && weights[k] == 0) {
            k++;
        }
        return k;
    }
}
