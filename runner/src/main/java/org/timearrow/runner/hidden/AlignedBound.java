package org.timearrow.runner.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.heldout.Calibration;
import org.timearrow.numerics.heldout.Critic;
import org.timearrow.numerics.heldout.CrossFitting;
import org.timearrow.numerics.heldout.Training;
import org.timearrow.numerics.heldout.Window;
import org.timearrow.numerics.heldout.Windows;

/**
 * The held-out bound on tracks that each run their own way. Every part of a track is projected on the direction of its
 * other parts, beyond a gap. Its own ends must have no say, or free diffusion would seem to run forward.
 */
final class AlignedBound {
    private static final int MOST_PARTS = 8;
    private static final int AMPLE_PART = 16;
    private static final int TRAINING_SAMPLES = 100_000;
    private static final int LONGEST_WINDOW = 512;

    /** Displacements under these shares of the typical one are played down, since for a stepping motor they are noise. */
    private static final List<Double> KNEES = List.of(0.0, 0.5, 1.0);

    /** Turns the lower half of a 95 % interval into that of a one-sided 95 % limit: 1.645 / 1.960. */
    private static final double ONE_SIDED = 0.84;

    private AlignedBound() {}

    /** The one-sided 95 % lower limit, or 0. */
    static double limit(TrackSample sample, HiddenEvidence.Reach reach, long seed) {
        // An estimated response is a guess, and too short a one would raise the limit.
        double response = reach.declared() ? reach.time() : 2 * reach.time();
        Layout line = sample.layout().toBuilder()
                .kind(Kind.POSITION)
                .channels(List.of("along"))
                .hasForce(false)
                .response(response)
                .build();
        List<Trace> parts = new ArrayList<>();
        for (int track = 0; track < sample.tracks().size(); track++) {
            for (Chunk part : aligned(sample.tracks().get(track), sample, sample.gap(reach), line)) {
                parts.add(Trace.of("track " + (track + 1), part));
            }
        }
        Estimate bound = CrossFitting.of(Recording.of(line, parts), EstimationContext.of(seed))
                .learningFrom(TRAINING_SAMPLES)
                .estimate(AlignedBound::learn, (critics, estimate) -> {});
        double value = bound.value().orElse(0);
        return bound.status() == Status.OK
                ? Math.max(0, value - ONE_SIDED * (value - bound.low().orElseThrow()))
                : 0;
    }

    private static List<Chunk> aligned(Chunk track, TrackSample sample, int gap, Layout line) {
        int last = track.capacity() - 1;
        int count = Math.max(2, Math.min(MOST_PARTS, last / AMPLE_PART));
        List<Chunk> parts = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int from = (int) ((long) last * index / count);
            int to = (int) ((long) last * (index + 1) / count);
            double[] direction = new double[sample.layout().channels().size()];
            TrackSample.plusDisplacement(direction, track, 0, Math.max(0, from - gap));
            TrackSample.plusDisplacement(direction, track, Math.min(last, to + gap), last);
            double length = MathArrays.safeNorm(direction);
            // A part without a direction stays at rest, so that its time still counts.
            Chunk part = Chunk.of(line, to - from + 1);
            for (int axis = 0; axis < direction.length && length > 0; axis++) {
                for (int at = from; at <= to; at++) {
                    part.values(0)[at - from] +=
                            direction[axis] / length * (track.values(axis)[at] - track.values(axis)[from]);
                }
            }
            Arrays.setAll(part.times(), at -> track.times()[from + at]);
            parts.add(part);
        }
        return parts;
    }

    private static Optional<Advance> learn(Training training) {
        List<double[]> paths = training.chunks().map(part -> part.values(0)).toList();
        List<Advance> candidates = new ArrayList<>();
        for (int steps = 1; steps <= LONGEST_WINDOW && fits(paths, steps); steps += 1 + steps / 3) {
            Window window = new Window(steps + 1, (steps + 1) / 2, false);
            double[] advances = paths.stream()
                    .flatMapToDouble(path -> Arrays.stream(advances(path, window.in(path.length, false))))
                    .toArray();
            double typical = Math.sqrt(StatUtils.sumSq(advances) / advances.length);
            for (double knee : typical > 0 ? KNEES : List.<Double>of()) {
                candidates.add(Advance.calibrated(window, knee * typical, advances, training.layout()));
            }
        }
        return candidates.stream().max(Comparator.comparingDouble(Advance::merit));
    }

    /** A window must fit half of the frames, or it judges a select few. */
    private static boolean fits(List<double[]> paths, int steps) {
        return paths.stream()
                        .mapToLong(path -> path.length > steps ? path.length : -path.length)
                        .sum()
                > 0;
    }

    private static double[] advances(double[] path, Windows windows) {
        return IntStream.range(0, windows.count())
                .map(windows::start)
                .mapToDouble(start -> path[start + windows.length() - 1] - path[start])
                .toArray();
    }

    /**
     * A rising function of the displacement over a window. It can only reward motion that agrees with the rest of the
     * track, and not the return of a tethered particle, which that choice of direction brings about.
     */
    private record Advance(Window window, double knee, double scale, Calibration.Response response, double merit)
            implements Critic {
        static Advance calibrated(Window window, double knee, double[] advances, Layout layout) {
            double[] raw = Arrays.stream(advances)
                    .map(advance -> played(advance, knee))
                    .toArray();
            double size = Math.sqrt(StatUtils.sumSq(raw) / raw.length);
            // For Gaussian steps the best gain is 2 mean / variance; this stays finite for steps that hardly vary.
            double scale = 2 * Math.max(StatUtils.mean(raw) / size, 1 / Math.sqrt(raw.length)) / size;
            double weight = window.hop() / (window.samples() - 1.0);
            Calibration calibration = new Calibration(scale * size, weight);
            Arrays.stream(raw).forEach(value -> calibration.add(scale * value));
            Calibration.Response response = calibration.best();
            return new Advance(
                    window,
                    knee,
                    scale,
                    response,
                    response.worth() / (weight * raw.length * layout.timeCovered(window.samples())));
        }

        private static double played(double advance, double knee) {
            return advance == 0 ? 0 : advance / (1 + knee / advance * knee / advance);
        }

        @Override
        public double[] of(Chunk piece, Windows windows) {
            return Arrays.stream(advances(piece.values(0), windows))
                    .map(advance -> scale * played(advance, knee))
                    .map(raw -> Double.isNaN(raw) ? 0 : response.of(raw))
                    .toArray();
        }
    }
}
