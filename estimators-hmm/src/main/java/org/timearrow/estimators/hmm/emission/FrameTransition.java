package org.timearrow.estimators.hmm.emission;

import org.timearrow.api.data.Layout;
import org.timearrow.estimators.hmm.kernel.ReverseModeTape;

/**
 * How the hidden chain moves during a frame.
 *
 * @param steps the steps that a discrete chain takes in a frame, or 0 for continuous time
 * @param exposure the share of the frame over which the signal is averaged
 * @param timeUnit one step, or one frame in continuous time
 */
public record FrameTransition(long steps, double exposure, double timeUnit) {
    /** The clock of the process itself. */
    public static FrameTransition of(Layout layout) {
        double exposure = layout.exposure() / layout.interval();
        if (layout.discreteTime()) {
            long steps = Math.max(1, Math.round(layout.interval()));
            return new FrameTransition(steps, exposure, layout.interval() / (double) steps);
        }
        return new FrameTransition(0, exposure, layout.interval());
    }

    /** One step in each frame, with any transition matrix: a wider family, for a model that need not be physical. */
    public static FrameTransition perFrame(Layout layout) {
        double exposure = layout.exposure() / layout.interval();
        return exposure > 0 && exposure < 0.99
                ? of(layout)
                : new FrameTransition(1, Math.ceil(exposure), layout.interval());
    }

    FrameTransition instantaneous() {
        return new FrameTransition(steps, 0, timeUnit);
    }

    boolean discrete() {
        return steps > 0;
    }

    /** The node of the transition matrix across the exposure, or across the frame if the exposure is an instant. */
    int exposed(ReverseModeTape tape, int rates) {
        return discrete() ? tape.power(rates, steps) : tape.exponential(rates, partial() ? exposure : 1);
    }

    /** Puts any dead time between exposures before each of the last {@code tokens} nodes. */
    void addDeadTime(ReverseModeTape tape, int rates, int tokens) {
        if (partial()) {
            int first = tape.nodes() - tokens;
            int dead = tape.exponential(rates, 1 - exposure);
            for (int token = 0; token < tokens; token++) {
                tape.product(dead, first + token);
            }
        }
    }

    private boolean partial() {
        return !discrete() && exposure > 0 && exposure < 1;
    }
}
