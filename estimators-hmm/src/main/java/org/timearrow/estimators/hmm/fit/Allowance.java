package org.timearrow.estimators.hmm.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.estimators.hmm.data.Tokens;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.Score;
import org.timearrow.numerics.linear.Matrices;

/**
 * The log-likelihood that a model would gain if its peaks could have any shape and its emissions could vary a little
 * between molecules. An extra state can imitate both, so models are compared with this added: then only kinetics or a
 * really new level pays for a state.
 */
final class Allowance {
    /** Each piece costs an evaluation; beyond this many, a sample of them stands for all. */
    private static final int MOST_PIECES = 300;

    /** The spreads tried, as shares of the most that the emission model allows. */
    private static final double[] SPREADS = {0.125, 0.25, 0.5, 1};

    /** The log-likelihood that a spread must gain to count. */
    private static final double EVIDENCE = 2;

    /** In EM steps. */
    private static final double LONGEST_STEP = 3;

    private Allowance() {}

    static double of(Likelihood likelihood, HiddenMarkovFit fit) {
        return fit.score().misfit + betweenMolecules(likelihood, fit.model());
    }

    private static double betweenMolecules(Likelihood likelihood, HiddenModel model) {
        Tokens tokens = likelihood.tokens();
        double[] limits = Arrays.stream(model.emissions())
                .flatMapToDouble(
                        emission -> Arrays.stream(likelihood.emissionModel().variation(emission)))
                .toArray();
        if (tokens.pieces().size() < 2 || Arrays.stream(limits).allMatch(limit -> limit == 0)) {
            return 0;
        }
        List<char[]> pieces = Tokens.thinned(
                tokens.pieces(),
                tokens.samples() * MOST_PIECES / tokens.pieces().size());
        List<Likelihood> molecules =
                pieces.stream().map(piece -> likelihood.on(List.of(piece))).toList();
        List<Score> scores = molecules.parallelStream()
                .map(molecule -> molecule.score(model))
                .toList();
        double[] variances = new double[model.parameters().length];
        for (int k = 0; k < limits.length; k++) {
            variances[model.emissionAt(0) + k] = likeliestVariance(scores, model.emissionAt(0) + k, limits[k]);
        }
        if (Matrices.sum(variances) == 0) {
            return 0;
        }
        double[] gains = IntStream.range(0, scores.size())
                .parallel()
                .mapToDouble(k -> gain(molecules.get(k), model, scores.get(k), variances))
                .toArray();
        return Math.max(0, Matrices.sum(gains)) * (double) tokens.samples() / (double) Tokens.length(pieces);
    }

    /** The variance of a parameter between pieces with the highest marginal likelihood, to second order. */
    private static double likeliestVariance(List<Score> scores, int index, double limit) {
        double best = 0;
        double highest = EVIDENCE;
        for (double spread : SPREADS) {
            double variance = spread * limit * spread * limit;
            double sum = 0;
            for (Score score : scores) {
                if (score.gain[index] > 0) {
                    double weight = variance / score.gain[index];
                    sum += (score.gradient[index] * score.gradient[index] * variance / (1 + weight)
                                    - Math.log1p(weight))
                            / 2;
                }
            }
            best = sum > highest ? variance : best;
            highest = Math.max(highest, sum);
        }
        return best;
    }

    /**
     * What one molecule gains from parameters of its own, by Laplace's approximation. Where peaks overlap, the EM step
     * stops short, so a parabola through it finds the top.
     */
    private static double gain(Likelihood molecule, HiddenModel model, Score score, double[] variances) {
        double[] own = model.parameters().clone();
        double slope = 0;
        double priorCost = 0;
        double occam = 0;
        for (int k = 0; k < own.length; k++) {
            if (variances[k] > 0) {
                double weight = variances[k] / score.gain[k];
                double step = score.gradient[k] * variances[k] / (1 + weight);
                own[k] += step;
                slope += step * score.gradient[k];
                priorCost += step * step / variances[k] / 2;
                occam += Math.log1p(weight) / 2;
            }
        }
        double bend = slope - (molecule.score(model.with(own)).objective() - score.objective() - priorCost);
        double length = bend * 2 * LONGEST_STEP > slope ? slope / (2 * bend) : LONGEST_STEP;
        return Double.isFinite(bend) ? length * (slope - length * bend) - occam : 0;
    }
}
