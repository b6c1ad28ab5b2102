package org.timearrow.runner.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.linear.Matrices;

/**
 * Tests whether tracks keep their direction. At equilibrium without inertia, two displacements of equal duration have
 * a mean cosine of at most 0, however the particle is confined and whatever its noise. For free diffusion each cosine
 * has a mean of 0 given all earlier ones, so their sum is a martingale and its own squares give its error.
 */
final class Persistence {
    private static final int FEWEST_PAIRS = 32;

    /** The mean cosine that the faint tail of a response may leave, and that is therefore no evidence. */
    private static final double TOLERATED = 0.01;

    private Persistence() {}

    /** Tracks that move together must persist without their common motion too. */
    static OptionalDouble pValue(TrackSample sample, HiddenEvidence.Reach reach) {
        OptionalDouble own = pValue(sample.tracks(), sample, reach);
        return sample.apart().isEmpty() || own.isEmpty()
                ? own
                : OptionalDouble.of(Math.max(
                        own.getAsDouble(), pValue(sample.apart(), sample, reach).orElse(1)));
    }

    /**
     * A known response leaves every longer duration to test. Otherwise only the longest that the tracks allow counts,
     * with a gap as long, which no smoothing reaches unless it spans a third of a track.
     */
    private static OptionalDouble pValue(List<Chunk> tracks, TrackSample sample, HiddenEvidence.Reach reach) {
        int gap = sample.gap(reach);
        int axes = sample.layout().channels().size();
        if (reach.declared()) {
            double[] each = IntStream.iterate(
                            gap, block -> pairs(tracks, block, gap) >= FEWEST_PAIRS, block -> 2 * block)
                    .mapToDouble(block -> pValue(tracks, axes, block, gap))
                    .toArray();
            return Arrays.stream(each).map(p -> Math.min(1, each.length * p)).min();
        }
        return IntStream.iterate(
                        gap, block -> pairs(tracks, block, block) >= FEWEST_PAIRS, block -> block + 1 + block / 8)
                .max()
                .stream()
                .mapToDouble(block -> pValue(tracks, axes, block, block))
                .findAny();
    }

    private static long pairs(List<Chunk> tracks, int block, int gap) {
        return tracks.stream().mapToLong(track -> pairs(track, block, gap)).sum();
    }

    private static int pairs(Chunk track, int block, int gap) {
        return Math.max(0, (track.capacity() - 1 - gap) / block - 1);
    }

    private static double pValue(List<Chunk> tracks, int axes, int block, int gap) {
        double sum = 0;
        double squares = 0;
        for (Chunk track : tracks) {
            int pairs = pairs(track, block, gap);
            int start = (track.capacity() - 1 - gap - (pairs + 1) * block) / 2;
            for (int pair = 0; pair < pairs; pair++, start += block) {
                double[] early = TrackSample.plusDisplacement(new double[axes], track, start, start + block);
                double[] late = TrackSample.plusDisplacement(
                        new double[axes], track, start + block + gap, start + 2 * block + gap);
                double cosine =
                        Matrices.dot(early, late) / Math.sqrt(Matrices.dot(early, early) * Matrices.dot(late, late));
                if (Double.isFinite(cosine)) {
                    sum += cosine - TOLERATED;
                    squares += cosine * cosine;
                }
            }
        }
        // On a line the cosines are ±1, and their sum moves in steps of 2.
        return squares > 0 ? Erf.erfc((sum - 1.0 / axes) / Math.sqrt(2 * squares)) / 2 : 1;
    }
}
