package org.timearrow.estimators.hmm;

import java.util.Arrays;
import java.util.List;

/**
 * The log-likelihood that a model would gain if its peaks could have any shape and its emissions could vary a little
 * between molecules. An extra state can imitate both, so models are compared with this added: then only kinetics or a
 * really new level pays for a state.
 */
final class Allowance {
    /** Each piece costs an evaluation; beyond this many, a sample of them stands for all. */
    private static final int MOST_PIECES = 300;

    /** The spreads tried, as shares of the most that the readout allows. */
    private static final double[] SPREADS = {0.125, 0.25, 0.5, 1};

    private Allowance() {}

    static double of(Likelihood likelihood, Fit fit) {
        return fit.score().misfit + betweenMolecules(likelihood, fit.model());
    }

    private static double betweenMolecules(Likelihood likelihood, HiddenModel model) {
        Tokens tokens = likelihood.tokens();
        double[] limits = Arrays.stream(model.emissions())
                .flatMapToDouble(emission -> Arrays.stream(likelihood.readout().variation(emission)))
                .toArray();
        if (tokens.pieces().size() < 2 || Arrays.stream(limits).allMatch(limit -> limit == 0)) {
            return 0;
        }
        List<char[]> pieces = Tokens.thinned(
                tokens.pieces(),
                tokens.samples() * MOST_PIECES / tokens.pieces().size());
        List<Score> scores = pieces.parallelStream()
                .map(piece -> likelihood.on(List.of(piece)).score(model))
                .toList();
        double sum = 0;
        for (int k = 0; k < limits.length; k++) {
            double best = 0;
            for (double spread : SPREADS) {
                best = Math.max(best, randomEffect(scores, model.emissionAt(0) + k, spread * limits[k]));
            }
            sum += best;
        }
        return sum * (double) tokens.samples() / (double) Tokens.length(pieces);
    }

    /** The gain in marginal likelihood if a parameter has this spread between pieces, to second order. */
    private static double randomEffect(List<Score> scores, int index, double spread) {
        double variance = spread * spread;
        double sum = 0;
        for (Score score : scores) {
            if (score.gain[index] > 0) {
                double weight = variance / score.gain[index];
                sum += score.gradient[index] * score.gradient[index] * variance / (1 + weight) - Math.log1p(weight);
            }
        }
        return sum / 2;
    }
}
