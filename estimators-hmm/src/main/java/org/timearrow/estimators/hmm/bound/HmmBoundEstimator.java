package org.timearrow.estimators.hmm.bound;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.Estimator;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.estimators.hmm.data.Parts;
import org.timearrow.estimators.hmm.emission.EmissionModels;
import org.timearrow.estimators.hmm.fit.StateSearch;
import org.timearrow.numerics.heldout.Changes;
import org.timearrow.numerics.heldout.HeldOutScore;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.random.Seeds;

/** The held-out bound with a hidden Markov model as its critic. A wrong model loosens it but cannot break it. */
public final class HmmBoundEstimator implements Estimator {
    /** Critics learn from at most this many samples; all samples are scored. */
    private static final int TRAINING_SAMPLES = 3_000_000;

    /** Short traces are cut into about this many blocks, because a window cannot outgrow its block. */
    private static final int FEW_BLOCKS = 64;

    private static final int SHORTEST_BLOCK = 16;
    private static final int AMPLE_BLOCK = 1024;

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
    public boolean suits(Layout layout) {
        return EmissionModels.objection(layout).isEmpty();
    }

    @Override
    public Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
        Optional<String> objection = EmissionModels.objection(recording.layout());
        if (objection.isPresent()) {
            return Estimate.notApplicable(objection.get());
        }
        long samples = recording.samples();
        Units units =
                Units.forScoring(recording, Math.max(SHORTEST_BLOCK, Math.min(AMPLE_BLOCK, samples / FEW_BLOCKS)));
        HeldOutScore score = new HeldOutScore(units);
        if (units.count() < HeldOutScore.FEWEST_UNITS) {
            return HeldOutScore.tooFewUnits(units.count(), "long enough to score");
        }
        Units stored = units.stored(TRAINING_SAMPLES);
        // Photons of one colour can still tell states apart by their rate.
        boolean readsBrightness = recording.layout().kind() == Kind.PHOTONS
                && settings.find(EmissionModels.BRIGHTNESS).orElse(true);
        Optional<Estimate> refusal = readsBrightness ? Optional.empty() : Changes.tooFew(stored);
        if (refusal.isPresent()) {
            return refusal.get();
        }
        List<HiddenMarkovCritic> critics = IntStream.range(0, Units.FOLDS)
                .parallel()
                .mapToObj(fold -> HiddenMarkovCritic.learn(
                        stored.training(fold), settings, samples, Seeds.derive(context.seed(), "fold " + fold)))
                .toList();
        Parts.feed(
                units,
                Parts.LONGEST,
                (part, unit) ->
                        critics.get(units.fold(unit)).score(recording.layout(), part, unit, unit % 2 == 1, score));
        return described(score.estimate(), critics);
    }

    private static Estimate described(Estimate estimate, List<HiddenMarkovCritic> critics) {
        Estimate.Builder builder = estimate.toBuilder()
                .detail(
                        "states",
                        Value.of(critics.stream()
                                .mapToDouble(HiddenMarkovCritic::states)
                                .toArray()))
                .detail(
                        "window",
                        Value.of(critics.stream()
                                .mapToDouble(HiddenMarkovCritic::window)
                                .toArray()));
        if (estimate.value().isPresent() && critics.stream().allMatch(critic -> critic.window() == 0)) {
            builder.warning("No model fitted to these data has a driven cycle, so the bound is exactly 0. "
                    + "That sets no upper limit on the entropy production.");
        }
        return builder.build();
    }
}
