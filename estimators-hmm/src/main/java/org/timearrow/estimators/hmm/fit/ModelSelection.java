package org.timearrow.estimators.hmm.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.timearrow.api.Value;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.emission.PhotonEmission;
import org.timearrow.estimators.hmm.kernel.HiddenModel;

/**
 * The models that a search tried on some data, of which {@code hmm} reports the best.
 *
 * <p>Models are ranked by the Bayesian information criterion (Schwarz, Ann. Stat. 6, 461, 1978), to which the {@link
 * Allowance} is added.
 */
public record ModelSelection(Likelihood likelihood, List<StateSearch.Candidate> candidates) {
    public static final int MOST_GROWN = 8;

    /** The log-likelihood by which colours alone must win; with equal brightness the two models tie. */
    private static final double CLEAR_LEAD = 10;

    /** A log weight that stands for probability 0. */
    private static final double NEVER = -100;

    public static ModelSelection of(Likelihood likelihood, long seed) {
        return new ModelSelection(likelihood, search(likelihood, seed).candidates(1));
    }

    /** With the penalty of the Bayesian information criterion. */
    public static StateSearch search(Likelihood likelihood, long seed) {
        double penalty = Math.log((double) likelihood.tokens().samples()) / 2;
        return new StateSearch(likelihood, new StateSearch.Effort(MOST_GROWN, 4, 2, 80, penalty), seed);
    }

    public HiddenMarkovFit best() {
        return StateSearch.best(candidates).fit();
    }

    /** Whether the fit still improved where the search ends. */
    public boolean exhausted() {
        return best().states() == MOST_GROWN
                && MOST_GROWN != likelihood.emissionModel().naturalStates();
    }

    /**
     * This selection or, if it spent its states on the brightness, one from the colours alone. That shows when the other
     * predicts the colours better, given the arrival times.
     */
    public ModelSelection orByColour(long seed) {
        if (!(likelihood.emissionModel() instanceof PhotonEmission photons)) {
            return this;
        }
        EmissionModel colours = new PhotonEmission(photons.colours(), photons.grid(), false);
        ModelSelection other = of(new Likelihood(colours, likelihood.tokens()), seed);
        double lead = other.best().score().logLikelihood - (best().score().logLikelihood - ofTimes(photons));
        return exhausted() || lead > CLEAR_LEAD ? other : this;
    }

    /** The log-likelihood of the arrival times alone: all photons, and all states, are given the first colour. */
    private double ofTimes(PhotonEmission photons) {
        List<char[]> pieces =
                likelihood.tokens().pieces().stream().map(char[]::clone).toList();
        for (char[] piece : pieces) {
            for (int t = 0; t < piece.length; t++) {
                piece[t] = (char) (piece[t] - photons.opening(piece[t]));
            }
        }
        HiddenModel model = best().model();
        double[][] emissions = model.emissions();
        for (double[] row : emissions) {
            Arrays.fill(row, 1, photons.colours().symbols(), row[0] + NEVER);
        }
        return likelihood.on(pieces).score(HiddenModel.of(model.rates(), false, emissions)).logLikelihood;
    }

    /** The merit of each number of states, relative to the best. */
    public Value described() {
        double best = StateSearch.best(candidates).merit();
        return Value.of(candidates.stream()
                .sorted(Comparator.comparingInt(candidate -> candidate.fit().states()))
                .map(candidate -> Value.Mapping.EMPTY
                        .with("states", candidate.fit().states())
                        .with("merit", candidate.merit() - best))
                .toList());
    }
}
