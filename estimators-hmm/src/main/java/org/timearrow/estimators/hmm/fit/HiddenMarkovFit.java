package org.timearrow.estimators.hmm.fit;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.Score;

/** A model at the end of a climb by {@link Lbfgs}, with its score there. */
public record HiddenMarkovFit(HiddenModel model, Score score, int iterations, boolean converged) {
    /** Climbs from a model. */
    public static HiddenMarkovFit of(Likelihood likelihood, HiddenModel start, int limit, double tolerance) {
        Lbfgs optimiser = optimiser(likelihood, start);
        optimiser.climb(limit, tolerance);
        return of(start, optimiser);
    }

    static HiddenMarkovFit of(HiddenModel start, Lbfgs optimiser) {
        return new HiddenMarkovFit(
                start.with(optimiser.parameters()), optimiser.score(), optimiser.iterations(), optimiser.converged());
    }

    static Lbfgs optimiser(Likelihood likelihood, HiddenModel start) {
        return new Lbfgs(parameters -> likelihood.score(start.with(parameters)), start.parameters());
    }

    /** The same fit with its states in the order of rising level. */
    public HiddenMarkovFit byLevel(Likelihood likelihood) {
        int[] order = IntStream.range(0, states())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        state -> likelihood.emissionModel().level(model.emission(state))))
                .mapToInt(Integer::intValue)
                .toArray();
        HiddenModel ordered = model.reordered(order);
        return new HiddenMarkovFit(ordered, likelihood.score(ordered), iterations, converged);
    }

    public int states() {
        return model.states();
    }

    /** The expected number of jumps from one state to another. */
    public double jumps(int from, int to) {
        return score.events[from * states() + to];
    }
}
