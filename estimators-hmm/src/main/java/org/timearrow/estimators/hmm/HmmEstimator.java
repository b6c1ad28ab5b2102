package org.timearrow.estimators.hmm;

import java.util.List;
import java.util.Optional;
import org.timearrow.api.Estimator;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.estimators.hmm.data.SampledParts;
import org.timearrow.estimators.hmm.data.Tokens;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.emission.EmissionModels;
import org.timearrow.estimators.hmm.emission.FrameTransition;
import org.timearrow.estimators.hmm.fit.DetailedBalance;
import org.timearrow.estimators.hmm.fit.HiddenMarkovFit;
import org.timearrow.estimators.hmm.fit.Likelihood;
import org.timearrow.estimators.hmm.fit.ModelSelection;
import org.timearrow.estimators.hmm.fit.StateSearch;
import org.timearrow.estimators.hmm.kernel.HiddenModel;

/** Fits a hidden Markov model and reports its rates and their entropy production. */
public final class HmmEstimator implements Estimator {
    private static final Parameter<Integer> ITERATIONS = Parameter.integer(
                    "iterations", "Most iterations of the final fit")
            .atLeast(1)
            .withDefault(300);

    private static final int FEWEST_SAMPLES = 50;

    /** The most samples held in memory, at two bytes each. */
    private static final int MOST_SAMPLES = 40_000_000;

    /** The tokens, after merging into phrases, on which the number of states is chosen. */
    private static final int SEARCH_TOKENS = 100_000;

    /** Beyond three states, the tokens of the final fit times the square of the number of states. */
    private static final int WORK = 50_000_000;

    /** In log-likelihood; one standard error of a parameter is worth 0.5. */
    private static final double TOLERANCE = 0.002;

    @Override
    public String id() {
        return "hmm";
    }

    @Override
    public String description() {
        return "Rates and entropy production of a fitted hidden Markov model; right only if the model is";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(StateSearch.STATES, EmissionModels.BRIGHTNESS, ITERATIONS);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.MODEL_DEPENDENT;
    }

    @Override
    public boolean suits(Layout layout) {
        return EmissionModels.objection(layout).isEmpty();
    }

    @Override
    public Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
        Layout layout = recording.layout();
        Optional<String> objection = EmissionModels.objection(layout);
        if (objection.isPresent()) {
            return Estimate.notApplicable(objection.get());
        }
        long steps = recording.traces().stream()
                .mapToLong(trace -> Math.max(0, trace.length() - 1))
                .sum();
        if (steps < FEWEST_SAMPLES) {
            return Estimate.notApplicable("There is too little data for a hidden Markov fit: it takes " + FEWEST_SAMPLES
                    + " samples that follow another in their trace, and the recording has " + steps + ".");
        }
        Optional<EmissionModel> emissionModel = EmissionModels.of(
                recording,
                FrameTransition.of(layout),
                settings.find(EmissionModels.BRIGHTNESS).orElse(true));
        if (emissionModel.isEmpty()) {
            return Estimate.notApplicable("The data are constant, so there are no transitions to fit.");
        }
        int fewest = emissionModel.get().fewestStates();
        if (settings.find(StateSearch.STATES).orElse(fewest) < fewest) {
            return Estimate.notApplicable("A dwell list with " + fewest + " symbols needs at least as many states.");
        }
        List<char[]> pieces =
                SampledParts.of(recording, Tokens.LONGEST_PIECE, MOST_SAMPLES, emissionModel.get()::encode);
        return searched(Likelihood.of(emissionModel.get(), pieces), recording, settings, context);
    }

    private static Estimate searched(
            Likelihood all, Recording recording, Settings settings, EstimationContext context) {
        long seed = context.seed();
        Likelihood some = all.thinned(SEARCH_TOKENS);
        context.progress(0.15);
        Optional<Integer> given = settings.find(StateSearch.STATES);
        if (given.isPresent()) {
            return polished(
                            all,
                            ModelSelection.search(some, seed).fit(given.get()).model(),
                            recording,
                            settings)
                    .build();
        }
        ModelSelection first = ModelSelection.of(some, seed);
        context.progress(0.5);
        ModelSelection chosen =
                StateSearch.mayIgnoreBrightness(recording.layout(), settings) ? first.orByColour(seed) : first;
        EmissionModel emissionModel = chosen.likelihood().emissionModel();
        Estimate.Builder estimate = polished(
                        new Likelihood(emissionModel, all.tokens()),
                        chosen.best().model(),
                        recording,
                        settings)
                .detail("candidates", chosen.described());
        if (!emissionModel.equals(all.emissionModel())) {
            estimate.warning(
                    "The brightness varies in ways that a few states cannot describe, as in bursts, so states were told apart by colour alone. Set brightness to override this.");
        }
        if (chosen.exhausted()) {
            estimate.unreliable(
                    "The fit still improved at " + ModelSelection.MOST_GROWN
                            + " states, where the search ends. Either there are more (set states), or the signal does not jump between a few levels that all molecules share.");
        }
        return estimate.build();
    }

    private static Estimate.Builder polished(
            Likelihood all, HiddenModel rough, Recording recording, Settings settings) {
        int states = rough.states();
        Likelihood likelihood = states <= StateSearch.CYCLE ? all : all.thinned(WORK / (states * states));
        int limit = settings.get(ITERATIONS);
        HiddenMarkovFit fit =
                HiddenMarkovFit.of(likelihood, rough, limit, TOLERANCE).byLevel(likelihood);
        if (!Double.isFinite(fit.score().objective())) {
            return Estimate.notApplicable("No hidden Markov model that was tried can produce these data.").toBuilder();
        }
        HiddenMarkovFit reversible =
                states < StateSearch.CYCLE ? fit : DetailedBalance.fit(likelihood, fit.model(), limit, 10 * TOLERANCE);
        Estimate.Builder estimate = new FitReport(likelihood, fit, reversible).estimate(recording);

        if (likelihood.tokens().samples() < recording.samples()) {
            estimate.warning("To bound its time, the fit used "
                    + likelihood.tokens().samples() + " of the " + recording.samples() + " samples, evenly spread.");
        }
        return estimate;
    }
}
