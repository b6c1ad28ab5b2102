package org.timearrow.runner.hidden;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;

/**
 * The tracks of a recording in memory, or the starts of some if it is long.
 *
 * @param apart where the tracks move together, the same tracks without their common motion; otherwise none
 */
record TrackSample(Layout layout, List<Chunk> tracks, List<Chunk> apart) {
    private static final int MOST_FRAMES = 1 << 20;

    /** A track may have this many frames, however many others there are. */
    private static final int AMPLE_TRACK = 4096;

    /** The pieces of one track, which starts in this frame of its movie. */
    private record Run(Optional<Path> movie, long start, List<Chunk> pieces) {}

    private record Joint(Optional<Path> file, String molecule, long sample) {}

    static TrackSample of(Recording recording) {
        Layout layout = recording.layout();
        boolean grouped = recording.traces().stream()
                .anyMatch(trace -> trace.origin().group().isPresent());
        int longest = Math.max(
                AMPLE_TRACK,
                recording.samples() <= MOST_FRAMES
                        ? MOST_FRAMES
                        : MOST_FRAMES / recording.traces().size());
        List<Run> runs = new ArrayList<>();
        // Slices of time cut a track into pieces that share a frame. They are found by that frame, and joined again.
        Map<Joint, Run> byLastFrame = new HashMap<>();
        long frames = 0;
        for (Trace trace : recording.traces()) {
            if (trace.length() > 1 && frames < MOST_FRAMES) {
                Chunk piece = trace.load(layout, longest);
                frames += piece.capacity();
                TraceOrigin origin = trace.origin();
                Run run = byLastFrame.remove(new Joint(origin.file(), origin.molecule(), origin.firstSample()));
                if (run == null) {
                    run = new Run(origin.file(), grouped ? firstFrame(origin, layout) : 0, new ArrayList<>());
                    runs.add(run);
                }
                run.pieces.add(piece);
                if (grouped) {
                    byLastFrame.put(
                            new Joint(origin.file(), origin.molecule(), origin.firstSample() + piece.capacity() - 1),
                            run);
                }
            }
        }
        List<Chunk> tracks =
                runs.stream().map(run -> joined(run.pieces, layout)).toList();
        return new TrackSample(layout, tracks, grouped ? withoutCommonMotion(runs, tracks, layout) : List.of());
    }

    private static long firstFrame(TraceOrigin origin, Layout layout) {
        return origin.startTime().isPresent()
                ? Math.round(origin.startTime().getAsDouble() / layout.interval())
                : origin.firstSample();
    }

    private static Chunk joined(List<Chunk> pieces, Layout layout) {
        Chunk track = Chunk.of(
                layout,
                1 + pieces.stream().mapToInt(piece -> piece.capacity() - 1).sum());
        int at = 0;
        for (Chunk piece : pieces) {
            piece.copyTo(0, track, at, piece.capacity());
            at += piece.capacity() - 1;
        }
        return track;
    }

    /** Takes from each step the mean of all steps in its frame. */
    private static List<Chunk> withoutCommonMotion(List<Run> runs, List<Chunk> tracks, Layout layout) {
        record Frame(Optional<Path> movie, long number) {}
        int axes = layout.channels().size();
        Map<Frame, double[]> sums = new HashMap<>();
        BiFunction<Run, Integer, double[]> sumsAt =
                (run, at) -> sums.computeIfAbsent(new Frame(run.movie, run.start + at), unused -> new double[axes + 1]);
        for (int index = 0; index < runs.size(); index++) {
            Chunk track = tracks.get(index);
            for (int at = 1; at < track.capacity(); at++) {
                double[] sum = sumsAt.apply(runs.get(index), at);
                for (int axis = 0; axis < axes; axis++) {
                    sum[axis] += track.values(axis)[at] - track.values(axis)[at - 1];
                }
                sum[axes]++;
            }
        }
        List<Chunk> apart = new ArrayList<>();
        for (int index = 0; index < runs.size(); index++) {
            Chunk track = tracks.get(index);
            Chunk own = Chunk.of(layout, track.capacity());
            for (int at = 1; at < track.capacity(); at++) {
                double[] sum = sumsAt.apply(runs.get(index), at);
                for (int axis = 0; axis < axes; axis++) {
                    double step = track.values(axis)[at] - track.values(axis)[at - 1];
                    own.values(axis)[at] = own.values(axis)[at - 1] + (step - sum[axis] / sum[axes]);
                }
            }
            apart.add(own);
        }
        return apart;
    }

    /** The steps after which two displacements share neither a frame's noise nor the instrument's memory. */
    int gap(HiddenEvidence.Reach reach) {
        return (int) Math.min(
                MOST_FRAMES, Math.max(1, Math.ceil((2 * reach.time() + layout.exposure()) / layout.interval() - 1e-6)));
    }

    /** Adds to the sum the displacement of a track between two of its frames. */
    static double[] plusDisplacement(double[] sum, Chunk track, int from, int to) {
        Arrays.setAll(sum, axis -> sum[axis] + track.values(axis)[to] - track.values(axis)[from]);
        return sum;
    }
}
