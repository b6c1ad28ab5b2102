package org.timearrow.numerics.heldout;

import java.util.Optional;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;

/**
 * A lower bound that needs only a way to learn a critic. {@link CrossFitting} does the rest: folds, windows, time
 * covered, interval and p-value.
 *
 * @since 0.2
 */
public interface CrossFittedEstimator extends Estimator {
    /** Learns the critic of one fold. It is called for several folds at once. */
    Critic learn(Training training, Settings settings);

    /** Why the method cannot be used on such data, as a sentence, if it cannot. */
    default Optional<String> objection(Layout layout) {
        return Optional.empty();
    }

    @Override
    default Guarantee guarantee() {
        return Guarantee.LOWER_BOUND;
    }

    @Override
    default boolean allowsForInstrument() {
        return true;
    }

    @Override
    default Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
        if (!understands(recording.layout())) {
            return Estimate.notUnderstood(id(), recording.layout());
        }
        return objection(recording.layout())
                .map(Estimate::notApplicable)
                .orElseGet(() -> CrossFitting.of(recording, context)
                        .estimate(training -> Optional.of(learn(training, settings)), (critics, estimate) -> {}));
    }
}
