package org.timearrow.estimators.hmm;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.timearrow.api.Estimator;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;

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
    private static final int SEARCH_TOKENS = 200_000;

    /** Beyond three states, the tokens of the final fit times the square of the number of states. */
    private static final int WORK = 50_000_000;

    private static final int MOST_GROWN = 8;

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
        return List.of(StateSearch.STATES, Readouts.BRIGHTNESS, ITERATIONS);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.MODEL_DEPENDENT;
    }

    @Override
    public boolean suits(Layout layout) {
        return Readouts.objection(layout).isEmpty();
    }

    @Override
    public Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
        Layout layout = recording.layout();
        Optional<String> objection = Readouts.objection(layout);
        if (objection.isPresent()) {
            return Estimate.notApplicable(objection.get());
        }
        long steps = recording.traces().stream()
                .mapToLong(trace -> Math.max(0, trace.length() - 1))
                .sum();
        if (steps < FEWEST_SAMPLES) {
            return Estimate.notApplicable("There is too little data for a hidden Markov fit: " + steps
                    + " samples follow another in their trace, and " + FEWEST_SAMPLES + " are needed.");
        }
        Optional<Readout> readout = Readouts.of(recording, FrameClock.of(layout), settings.get(Readouts.BRIGHTNESS));
        if (readout.isEmpty()) {
            return Estimate.notApplicable("The data are constant, so there are no transitions to fit.");
        }
        int fewest = readout.get().fewestStates();
        if (settings.find(StateSearch.STATES).orElse(fewest) < fewest) {
            return Estimate.notApplicable("A dwell list with " + fewest + " symbols needs at least as many states.");
        }
        List<char[]> pieces = Parts.sample(recording, Tokens.LONGEST_PIECE, MOST_SAMPLES, readout.get()::encode);
        return estimate(Likelihood.of(readout.get(), pieces), recording, settings, context.seed());
    }

    private static Estimate estimate(Likelihood all, Recording recording, Settings settings, long seed) {
        Likelihood some = all.thinned(SEARCH_TOKENS);
        double penalty = Math.log((double) some.tokens().samples()) / 2;
        StateSearch search = new StateSearch(some, new StateSearch.Effort(MOST_GROWN, 4, 2, 80, penalty), seed);
        Optional<Integer> given = settings.find(StateSearch.STATES);
        List<StateSearch.Candidate> candidates = given.isPresent() ? List.of() : search.candidates(1);
        HiddenModel rough = given.map(search::fit)
                .orElseGet(() -> StateSearch.best(candidates).fit())
                .model();

        int states = rough.states();
        Likelihood likelihood = states <= StateSearch.CYCLE ? all : all.thinned(WORK / (states * states));
        int limit = settings.get(ITERATIONS);
        Fit fit = Fit.of(likelihood, rough, limit, TOLERANCE).byLevel(likelihood);
        if (!Double.isFinite(fit.score().objective())) {
            return Estimate.notApplicable("No hidden Markov model that was tried can produce these data.");
        }
        Fit reversible =
                states < StateSearch.CYCLE ? fit : DetailedBalance.fit(likelihood, fit.model(), limit, 10 * TOLERANCE);
        Estimate.Builder estimate = new FitReport(likelihood, fit, reversible).estimate(recording.layout());
        if (given.isEmpty()) {
            describeSearch(candidates, states, all.readout(), estimate);
        }
        if (likelihood.tokens().samples() < recording.samples()) {
            estimate.warning("To bound its time, the fit used "
                    + likelihood.tokens().samples() + " of the " + recording.samples() + " samples, evenly spread.");
        }
        return estimate.build();
    }

    private static void describeSearch(
            List<StateSearch.Candidate> candidates, int states, Readout readout, Estimate.Builder estimate) {
        double best = StateSearch.best(candidates).merit();
        List<Value.Mapping> rows = candidates.stream()
                .sorted(Comparator.comparingInt(candidate -> candidate.fit().states()))
                .map(candidate -> Value.Mapping.EMPTY
                        .with("states", candidate.fit().states())
                        .with("merit", candidate.merit() - best))
                .toList();
        estimate.detail("candidates", Value.of(rows));
        if (states == MOST_GROWN && states != readout.naturalStates()) {
            estimate.unreliable("The fit still improved at " + MOST_GROWN + " states, where the search ends. "
                    + "Either there are more (set states), or "
                    + (readout instanceof PhotonReadout photons && photons.brightness()
                            ? "the brightness varies smoothly, as in bursts (set brightness to false)."
                            : "the signal does not jump between a few levels that all molecules share."));
        }
    }
}
