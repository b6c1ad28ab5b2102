package org.timearrow.estimators.hmm;

import java.util.List;
import java.util.Optional;
import org.timearrow.api.Parameter;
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
import org.timearrow.estimators.hmm.bound.AffinityScores;
import org.timearrow.estimators.hmm.bound.HiddenMarkovCritic;
import org.timearrow.estimators.hmm.bound.RoughModel;
import org.timearrow.estimators.hmm.emission.EmissionModels;
import org.timearrow.estimators.hmm.fit.StateSearch;
import org.timearrow.numerics.heldout.CrossFitting;

/** The held-out bound with a hidden Markov model as its critic. A wrong model loosens it but cannot break it. */
public final class HmmBoundEstimator implements FeatureEstimator {
    /** Critics learn from at most this many samples; all samples are scored. */
    private static final int TRAINING_SAMPLES = 3_000_000;

    @Override
    public String id() {
        return "hmm-bound";
    }

    @Override
    public String description() {
        return "Lower bound from a hidden Markov model scored on held-out data; needs no error matrix";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(StateSearch.STATES, EmissionModels.BRIGHTNESS);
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
        return suits(layout) ? AffinityScores.of(layout, units, settings, context.seed()) : List.of();
    }

    @Override
    public boolean suits(Layout layout) {
        return EmissionModels.objection(layout).isEmpty();
    }

    @Override
    public Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
        Optional<String> objection = EmissionModels.objection(recording.layout());
        if (objection.isPresent()) {
            return Estimate.notApplicable(objection.get());
        }
        // Photons of one colour can still tell states apart by their rate.
        boolean readsBrightness = recording.layout().kind() == Kind.PHOTONS
                && settings.find(EmissionModels.BRIGHTNESS).orElse(true);
        CrossFitting fitting = CrossFitting.of(recording, context)
                .learningFrom(TRAINING_SAMPLES)
                .readingTimes(readsBrightness);
        return fitting.estimate(
                half -> RoughModel.search(half.recording(), settings, half.seed()),
                (training, models) ->
                        Optional.of(HiddenMarkovCritic.learn(training.recording(), models, training.scoredSamples())),
                HmmBoundEstimator::describe);
    }

    private static void describe(List<HiddenMarkovCritic> critics, Estimate.Builder estimate) {
        estimate.detail(
                        "states",
                        Value.of(critics.stream()
                                .mapToDouble(HiddenMarkovCritic::states)
                                .toArray()))
                .detail(
                        "window",
                        Value.of(critics.stream()
                                .mapToDouble(HiddenMarkovCritic::windowLength)
                                .toArray()));
        if (critics.stream().allMatch(critic -> critic.windowLength() == 0)) {
            estimate.warning("No model fitted to these data has a driven cycle, so the bound is exactly 0. "
                    + "That sets no upper limit on the entropy production.");
        }
    }
}
