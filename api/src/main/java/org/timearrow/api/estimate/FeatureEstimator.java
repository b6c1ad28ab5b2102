package org.timearrow.api.estimate;

import java.util.List;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;

/**
 * A lower bound that lends features to the verdict's sign test. The verdict then hears it through them and not through
 * its own p-value.
 *
 * @since 0.2
 */
public interface FeatureEstimator extends Estimator {
    /**
     * Finds features whose sums over a unit change sign when the unit is played backwards, and agree between units if
     * the process is driven. Each unit arrives reversed or not by a secret coin. So any use of all the data is allowed
     * in choosing the features, and no choice can raise the rate of false alarms.
     *
     * @param units the unbroken pieces of each independent unit, each in a chunk that it fills; a unit may have none
     */
    List<Features> features(Layout layout, List<List<Chunk>> units, Settings settings, EstimationContext context);
}
