package org.timearrow.runner.arrow;

import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Features;

/** The features that the chosen estimators lend to the test. */
@FunctionalInterface
public interface FeatureSource {
    /** As {@link org.timearrow.api.estimate.FeatureEstimator#features}. */
    List<Features> features(Layout layout, List<List<Chunk>> units);
}
