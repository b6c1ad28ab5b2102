package org.timearrow.estimators.hmm.fit;

import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.Score;

/**
 * Fits the null model, whose fluxes are symmetric. In its parameters the upper triangle of the rate block holds the log
 * fluxes. The diagonal holds the log occupancies, so that log k(i,j) = flux(i,j) − occupancy(i); for a discrete chain it
 * holds the flux of staying, and normalising the rows does the rest.
 */
public final class DetailedBalance {
    private DetailedBalance() {}

    /** The number of independent cycles, which is the number of parameters that detailed balance removes. */
    public static int cycles(int states) {
        return (states - 1) * (states - 2) / 2;
    }

    /** Climbs from the mean of a model's forward and backward fluxes. */
    public static HiddenMarkovFit fit(Likelihood likelihood, HiddenModel driven, int limit, double tolerance) {
        int states = driven.states();
        double[][] rates = driven.rates();
        double[] occupancy = driven.occupancy();
        double[] start = driven.parameters().clone();
        for (int i = 0; i < states; i++) {
            start[i * states + i] = Math.log(occupancy[i] * (driven.discrete() ? rates[i][i] : 1));
            for (int j = i + 1; j < states; j++) {
                start[i * states + j] = Math.log((occupancy[i] * rates[i][j] + occupancy[j] * rates[j][i]) / 2);
            }
        }
        Lbfgs optimiser = new Lbfgs(fluxes -> pulledBack(likelihood.score(model(driven, fluxes)), driven), start);
        optimiser.climb(limit, tolerance);
        return new HiddenMarkovFit(
                model(driven, optimiser.parameters()),
                optimiser.score(),
                optimiser.iterations(),
                optimiser.converged());
    }

    private static HiddenModel model(HiddenModel like, double[] fluxes) {
        int states = like.states();
        double[] parameters = fluxes.clone();
        for (int i = 0; i < states; i++) {
            double occupancy = like.discrete() ? 0 : fluxes[i * states + i];
            for (int j = 0; j < states; j++) {
                parameters[i * states + j] = fluxes[Math.min(i, j) * states + Math.max(i, j)] - occupancy;
            }
        }
        return like.with(parameters);
    }

    /** Rewrites a score in terms of the fluxes: gradients add up, and so do the inverse gains. */
    private static Score pulledBack(Score score, HiddenModel like) {
        int states = like.states();
        double[] gradient = new double[states * states];
        double[] information = new double[states * states];
        for (int k = 0; k < gradient.length; k++) {
            int i = k / states;
            int j = k % states;
            if (i != j || like.discrete()) {
                int flux = Math.min(i, j) * states + Math.max(i, j);
                gradient[flux] += score.gradient[k];
                information[flux] += 1 / score.gain[k];
            }
            if (i != j && !like.discrete()) {
                gradient[i * states + i] -= score.gradient[k];
                information[i * states + i] += 1 / score.gain[k];
            }
        }
        for (int k = 0; k < gradient.length; k++) {
            score.gradient[k] = gradient[k];
            score.gain[k] = information[k] > 0 ? 1 / information[k] : 0;
        }
        return score;
    }
}
