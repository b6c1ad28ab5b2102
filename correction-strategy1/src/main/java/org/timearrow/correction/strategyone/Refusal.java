package org.timearrow.correction.strategyone;

import org.timearrow.api.estimate.Estimate;

/** The reason, as a sentence for the user, why no generator can be recovered from this data. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    Refusal(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    Estimate asEstimate() {
        return Estimate.notApplicable(reason);
    }
}
