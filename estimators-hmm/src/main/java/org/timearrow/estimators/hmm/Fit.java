package org.timearrow.estimators.hmm;

import java.util.Comparator;
import java.util.stream.IntStream;

/** A model at the end of an {@link Ascent}, with its score there. */
record Fit(HiddenModel model, Score score, int iterations, boolean converged) {
    /** Climbs from a model. */
    static Fit of(Likelihood likelihood, HiddenModel start, int limit, double tolerance) {
        Ascent ascent = ascent(likelihood, start);
        ascent.climb(limit, tolerance);
        return of(start, ascent);
    }

    static Fit of(HiddenModel start, Ascent ascent) {
        return new Fit(start.with(ascent.parameters()), ascent.score(), ascent.iterations(), ascent.converged());
    }

    static Ascent ascent(Likelihood likelihood, HiddenModel start) {
        return new Ascent(parameters -> likelihood.score(start.with(parameters)), start.parameters());
    }

    /** The same fit with its states in the order of rising level. */
    Fit byLevel(Likelihood likelihood) {
        int[] order = IntStream.range(0, states())
                .boxed()
                .sorted(Comparator.comparingDouble(state -> likelihood.readout().level(model.emission(state))))
                .mapToInt(Integer::intValue)
                .toArray();
        HiddenModel ordered = model.reordered(order);
        return new Fit(ordered, likelihood.score(ordered), iterations, converged);
    }

    int states() {
        return model.states();
    }

    /** The expected number of jumps from one state to another. */
    double jumps(int from, int to) {
        return score.events[from * states() + to];
    }
}
