package org.timearrow.correction.strategyone.model;

import org.timearrow.api.estimate.Estimate;

/** The reason, as a sentence for the user, why no generator can be recovered from this data. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public Refusal(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public Estimate asEstimate() {
        return Estimate.notApplicable(reason);
    }
}
