package org.timearrow.estimators.markov.counting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Tally;
import org.timearrow.estimators.markov.words.PieceTally;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.linear.Matrices;

/** The order-k estimator for positions and angles: a Gaussian fitted to windows of k increments. */
final class IncrementMoments implements PieceSink {
    private static final int UNITS = 32;
    private static final int SHORTEST_BLOCK_IN_WINDOWS = 10;

    /** Gaussian increments have a kurtosis of 3. */
    private static final double TOLERATED_EXCESS_KURTOSIS = 1;

    private final Layout layout;
    private final int order;
    private final int axes;
    private final int size;

    /** For each unit: the windows, Σx, the upper triangle of Σxxᵀ, then Σx³ and Σx⁴ of the latest increment. */
    private final double[][] sums;

    private final int higherMoments;
    private final double[] window;
    private final double[] previous;
    private int unit;
    private long seen;

    private IncrementMoments(Units units, int order) {
        layout = units.recording().layout();
        this.order = order;
        axes = layout.channels().size();
        size = order * axes;
        higherMoments = 1 + size + size * (size + 1) / 2;
        sums = new double[units.count()][higherMoments + 2 * axes];
        window = new double[size];
        previous = new double[axes];
    }

    static Tally tally(Recording recording, int order) {
        Units units = Units.covering(recording, UNITS, SHORTEST_BLOCK_IN_WINDOWS * (order + 1L));
        IncrementMoments moments = new IncrementMoments(units, order);
        return new PieceTally(units.route(moments), moments::estimate);
    }

    @Override
    public void begin(Piece piece) {
        unit = piece.unit();
        seen = piece.from();
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        for (int at = from; at < to; at++) {
            for (int i = axes; i < size; i++) {
                window[i - axes] = window[i];
            }
            for (int axis = 0; axis < axes; axis++) {
                double position = chunk.values(axis)[at];
                window[size - axes + axis] = position - previous[axis];
                previous[axis] = position;
            }
            if (++seen > order) {
                addWindow(sums[unit]);
            }
        }
    }

    private void addWindow(double[] row) {
        row[0]++;
        int column = 1 + size;
        for (int i = 0; i < size; i++) {
            row[1 + i] += window[i];
            for (int j = i; j < size; j++) {
                row[column++] += window[i] * window[j];
            }
        }
        for (int i = size - axes; i < size; i++) {
            double cube = window[i] * window[i] * window[i];
            row[column++] += cube;
            row[column++] += cube * window[i];
        }
    }

    private GaussianWindow fit(double[] row) {
        double[] mean = new double[size];
        Arrays.setAll(mean, i -> row[1 + i] / row[0]);
        double[][] covariance = new double[size][size];
        int column = 1 + size;
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                covariance[i][j] = row[column++] / row[0] - mean[i] * mean[j];
                covariance[j][i] = covariance[i][j];
            }
            // An axis that never moves, such as z in a flat track, adds nothing with any variance.
            if (mean[i] == 0 && covariance[i][i] == 0) {
                covariance[i][i] = 1;
            }
        }
        return new GaussianWindow(mean, covariance, axes);
    }

    private double rate(double[] row) {
        return fit(row).divergence() / layout.timeCovered(order + 1L);
    }

    private Estimate estimate() {
        double[][] filled = Arrays.stream(sums).filter(row -> row[0] > 0).toArray(double[][]::new);
        double[] total = Jackknife.total(filled);
        double value = rate(total);
        if (!Double.isFinite(value) || Arrays.stream(total).skip(1).allMatch(sum -> sum == 0)) {
            return Estimate.notApplicable("The increments are too few or too regular for a Gaussian fit.");
        }
        double[] leftOut = Arrays.stream(filled)
                .mapToDouble(row -> rate(Matrices.add(new double[][] {total}, -1, new double[][] {row})[0]))
                .toArray();
        double bias = (leftOut.length - 1) * (Arrays.stream(leftOut).sum() / leftOut.length - value);
        Estimate.Builder estimate = BiasedEstimate.of(value, Jackknife.of(leftOut), Math.max(0, bias))
                .detail("order", order)
                .detail("windows", total[0]);
        if (IntStream.range(0, axes).anyMatch(axis -> isFarFromGaussian(total, axis))) {
            estimate.unreliable("The increments are far from Gaussian, so this value may exceed the entropy production;"
                    + " held-out assumes no shape.");
        }
        return estimate.build();
    }

    private boolean isFarFromGaussian(double[] total, int axis) {
        double third = total[higherMoments + 2 * axis] / total[0];
        double fourth = total[higherMoments + 2 * axis + 1] / total[0];
        GaussianWindow fitted = fit(total);
        int index = size - axes + axis;
        double mean = fitted.mean()[index];
        double variance = fitted.covariance()[index][index];
        double central = fourth - 4 * mean * third + 6 * mean * mean * variance + 3 * Math.pow(mean, 4);
        double noise = Math.sqrt(24 / total[0]);
        return fourth > 0 && Math.abs(central / (variance * variance) - 3) > TOLERATED_EXCESS_KURTOSIS + 3 * noise;
    }
}
