package org.timearrow.estimators.smooth;

import java.util.List;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.FeatureEstimator;
import org.timearrow.api.estimate.Features;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.numerics.heldout.CrossFitting;

/** The held-out bound with a critic that is a weighted sum of currents, which change sign when time is reversed. */
public final class SmoothBoundEstimator implements FeatureEstimator {
    /** Critics have fewer than 100 weights, so more samples would improve them little. All samples are scored. */
    private static final int TRAINING_SAMPLES = 400_000;

    private static final int SHORTEST_BLOCK = 8;
    private static final int MOST_AXES = 3;

    @Override
    public String id() {
        return "smooth-bound";
    }

    @Override
    public String description() {
        return "Held-out lower bound for smooth signals, positions and angles, from linear and nonlinear currents";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.LOWER_BOUND;
    }

    @Override
    public boolean allowsForInstrument() {
        return true;
    }

    @Override
    public List<Features> features(
            Layout layout, List<List<Chunk>> units, Settings settings, EstimationContext context) {
        return layout.kind().hasSymbols() || Stretch.axes(layout) > MOST_AXES
                ? List.of()
                : CurrentFeatures.of(layout, units);
    }

    @Override
    public boolean suits(Layout layout) {
        return layout.kind() == Kind.SIGNAL || layout.kind() == Kind.POSITION || layout.kind() == Kind.ANGLE;
    }

    @Override
    public Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
        Layout layout = recording.layout();
        if (layout.kind().hasSymbols()) {
            return Estimate.notApplicable("smooth-bound needs a real value in each frame, and these data are "
                    + layout.kind().id() + "; use held-out.");
        }
        if (Stretch.axes(layout) > MOST_AXES) {
            return Estimate.notApplicable("smooth-bound takes at most " + MOST_AXES + " coordinates.");
        }
        CrossFitting fitting = CrossFitting.of(recording, context)
                .withBlocks(SHORTEST_BLOCK, SHORTEST_BLOCK)
                .learningFrom(TRAINING_SAMPLES);
        double traceLength = typicalLength(recording);
        return fitting.estimate(
                training -> CriticSearch.best(layout, Stretch.of(training), traceLength),
                SmoothBoundEstimator::describe);
    }

    /** The length of the trace that a randomly chosen sample lies in, on average. */
    private static double typicalLength(Recording recording) {
        return recording.traces().stream()
                        .mapToDouble(trace -> Math.pow((double) trace.length(), 2))
                        .sum()
                / (double) recording.samples();
    }

    private static void describe(List<CurrentCritic> critics, Estimate.Builder builder) {
        builder.detail(
                "folds",
                Value.of(critics.stream().map(CurrentCritic::description).toList()));
    }
}
