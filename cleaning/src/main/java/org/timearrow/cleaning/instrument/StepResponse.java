package org.timearrow.cleaning.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;
import org.timearrow.cleaning.Robust;
import org.timearrow.cleaning.Specimens;

/**
 * Finds the mark of a causal low-pass filter: steps up and steps down alike begin abruptly and end in a short tail. An
 * exposure or a zero-phase filter blurs both sides of a step equally. A driven cycle can follow a large step with a small
 * one, and so have such a tail on average; but that one lasts for a dwell, and the noise is white.
 */
final class StepResponse {
    private static final int SAMPLES = 500_000;
    private static final List<Integer> LAGS = List.of(1, 2, 4, 8);

    /** Changes of so many standard deviations are surely steps; those of the second size often are. */
    private static final double CLEAR_STEP = 4;

    private static final double FAINT_STEP = 2.5;

    /** Under white noise, a tail must hold this share of a step and be over within so many frames. */
    private static final double PLAIN_TAIL = 0.05;

    private static final int PLAIN_SETTLING = 3;

    /** Under filtered noise less will do, in lags. A slow creep after a jump, as in adaptation, lasts longer still. */
    private static final double FAINT_TAIL = 0.01;

    private static final int FAINT_SETTLING = 5;

    /** White noise of any distribution keeps its direction for a second frame a third of the time. */
    private static final double PERSISTENCE_OF_FILTERED_NOISE = 0.39;

    private final Kind kind;
    private final Steps clear = new Steps(1, CLEAR_STEP, PLAIN_SETTLING);
    private final List<Steps> searches = LAGS.stream()
            .flatMap(lag ->
                    Stream.of(new Steps(lag, CLEAR_STEP, FAINT_SETTLING), new Steps(lag, FAINT_STEP, FAINT_SETTLING)))
            .toList();
    private long quietPairs;
    private long persistentPairs;

    private StepResponse(Kind kind) {
        this.kind = kind;
    }

    /** The obstacle, if the steps of channel 0 look filtered. */
    static Optional<String> find(Recording recording) {
        StepResponse response = new StepResponse(recording.layout().kind());
        Specimens.of(recording, SAMPLES).forEach(frames -> response.add(frames.values(0)));
        return response.looksFiltered()
                ? Optional.of("Steps up and steps down both start abruptly and end in a short tail, as they do behind a"
                        + " low-pass filter or a slow detector. Record with a wider bandwidth, keep only frames that lie"
                        + " several rise times apart, or compare with a sample at equilibrium.")
                : Optional.empty();
    }

    private void add(double[] values) {
        for (int lag : LAGS) {
            double[] changes = new double[Math.max(values.length - lag, 0)];
            Arrays.setAll(changes, t -> values[t + lag] - values[t]);
            double spread = Robust.spread(changes);
            searches.stream().filter(steps -> steps.lag() == lag).forEach(steps -> steps.add(changes, spread));
            if (lag == 1) {
                clear.add(changes, spread);
                addNoise(changes, FAINT_STEP * spread);
            }
        }
    }

    private void addNoise(double[] changes, double limit) {
        for (int t = 1; t < changes.length; t++) {
            if (Math.abs(changes[t - 1]) < limit && Math.abs(changes[t]) < limit) {
                quietPairs++;
                persistentPairs += Math.signum(changes[t - 1]) * changes[t] > 0 ? 1 : 0;
            }
        }
    }

    private boolean looksFiltered() {
        // A motor that gets somewhere has an arrow of time that no filter explains, whatever the shape of its steps.
        if ((kind == Kind.POSITION || kind == Kind.ANGLE) && searches.stream().anyMatch(Steps::advance)) {
            return false;
        }
        boolean filteredNoise = persistentPairs > PERSISTENCE_OF_FILTERED_NOISE * (double) quietPairs;
        return clear.haveTails(PLAIN_TAIL)
                || (filteredNoise && searches.stream().anyMatch(steps -> steps.haveTails(FAINT_TAIL)));
    }
}
