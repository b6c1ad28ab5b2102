package org.example.waiting;

import java.util.List;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Tally;

/**
 * A lower bound from pairs of successive transitions and the time between them. It sees a hidden cycle even where no
 * current flows between the visible states, because a passage A → B → C then takes another time than C → B → A.
 *
 * <p>The log-ratio of the probabilities of a passage and of its reverse is, on average, at most the entropy produced
 * from the sample before its first transition to the sample after its second. Each transition belongs to two passages,
 * so half the sum over all passages bounds the entropy production, whatever is hidden. For a Markov ring seen in full
 * the bound is tight.
 */
public final class WaitingTimes implements CountingEstimator {
    private static final Parameter<Double> RESOLUTION = Parameter.number(
                    "resolution", "Bins for each doubling of the waiting time; 0 ignores the times")
            .atLeast(0)
            .atMost(8)
            .withDefault(1.0);

    @Override
    public String id() {
        return "waiting-times";
    }

    @Override
    public String description() {
        return "Asymmetry of the waiting times between successive transitions";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RESOLUTION);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.LOWER_BOUND;
    }

    @Override
    public Tally tally(Recording recording, Settings settings, EstimationContext context) {
        Layout layout = recording.layout();
        if (!layout.kind().hasSymbols() || layout.symbols().size() < 3) {
            return Tally.settled(
                    Estimate.notApplicable("It needs states, dwells or photons with three or more symbols."));
        }
        if (layout.kind().hasFrames() && layout.exposure() > 0) {
            return Tally.settled(Estimate.notApplicable("It needs frames without exposure: blurred passages overlap."));
        }
        return new PassageTally(layout, recording.samples(), settings.get(RESOLUTION));
    }
}
