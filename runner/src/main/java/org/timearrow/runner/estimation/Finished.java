package org.timearrow.runner.estimation;

import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;

/** The estimate of a job, and the seconds that it took. */
public record Finished(Estimate estimate, double seconds) {
    boolean failed() {
        return estimate.status() == Status.FAILED;
    }
}
