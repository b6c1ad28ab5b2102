package org.timearrow.estimators.smooth.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;

/**
 * A single frame with a velocity in it already has a direction, which is no entropy produced. For a particle under a
 * force that adds 2 σ m/γ to the divergence of every window, so each must count two damping times m/γ more.
 */
public final class Inertia {
    private static final int SAMPLES = 200_000;
    private static final int MOST_TRACES = 500;

    /** What is left of the correlation of a free particle's velocity after two damping times. */
    private static final double FORGOTTEN = Math.exp(-2);

    /** The search goes on to this multiple of the last lag with a correlation, since an oscillator's comes back. */
    private static final int PATIENCE = 4;

    private Inertia() {}

    /** The longest time for which an odd signal stays correlated; 0 without one. */
    public static double memory(Recording recording) {
        Layout layout = recording.layout();
        if (layout.odd().isEmpty()) {
            return 0;
        }
        List<Trace> traces = recording.traces().stream().limit(MOST_TRACES).toList();
        List<Chunk> starts = traces.stream()
                .map(trace -> trace.load(layout, SAMPLES / traces.size()))
                .toList();
        return layout.interval()
                * IntStream.range(0, layout.channels().size())
                        .filter(layout::isOdd)
                        .map(channel -> frames(starts.stream()
                                .map(start -> start.values(channel))
                                .toList()))
                        .max()
                        .orElse(0);
    }

    /** Measured against the correlation of neighbouring frames, to which white noise adds nothing. */
    private static int frames(List<double[]> paths) {
        double mean = paths.stream().flatMapToDouble(Arrays::stream).average().orElse(0);
        double[] early = {covariance(paths, mean, 1), covariance(paths, mean, 2)};
        double chance = 4
                * covariance(paths, mean, 0)
                / Math.sqrt(paths.stream().mapToInt(path -> path.length).sum());
        double faint = Math.max(chance, FORGOTTEN * Math.max(Math.abs(early[0]), Math.abs(early[1])));
        int memory = 1;
        for (int lag = 1; lag <= PATIENCE * memory; lag += 1 + lag / 10) {
            memory = Math.abs(covariance(paths, mean, lag)) > faint ? lag + 1 + lag / 10 : memory;
        }
        return memory;
    }

    private static double covariance(List<double[]> paths, double mean, int lag) {
        double sum = 0;
        long pairs = 0;
        for (double[] path : paths) {
            for (int at = lag; at < path.length; at++, pairs++) {
                sum += (path[at] - mean) * (path[at - lag] - mean);
            }
        }
        return sum / (double) Math.max(1, pairs);
    }
}
