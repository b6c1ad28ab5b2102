package org.timearrow.estimators.hmm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.timearrow.api.Value;

/** The models that a search tried on some data, of which {@code hmm} reports the best. */
record Selection(Likelihood likelihood, List<StateSearch.Candidate> candidates) {
    static final int MOST_GROWN = 8;

    /** The log-likelihood by which colours alone must win; with equal brightness the two models tie. */
    private static final double CLEAR_LEAD = 10;

    /** A log weight that stands for probability 0. */
    private static final double NEVER = -100;

    static Selection of(Likelihood likelihood, long seed) {
        return new Selection(likelihood, search(likelihood, seed).candidates(1));
    }

    /** With the penalty of the Bayesian information criterion. */
    static StateSearch search(Likelihood likelihood, long seed) {
        double penalty = Math.log((double) likelihood.tokens().samples()) / 2;
        return new StateSearch(likelihood, new StateSearch.Effort(MOST_GROWN, 4, 2, 80, penalty), seed);
    }

    Fit best() {
        return StateSearch.best(candidates).fit();
    }

    /** Whether the fit still improved where the search ends. */
    boolean exhausted() {
        return best().states() == MOST_GROWN
                && MOST_GROWN != likelihood.readout().naturalStates();
    }

    /**
     * This selection or, if it spent its states on the brightness, one from the colours alone. That shows when the other
     * predicts the colours better, given the arrival times.
     */
    Selection orByColour(long seed) {
        if (!(likelihood.readout() instanceof PhotonReadout photons)) {
            return this;
        }
        Readout colours = new PhotonReadout(photons.colours(), photons.grid(), false);
        Selection other = of(new Likelihood(colours, likelihood.tokens()), seed);
        double lead = other.best().score().logLikelihood - (best().score().logLikelihood - ofTimes(photons));
        return exhausted() || lead > CLEAR_LEAD ? other : this;
    }

    /** The log-likelihood of the arrival times alone: all photons, and all states, are given the first colour. */
    private double ofTimes(PhotonReadout photons) {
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
    Value described() {
        double best = StateSearch.best(candidates).merit();
        return Value.of(candidates.stream()
                .sorted(Comparator.comparingInt(candidate -> candidate.fit().states()))
                .map(candidate -> Value.Mapping.EMPTY
                        .with("states", candidate.fit().states())
                        .with("merit", candidate.merit() - best))
                .toList());
    }
}
