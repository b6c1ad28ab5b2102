package org.timearrow.estimators.markov.letters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The levels that leave the least variance within them: k-means in one dimension, solved exactly on a histogram. */
public final class Clustering {
    private static final int BINS = 128;

    /** Values beyond this quantile on either side cannot stretch the histogram far, so spikes get no level. */
    private static final double TAIL = 0.02;

    /** The number and the sum of the values in the first i occupied bins, in units of the range. */
    private final double[] counts = new double[BINS + 1];

    private final double[] sums = new double[BINS + 1];
    private double low;
    private double range;
    private int bins;

    /** Summarises the values, which it sorts. */
    public Clustering(double[] values) {
        if (values.length == 0) {
            return;
        }
        Arrays.sort(values);
        int last = values.length - 1;
        int tail = (int) (TAIL * values.length);
        double bulk = values[last - tail] - values[tail];
        low = bulk > 0 ? Math.max(values[0], values[tail] - bulk) : values[0];
        range = (bulk > 0 ? Math.min(values[last], values[last - tail] + bulk) : values[last]) - low;
        int previous = -1;
        for (double value : values) {
            double scaled = range > 0 ? Math.max(0, Math.min(1, (value - low) / range)) : 0;
            int bin = Math.min(BINS - 1, (int) (scaled * BINS));
            if (bin != previous) {
                previous = bin;
                bins++;
                counts[bins] = counts[bins - 1];
                sums[bins] = sums[bins - 1];
            }
            counts[bins]++;
            sums[bins] += scaled;
        }
    }

    /** At most this many levels: fewer if the values take fewer. */
    public Levels levels(int wanted) {
        int count = Math.min(wanted, bins);
        int[][] start = lastLevelStarts(count);
        List<Double> boundaries = new ArrayList<>();
        int to = bins;
        for (int level = count - 1; level > 0; level--) {
            int from = start[level][to];
            boundaries.add(0, low + range * (mean(start[level - 1][from], from) + mean(from, to)) / 2);
            to = from;
        }
        return new Levels(List.copyOf(boundaries));
    }

    /** Entry [level][to]: where that level starts in the best split of the first {@code to} bins that ends with it. */
    private int[][] lastLevelStarts(int count) {
        int[][] start = new int[count][bins + 1];
        double[] explained = new double[bins + 1];
        for (int level = 0; level < count; level++) {
            for (int to = bins; to > level; to--) {
                double best = -1;
                for (int from = level; from < (level == 0 ? 1 : to); from++) {
                    double total = explained[from] + mean(from, to) * (sums[to] - sums[from]);
                    if (total > best) {
                        best = total;
                        start[level][to] = from;
                    }
                }
                explained[to] = best;
            }
        }
        return start;
    }

    private double mean(int from, int to) {
        return (sums[to] - sums[from]) / (counts[to] - counts[from]);
    }
}
