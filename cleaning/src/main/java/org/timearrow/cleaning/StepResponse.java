package org.timearrow.cleaning;

import org.timearrow.api.data.Kind;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.timearrow.api.data.Recording;

/**
 * Finds the mark of a causal low-pass filter: steps up and steps down alike begin abruptly and end in a short tail. An
 * exposure or a zero-phase filter blurs both sides of a step equally.
 */
final class StepResponse {
    private static final int SAMPLES = 1_000_000;
    private static final List<Integer> LAGS = List.of(1, 2, 4);

    /** A change of this many standard deviations is a step. */
    private static final double STEP = 4;

    /** A filter's tail is over after this many lags. A slow creep after a jump, as in adaptation, is not. */
    private static final int SETTLED = 5;

    /** The tail, less the onset, as a share of the step. */
    private static final double SMALLEST_TAIL = 0.03;

    private static final double SIGNIFICANT_Z = 3;

    /** The steps in one direction. */
    private static final class Tails {
        private int steps;
        private double early;
        private double earlySquares;
        private double late;

        void add(double earlyTail, double lateTail) {
            double clipped = Math.max(-1, Math.min(1, earlyTail));
            steps++;
            early += clipped;
            earlySquares += clipped * clipped;
            late += Math.max(-1, Math.min(1, lateTail));
        }

        boolean lookFiltered() {
            return early > SMALLEST_TAIL * steps && early > SIGNIFICANT_Z * Math.sqrt(earlySquares) && late < early / 2;
        }
    }

    private final int lag;
    private final Tails up = new Tails();
    private final Tails down = new Tails();

    private StepResponse(int lag) {
        this.lag = lag;
    }

    /** The obstacle, if the steps of channel 0 look filtered. */
    static Optional<String> find(Recording recording) {
        Kind kind = recording.layout().kind();
        List<StepResponse> responses = LAGS.stream().map(StepResponse::new).toList();
        Excerpts.of(recording, SAMPLES)
                .forEach(frames -> responses.forEach(response -> response.add(frames.values(0))));
        return responses.stream().anyMatch(response -> response.looksFiltered(kind))
                ? Optional.of("Steps up and steps down both start abruptly and end in a short tail, as they do behind a"
                        + " low-pass filter or a slow detector. Record with a wider bandwidth, keep only frames that lie"
                        + " several rise times apart, or compare with a sample at equilibrium.")
                : Optional.empty();
    }

    /** A motor that gets somewhere has an arrow of time that no filter explains, whatever the shape of its steps. */
    private boolean looksFiltered(Kind kind) {
        boolean advances = (kind == Kind.POSITION || kind == Kind.ANGLE)
                && Math.abs(up.steps - down.steps) > SIGNIFICANT_Z * Math.sqrt(up.steps + down.steps);
        return !advances && up.lookFiltered() && down.lookFiltered();
    }

    private void add(double[] values) {
        double[] changes = new double[Math.max(values.length - lag, 0)];
        Arrays.setAll(changes, t -> values[t + lag] - values[t]);
        double threshold = STEP * Robust.spread(changes);
        int end = changes.length - SETTLED * lag;
        for (int from = SETTLED * lag; from < end; ) {
            double sign = Math.signum(changes[from]);
            int to = from;
            while (to < end && sign * changes[to] > threshold) {
                to++;
            }
            if (to > from) {
                (sign > 0 ? up : down).add(tail(changes, from, to, lag), tail(changes, from, to, SETTLED * lag));
            }
            from = Math.max(to, from + 1);
        }
    }

    /** The change that follows a step at a distance, less the one that precedes it, weighted towards its steepest part. */
    private static double tail(double[] changes, int from, int to, int distance) {
        double scale = Math.abs(changes[from]);
        double sum = 0;
        double weights = 0;
        for (int t = from; t < to; t++) {
            double change = changes[t] / scale;
            double cube = change * change * change;
            sum += cube * (changes[t + distance] - changes[t - distance]) / scale;
            weights += cube * change;
        }
        return sum / weights;
    }
}
