package org.timearrow.api.estimate;

import java.util.Locale;

/** What a number promises about the true entropy production rate σ of a stationary process. */
public enum Guarantee {
    /** Its expectation is at most σ at any sample size, whatever the hidden dynamics. Only these decide a verdict. */
    LOWER_BOUND,
    /** At most σ with unlimited data; biased upward on finite data. */
    ASYMPTOTIC_BOUND,
    /** Estimates σ itself if the assumed model is right, and may overshoot if it is not. */
    MODEL_DEPENDENT;

    /** The name in results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
