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
import org.timearrow.estimators.smooth.linear.Inertia;
import org.timearrow.estimators.smooth.linear.LinearFeatures;
import org.timearrow.estimators.smooth.linear.LinearSearch;
import org.timearrow.numerics.heldout.CrossFitting;

/** The held-out bound with a critic that is a weighted sum of currents, which change sign when time is reversed. */
public final class SmoothBoundEstimator implements FeatureEstimator {
    /** Critics learn from at most so many samples, and so many values in all channels. All samples are scored. */
    private static final int TRAINING_SAMPLES = 400_000;

    private static final int TRAINING_VALUES = 1 << 24;

    private static final int SHORTEST_BLOCK = 8;
    private static final int MOST_AXES = 3;

    @Override
    public String id() {
        return "smooth-bound";
    }

    @Override
    public String description() {
        return "Held-out lower bound for smooth signals, positions, angles and vectors, from linear and nonlinear currents";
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
        if (layout.kind().hasSymbols()) {
            return List.of();
        }
        return needsLinear(layout) ? LinearFeatures.of(layout, units) : CurrentFeatures.of(layout, units);
    }

    @Override
    public boolean understands(Layout layout) {
        return true;
    }

    @Override
    public boolean suits(Layout layout) {
        return !layout.kind().hasSymbols() && layout.kind() != Kind.FRET;
    }

    @Override
    public Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
        Layout layout = recording.layout();
        if (layout.kind().hasSymbols()) {
            return Estimate.notApplicable("smooth-bound needs a real value in each frame, and these data are "
                    + layout.kind().id() + "; use held-out.");
        }
        if (layout.kind() == Kind.VECTOR && recording.samples() > 0) {
            return ofVector(recording, context);
        }
        if (Stretch.axes(layout) > MOST_AXES && recording.samples() > 0) {
            return Estimate.notApplicable(
                    "A position has at most " + MOST_AXES + " coordinates; read more as a vector.");
        }
        double traceLength = typicalLength(recording);
        return fitting(recording, context)
                .estimate(
                        training -> CriticSearch.best(layout, Stretch.of(training), traceLength),
                        SmoothBoundEstimator::describe);
    }

    /** Up to three ordinary signals get the nonlinear currents too; the linear search then only names the pairs. */
    private static Estimate ofVector(Recording recording, EstimationContext context) {
        double inertia = Inertia.memory(recording);
        Layout layout = recording.layout().toBuilder()
                .response(recording.layout().response() + inertia)
                .build();
        CrossFitting fitting = fitting(Recording.of(layout, recording.traces()), context);
        LinearSearch linear = new LinearSearch(recording);
        double traceLength = typicalLength(recording);
        Estimate estimate = needsLinear(layout)
                ? fitting.estimate(linear::best, (critics, builder) -> builder.detail("folds", linear.folds()))
                : fitting.estimate(
                        training -> linear.best(training)
                                .flatMap(unused -> CriticSearch.best(layout, Stretch.of(training), traceLength)),
                        SmoothBoundEstimator::describe);
        Estimate.Builder described = estimate.toBuilder();
        if (inertia > 0) {
            described.detail("inertia", inertia);
        }
        return (estimate.low().orElse(0) > 0 ? described.detail("pairs", linear.pairs()) : described).build();
    }

    private static boolean needsLinear(Layout layout) {
        return Stretch.axes(layout) > MOST_AXES || !layout.odd().isEmpty();
    }

    private static CrossFitting fitting(Recording recording, EstimationContext context) {
        return CrossFitting.of(recording, context)
                .withBlocks(SHORTEST_BLOCK, SHORTEST_BLOCK)
                .learningFrom(Math.min(TRAINING_SAMPLES, TRAINING_VALUES / Stretch.axes(recording.layout())));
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
