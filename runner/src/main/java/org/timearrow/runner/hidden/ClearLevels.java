package org.timearrow.runner.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.runner.scale.TimeScale;

/**
 * Thresholds between the levels of a signal, where few samples lie near them. Each frame is classed by itself, which
 * keeps equilibrium dwells a mixture of exponentials whatever the noise; hysteresis or a fitted path would not.
 *
 * @param scale the smoothing that the levels need
 * @param doubt the samples near a threshold, as a share of those in the smaller class beside it
 */
record ClearLevels(TimeScale scale, double[] thresholds, double doubt) {
    private static final int SAMPLES = 50_000;
    private static final int MOST_TRACES = 200;
    private static final int MOST_LEVELS = 4;
    private static final int ROUNDS = 20;

    /** In frames. */
    private static final List<Double> WIDTHS = List.of(0.0, 1.5, 3.0, 6.0);

    /** Near is within this share of the distance between the levels. */
    private static final double NEAR = 0.1;

    /** Levels 4 standard deviations apart have this doubt; one bell cut in two has 0.25. */
    private static final double MOST_DOUBT = 0.09;

    /** Under this doubt, noise breaks too few dwells for smoothing to be worth its time. */
    private static final double LITTLE_DOUBT = 0.005;

    static Optional<ClearLevels> of(Recording recording) {
        Layout layout = recording.layout();
        int skip = 1 + (recording.traces().size() - 1) / MOST_TRACES;
        List<Trace> some = IntStream.iterate(
                        0, index -> index < recording.traces().size(), index -> index + skip)
                .mapToObj(recording.traces()::get)
                .toList();
        List<Trace> starts = some.stream()
                .map(trace -> Trace.of("", trace.load(layout, SAMPLES / some.size())))
                .toList();
        Optional<ClearLevels> best = Optional.empty();
        for (double width : WIDTHS) {
            TimeScale scale = new TimeScale(width * layout.interval());
            double[] sorted = starts.stream()
                    .flatMapToDouble(start -> Arrays.stream(
                            scale.of(start, layout, false).load(layout, SAMPLES).values(0)))
                    .sorted()
                    .toArray();
            Optional<ClearLevels> found = IntStream.rangeClosed(2, sorted.length == 0 ? 0 : MOST_LEVELS)
                    .mapToObj(levels -> split(sorted, levels, scale))
                    .filter(levels -> levels.doubt < MOST_DOUBT)
                    .reduce((fewer, more) -> more);
            if (best.isPresent() && found.filter(best.get()::isMuchWorseThan).isEmpty()) {
                break;
            }
            best = found;
        }
        return best;
    }

    private boolean isMuchWorseThan(ClearLevels other) {
        return doubt > Math.max(LITTLE_DOUBT, 2 * other.doubt);
    }

    /** Lloyd's algorithm with medians, from levels spread over the range. */
    private static ClearLevels split(double[] sorted, int count, TimeScale scale) {
        double low = sorted[sorted.length / 200];
        double high = sorted[sorted.length - 1 - sorted.length / 200];
        double[] levels = IntStream.range(0, count)
                .mapToDouble(level -> low + (high - low) * (level + 0.5) / count)
                .toArray();
        double[] thresholds = new double[count - 1];
        int[] ends = new int[count + 1];
        ends[count] = sorted.length;
        for (int round = 0; round < ROUNDS; round++) {
            for (int cut = 0; cut < thresholds.length; cut++) {
                thresholds[cut] = (levels[cut] + levels[cut + 1]) / 2;
                ends[cut + 1] = below(sorted, thresholds[cut]);
            }
            Arrays.setAll(
                    levels,
                    level -> ends[level] < ends[level + 1]
                            ? sorted[(ends[level] + ends[level + 1]) / 2]
                            : levels[level]);
        }
        double doubt = 0;
        for (int cut = 0; cut < thresholds.length; cut++) {
            double reach = NEAR * (levels[cut + 1] - levels[cut]);
            int near = below(sorted, thresholds[cut] + reach) - below(sorted, thresholds[cut] - reach);
            doubt = Math.max(doubt, (near + 1.0) / Math.min(ends[cut + 1] - ends[cut], ends[cut + 2] - ends[cut + 1]));
        }
        return new ClearLevels(scale, thresholds, doubt);
    }

    /** How many of the sorted values lie below the limit. */
    static int below(double[] sorted, double limit) {
        int from = 0;
        for (int to = sorted.length; from < to; ) {
            int middle = (from + to) >>> 1;
            if (sorted[middle] < limit) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }

    Sojourns sojourns(Recording recording, long seed) {
        return new Sojourns(
                scale.of(recording, 0, seed),
                (chunk, sample) -> below(thresholds, chunk.values(0)[sample]),
                2 * scale.width());
    }
}
