package org.timearrow.estimators.hmm.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Features;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.emission.EmissionModels;
import org.timearrow.estimators.hmm.emission.FrameTransition;
import org.timearrow.estimators.hmm.fit.DetailedBalance;
import org.timearrow.estimators.hmm.fit.Likelihood;
import org.timearrow.estimators.hmm.fit.StateSearch;
import org.timearrow.estimators.hmm.kernel.HiddenModel;

/**
 * The features of Rao's score test for driving: the derivative of each unit's log-likelihood with respect to the
 * affinity of each edge, under a model in detailed balance. If that model is right, no test finds weak driving sooner.
 */
public final class AffinityScores {
    private static final int MOST_GROWN = 6;
    /** The tokens, after merging into phrases, to which the model is fitted. The scores use all. */
    private static final int FITTED_TOKENS = 20_000;

    private static final int BALANCING_ITERATIONS = 10;
    private static final double TOLERANCE = 0.1;

    private AffinityScores() {}

    public static List<Features> of(Layout layout, List<List<Chunk>> units, Settings settings, long seed) {
        Recording recording = Recording.of(
                layout,
                units.stream()
                        .flatMap(List::stream)
                        .map(piece -> Trace.of("", piece))
                        .toList());
        boolean brightness = settings.find(EmissionModels.BRIGHTNESS).orElse(true);
        List<Features> families = new ArrayList<>();
        int states = add(families, recording, units, brightness, settings, seed);
        if (states > StateSearch.CYCLE && StateSearch.mayIgnoreBrightness(layout, settings)) {
            add(families, recording, units, false, settings, seed);
        }
        return families;
    }

    /** Adds the scores of the best model that has a cycle, and of the next larger one. Returns the best's states. */
    private static int add(
            List<Features> families,
            Recording recording,
            List<List<Chunk>> units,
            boolean brightness,
            Settings settings,
            long seed) {
        Optional<EmissionModel> found =
                EmissionModels.of(recording, FrameTransition.perFrame(recording.layout()), brightness);
        if (found.isEmpty()) {
            return 0;
        }
        EmissionModel emissions = found.get();
        List<List<char[]>> tokens = units.stream()
                .map(unit -> unit.stream().map(emissions::encode).toList())
                .toList();
        Likelihood some = Likelihood.of(
                        emissions, tokens.stream().flatMap(List::stream).toList())
                .thinned(FITTED_TOKENS);
        double penalty = Math.log((double) some.tokens().samples()) / 2;
        StateSearch search = new StateSearch(some, new StateSearch.Effort(MOST_GROWN, 2, 1, 30, penalty), seed);
        int fewest = Math.max(StateSearch.CYCLE, emissions.fewestStates());
        List<HiddenModel> models = settings.find(StateSearch.STATES)
                .map(given -> List.of(search.fit(Math.max(given, fewest)).model()))
                .orElseGet(() -> bestAndNext(search.candidates(2)));
        for (int rank = 0; rank < models.size(); rank++) {
            HiddenModel balanced = DetailedBalance.fit(some, models.get(rank), BALANCING_ITERATIONS, TOLERANCE)
                    .model();
            double[][] sums = tokens.stream()
                    .map(unit -> scores(some, emissions, balanced, unit))
                    .toArray(double[][]::new);
            families.add(new Features("cycles of " + balanced.states() + " hidden states", rank == 0 ? 1 : 0.1, sums));
        }
        return models.isEmpty() ? 0 : models.get(0).states();
    }

    private static List<HiddenModel> bestAndNext(List<StateSearch.Candidate> candidates) {
        int best =
                Math.max(StateSearch.CYCLE, StateSearch.best(candidates).fit().states());
        return candidates.stream()
                .filter(candidate -> Double.isFinite(candidate.merit()))
                .map(candidate -> candidate.fit().model())
                .filter(model -> model.states() == best || model.states() == best + 1)
                .toList();
    }

    /** The difference between the two directions leaves only the part of the gradient that breaks detailed balance. */
    private static double[] scores(
            Likelihood likelihood, EmissionModel emissions, HiddenModel model, List<char[]> unit) {
        int states = model.states();
        double[] scores = new double[states * (states - 1) / 2];
        if (unit.isEmpty()) {
            return scores;
        }
        double[] forward = likelihood.on(unit).score(model).gradient;
        double[] backward =
                likelihood.on(unit.stream().map(emissions::reversed).toList()).score(model).gradient;
        int edge = 0;
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < i; j++) {
                int up = i * states + j;
                int down = j * states + i;
                scores[edge++] = forward[up] - backward[up] - (forward[down] - backward[down]);
            }
        }
        return scores;
    }
}
