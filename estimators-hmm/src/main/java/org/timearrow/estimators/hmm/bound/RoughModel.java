package org.timearrow.estimators.hmm.bound;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Recording;
import org.timearrow.estimators.hmm.data.Parts;
import org.timearrow.estimators.hmm.data.SampledParts;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.emission.EmissionModels;
import org.timearrow.estimators.hmm.emission.FrameTransition;
import org.timearrow.estimators.hmm.fit.HiddenMarkovFit;
import org.timearrow.estimators.hmm.fit.Likelihood;
import org.timearrow.estimators.hmm.fit.StateSearch;
import org.timearrow.estimators.hmm.kernel.HiddenModel;

/** A model with a chosen number of states, from which a critic's own fit starts. */
public record RoughModel(EmissionModel emissionModel, HiddenModel model) {
    /** An extra state can only loosen the bound, so the search is lighter, and readier to add one, than a fit's. */
    private static final StateSearch.Effort EFFORT = new StateSearch.Effort(6, 3, 1, 50, 2);

    /** The tokens, after merging into phrases, on which the number of states is chosen. */
    private static final int SEARCH_TOKENS = 40_000;

    /** None for constant data, and a second from the colours alone if brightness may have used up the states. */
    public static List<RoughModel> search(Recording training, Settings settings, long seed) {
        Optional<RoughModel> first = search(
                training, settings, settings.find(EmissionModels.BRIGHTNESS).orElse(true), seed);
        Optional<RoughModel> second = first.filter(found -> found.model().states() > StateSearch.CYCLE
                        && StateSearch.mayIgnoreBrightness(training.layout(), settings))
                .flatMap(found -> search(training, settings, false, seed));
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Optional<RoughModel> search(Recording training, Settings settings, boolean brightness, long seed) {
        return EmissionModels.of(training, FrameTransition.perFrame(training.layout()), brightness)
                .map(emissionModel -> {
                    List<char[]> pieces =
                            SampledParts.of(training, Parts.LONGEST, training.samples(), emissionModel::encode);
                    StateSearch search =
                            new StateSearch(Likelihood.of(emissionModel, pieces).thinned(SEARCH_TOKENS), EFFORT, seed);
                    HiddenMarkovFit fit = settings.find(StateSearch.STATES)
                            .map(given -> search.fit(Math.max(given, emissionModel.fewestStates())))
                            .orElseGet(
                                    () -> StateSearch.best(search.candidates(2)).fit());
                    return new RoughModel(emissionModel, fit.model());
                });
    }
}
