package org.timearrow.estimators.hmm.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;

/**
 * Intervals into which a signal is sorted. Half of the edges are quantiles, which resolve narrow peaks, and half are
 * evenly spaced, which resolve rare levels. The outer bins are open, so an outlier is no more than a rare token.
 *
 * @param edges rising, each midway between two values that occurred
 * @param counts the samples that fell in each bin
 * @param means their mean value
 * @param distinct the number of different values among them
 */
public record Bins(double[] edges, double[] counts, double[] means, int distinct, EdgeIndex index) {
    /** The share of the samples at each end that the evenly spaced edges ignore. */
    private static final double TAIL = 0.0005;

    /** At most {@code limit} bins for channel 0 of these pieces. */
    public static Bins of(List<Chunk> pieces, int limit) {
        double[] sorted = pieces.stream()
                .flatMapToDouble(piece -> Arrays.stream(piece.values(0)))
                .map(value -> value + 0.0) // Makes -0.0 sort with 0.0.
                .sorted()
                .toArray();
        double[] gaps = IntStream.range(1, sorted.length)
                .filter(k -> sorted[k] > sorted[k - 1])
                .mapToDouble(k -> sorted[k - 1] / 2 + sorted[k] / 2)
                .toArray();
        double[] edges = gaps.length < limit ? gaps : spread(sorted, gaps, limit / 2);
        double[] counts = new double[edges.length + 1];
        double[] means = new double[edges.length + 1];
        EdgeIndex index = new EdgeIndex(edges);
        for (double value : sorted) {
            int bin = index.below(value);
            counts[bin]++;
            means[bin] += (value - means[bin]) / counts[bin];
        }
        return new Bins(edges, counts, means, gaps.length + 1, index);
    }

    private static double[] spread(double[] sorted, double[] gaps, int each) {
        int tail = 1 + (int) (TAIL * sorted.length);
        double low = sorted[tail];
        double high = sorted[sorted.length - 1 - tail];
        DoubleStream quantiles =
                IntStream.range(1, each).mapToDouble(k -> sorted[(int) ((long) k * sorted.length / each)]);
        DoubleStream even = IntStream.range(0, each).mapToDouble(k -> low + (high - low) * k / (each - 1));
        EdgeIndex index = new EdgeIndex(gaps);
        // Moving each edge into a gap between values keeps the bins of a digitised signal from being empty.
        return DoubleStream.concat(quantiles, even)
                .map(edge -> gaps[Math.min(index.below(edge), gaps.length - 1)])
                .sorted()
                .distinct()
                .toArray();
    }

    public int size() {
        return counts.length;
    }

    public char[] encode(Chunk piece) {
        double[] values = piece.values(0);
        char[] tokens = new char[values.length];
        for (int t = 0; t < tokens.length; t++) {
            tokens[t] = (char) index.below(values[t]);
        }
        return tokens;
    }

    /** The edge nearest above this share of the samples, or the last. */
    public double quantile(double share) {
        double left = share * Arrays.stream(counts).sum();
        int bin = 0;
        while (bin < edges.length - 1 && counts[bin] < left) {
            left -= counts[bin++];
        }
        return edges[bin];
    }
}
