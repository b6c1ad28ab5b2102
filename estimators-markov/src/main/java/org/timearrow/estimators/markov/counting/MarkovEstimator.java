package org.timearrow.estimators.markov.counting;

import java.util.List;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Tally;
import org.timearrow.api.process.GaussianLaw;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.Law;

/** The order-k estimator: the divergence between windows of k + 1 samples and their reverses, per time covered. */
public final class MarkovEstimator implements CountingEstimator {
    private static final Parameter<Integer> ORDER = Parameter.integer("order", "Steps in a window; 1 compares pairs")
            .atLeast(1)
            .atMost(60)
            .withDefault(1);
    private static final Parameter<Boolean> DISTINCT = Parameter.flag(
                    "distinct", "Merge repeats and use the sequence of distinct states, as for dwells")
            .withDefault(false);
    private static final Parameter<Integer> LEVELS = Parameter.integer(
                    "levels", "Number of levels into which a continuous signal is divided")
            .atLeast(2)
            .atMost(64)
            .withDefault(3);

    @Override
    public String id() {
        return "markov";
    }

    @Override
    public String description() {
        return "Compares how often each word of order + 1 symbols occurs forward and backward";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ORDER, DISTINCT, LEVELS);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.ASYMPTOTIC_BOUND;
    }

    /** At order 1, two symbols always give zero, and the value for a signal depends on an arbitrary number of levels. */
    @Override
    public boolean suits(Layout layout) {
        return moves(layout) || layout.symbols().size() > 2;
    }

    @Override
    public Tally tally(Recording recording, Settings settings, EstimationContext context) {
        if (!understands(recording.layout())) {
            return Tally.settled(Estimate.notUnderstood(id(), recording.layout()));
        }
        int order = settings.get(ORDER);
        if (recording.traces().stream().noneMatch(trace -> trace.length() > order)) {
            return Tally.settled(tooShort(order));
        }
        if (moves(recording.layout())) {
            return settings.get(DISTINCT)
                    ? Tally.settled(noDistinctStates())
                    : IncrementMoments.tally(recording, order);
        }
        return WordTally.of(recording, order, settings.get(DISTINCT), settings.get(LEVELS));
    }

    @Override
    public Estimate exact(Law law, Settings settings, EstimationContext context) {
        if (law instanceof HiddenMarkovLaw hidden) {
            return ExactWords.estimate(hidden, settings.get(ORDER), settings.get(DISTINCT));
        }
        if (law instanceof GaussianLaw gaussian) {
            return settings.get(DISTINCT)
                    ? noDistinctStates()
                    : ExactIncrements.estimate(gaussian, settings.get(ORDER));
        }
        return Estimate.notApplicable(
                "markov has an infinite-data value only for symbols and for linear diffusion; give a finite length.");
    }

    private static boolean moves(Layout layout) {
        return layout.kind() == Kind.POSITION || layout.kind() == Kind.ANGLE;
    }

    private static Estimate noDistinctStates() {
        return Estimate.notApplicable("Positions and angles have no distinct states; leave out 'distinct'.");
    }

    static Estimate tooShort(int order) {
        return Estimate.notApplicable("No trace holds a window of " + (order + 1) + " samples or distinct states.");
    }
}
