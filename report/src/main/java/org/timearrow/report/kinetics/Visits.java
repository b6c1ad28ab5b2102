package org.timearrow.report.kinetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.hidden.FittedModel;
import org.timearrow.report.data.StatePaths;

/** The stays in each state, collected from state paths. */
final class Visits {
    /** The signal is counted in so many bins, which reach 6 noise widths to either side of the state's level. */
    private static final int BINS = 96;

    private static final double REACH = 6;

    /** A change of state, with the mean signal of the stay before it and of the one after, and the samples in the shorter. */
    record Jump(int from, int to, double before, double after, int shorter) {}

    private final Layout layout;
    private final StatePaths paths;
    private final List<List<Double>> durations;
    private final double[][] signals;
    private final List<Jump> jumps = new ArrayList<>();

    Visits(Layout layout, StatePaths paths) {
        this.layout = layout;
        this.paths = paths;
        durations = Stream.<List<Double>>generate(ArrayList::new)
                .limit(paths.names().size())
                .toList();
        signals = new double[durations.size()][BINS];
    }

    /** A stay that the start or the end of the chunk cuts short has no duration, unless the files list it as a dwell. */
    void add(Chunk chunk) {
        int[] path = paths.of(chunk);
        double before = 0;
        int lasted = 0;
        for (int from = 0, to; from < path.length; from = to) {
            double sum = 0;
            for (to = from; to < path.length && path[to] == path[from]; to++) {
                sum += layout.kind().hasSymbols() ? chunk.symbols()[to] : chunk.values(0)[to];
            }
            if (from > 0) {
                jumps.add(new Jump(path[from - 1], path[from], before, sum / (to - from), Math.min(lasted, to - from)));
            }
            if (layout.kind() == Kind.DWELLS || (from > 0 && to < path.length)) {
                durations.get(path[from]).add(duration(chunk, from, to));
            }
            before = sum / (to - from);
            lasted = to - from;
        }
        paths.model().filter(FittedModel::isContinuous).ifPresent(model -> {
            for (int at = 0; at < path.length; at++) {
                double z = (chunk.values(0)[at] - model.levels()[path[at]]) / model.widths()[path[at]];
                signals[path[at]][(int) Math.max(0, Math.min(BINS - 1, (z / REACH + 1) * BINS / 2))]++;
            }
        });
    }

    private double duration(Chunk chunk, int from, int to) {
        if (layout.kind().hasFrames()) {
            return (to - from) * layout.interval();
        }
        double[] times = chunk.times();
        return layout.kind() == Kind.DWELLS
                ? Arrays.stream(times, from, to).sum()
                : (times[to] + times[to - 1] - times[from] - times[from - 1]) / 2;
    }

    /** In rising order. */
    double[] durations(int state) {
        return durations.get(state).stream()
                .mapToDouble(Double::doubleValue)
                .filter(time -> time > 0)
                .sorted()
                .toArray();
    }

    /** The frames of a state in each bin of the signal. */
    double[] signal(int state) {
        return signals[state];
    }

    List<Jump> jumps() {
        return jumps;
    }
}
