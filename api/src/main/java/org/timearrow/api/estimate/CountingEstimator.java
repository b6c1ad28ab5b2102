package org.timearrow.api.estimate;

import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Recording;

/** An estimator that needs one pass over the samples. All such estimators of a run share that pass. */
public interface CountingEstimator extends Estimator {
    /** Prepares empty counts. The caller feeds them the recording; a short look at it here is fine. */
    Tally tally(Recording recording, Settings settings, EstimationContext context);

    @Override
    default Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
        Tally tally = tally(recording, settings, context);
        recording.feed(tally);
        return tally.finish();
    }
}
