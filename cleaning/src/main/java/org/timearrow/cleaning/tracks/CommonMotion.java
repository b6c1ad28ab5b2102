package org.timearrow.cleaning.tracks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;

/**
 * Tests whether simultaneous steps of different tracks are correlated. The statistic is the sum of their products, each
 * track freed of its mean step and scaled to unit size. Its variance is that under a random sign for each track, which
 * allows for noise, blur and confinement within a track.
 *
 * @param freedom the number of simultaneous displacements that the sum rests on, which says how skewed it is
 */
record CommonMotion(double sum, double variance, double freedom) {
    static final CommonMotion NONE = new CommonMotion(0, 0, 0);

    /** Displacements of one track that lie more blocks apart are taken to be independent. */
    private static final int LAGS = 6;

    /** The scaled displacements of a track by axis, from this block of the movie on. */
    private record Displacements(int first, double[][] values) {}

    /** For displacements over blocks of so many steps, in a movie whose tracks fit into memory. */
    static CommonMotion of(Movie movie, Layout layout, int block) {
        int blocks = (int) (movie.steps() / block);
        long margin = movie.steps() % block / 2;
        List<Displacements> tracks = movie.tracks().stream()
                .flatMap(track -> displacements(track, layout, block, margin).stream())
                .toList();
        int axes = axes(layout);
        int[] present = new int[blocks];
        tracks.forEach(
                track -> IntStream.range(0, track.values()[0].length).forEach(t -> present[track.first() + t]++));
        double sum = 0;
        double variance = 0;
        for (int axis = 0; axis < axes; axis++) {
            sum += overPairs(tracks, blocks, axis, -1, 0);
            for (int other = 0; other < axes; other++) {
                for (int lag = 0; lag <= LAGS; lag++) {
                    variance += (lag == 0 ? 2 : 4) * overPairs(tracks, blocks, axis, other, lag);
                }
            }
        }
        return new CommonMotion(
                sum,
                variance,
                (double) axes
                        * (double) Arrays.stream(present).filter(n -> n > 1).count());
    }

    /** FRET is tested by its efficiency, and the first channels of a vector stand for all. */
    private static int axes(Layout layout) {
        return layout.kind() == Kind.FRET ? 1 : Math.min(3, layout.channels().size());
    }

    private static Optional<Displacements> displacements(Movie.Track track, Layout layout, int block, long margin) {
        int first = (int) -Math.floorDiv(margin - track.start(), block);
        int count = (int) Math.floorDiv(track.last() - margin, block) - first;
        if (count < 2) {
            return Optional.empty();
        }
        Chunk frames = track.trace().load(layout, Integer.MAX_VALUE);
        int offset = (int) (margin + (long) first * block - track.start());
        double[][] values = new double[axes(layout)][count];
        double squares = 0;
        for (int axis = 0; axis < values.length; axis++) {
            double[] x = frames.values(axis);
            double mean = (x[offset + count * block] - x[offset]) / count;
            Arrays.setAll(values[axis], t -> x[offset + (t + 1) * block] - x[offset + t * block] - mean);
            squares += StatUtils.sumSq(values[axis]);
        }
        for (double[] axis : values) {
            MathArrays.scaleInPlace(squares > 0 ? Math.sqrt(count / squares) : 0, axis);
        }
        return Optional.of(new Displacements(first, values));
    }

    /** Σ p_i(t) p_j(t) over times and pairs i ≠ j; p is the displacement, times a later one if that axis is given. */
    private static double overPairs(List<Displacements> tracks, int blocks, int axis, int laterAxis, int lag) {
        double[] sums = new double[blocks];
        double own = 0;
        for (Displacements track : tracks) {
            double[] values = track.values()[axis];
            for (int t = 0; t + lag < values.length; t++) {
                double p = laterAxis < 0 ? values[t] : values[t] * track.values()[laterAxis][t + lag];
                sums[track.first() + t] += p;
                own += p * p;
            }
        }
        return Arrays.stream(sums).map(sum -> sum * sum).sum() - own;
    }

    CommonMotion plus(CommonMotion other) {
        return new CommonMotion(sum + other.sum, variance + other.variance, freedom + other.freedom);
    }

    /** One-sided, from a χ² distribution with the same standard score. */
    double pValue() {
        return sum > 0 && variance > 0 && freedom > 0
                ? Gamma.regularizedGammaQ(freedom / 2, (freedom + sum * Math.sqrt(2 * freedom / variance)) / 2)
                : 1;
    }
}
