package org.timearrow.estimators.hmm.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.timearrow.estimators.hmm.data.Tokens;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.Score;
import org.timearrow.numerics.linear.Matrices;

/**
 * The observed information of a fit, from differences of its exact gradient, and the errors that follow from it.
 *
 * <p>Errors of derived quantities come from the delta method.
 */
public final class Curvature {
    /** The step of each difference, in units of the parameter's error if the states were seen. */
    private static final double STEP = 1e-4;

    /** A parameter with less information than this is held by its prior, and taken to be independent of the rest. */
    private static final double LEAST_INFORMATION = 2;

    /** Fixes the directions in which weights can shift together without changing the model. */
    private static final double GAUGE = 0.01;

    /** A curvature that needs more help than this, relative to that with the states seen, is not that of a maximum. */
    private static final double LARGEST_RIDGE = 1e-3;

    /** The scatter between groups of pieces is used if there are enough of them. */
    private static final int FEWEST_GROUPS = 16;

    private static final int MOST_GROUPS = 128;

    private final HiddenMarkovFit fit;
    private final double[][] covariance;
    private final List<double[]> groupGradients;
    private final boolean maximum;

    public Curvature(Likelihood likelihood, HiddenMarkovFit fit) {
        this.fit = fit;
        double[] gain = fit.score().gain;
        int[] active = IntStream.range(0, gain.length)
                .filter(k -> gain[k] > 0 && 1 / gain[k] > LEAST_INFORMATION)
                .toArray();
        double[][] information = Arrays.stream(active)
                .parallel()
                .mapToObj(k -> row(likelihood, active, k))
                .toArray(double[][]::new);
        double ridge = 1e-9;
        while (ridge < 1e3 && !isPositive(stiffened(information, active, ridge))) {
            ridge *= 10;
        }
        maximum = ridge <= LARGEST_RIDGE;
        covariance = new double[gain.length][gain.length];
        for (int k = 0; k < gain.length; k++) {
            covariance[k][k] = gain[k];
        }
        double[][] inverse = active.length == 0 || ridge >= 1e3
                ? new double[0][]
                : Matrices.inverse(stiffened(information, active, ridge));
        for (int a = 0; a < inverse.length; a++) {
            for (int b = 0; b < inverse.length; b++) {
                covariance[active[a]][active[b]] = inverse[a][b] * Math.sqrt(gain[active[a]] * gain[active[b]]);
            }
        }
        List<List<char[]>> groups = Tokens.groups(likelihood.tokens().pieces(), MOST_GROUPS);
        groupGradients = groups.size() < FEWEST_GROUPS
                ? List.of()
                : groups.parallelStream()
                        .map(group -> likelihood.on(group).score(fit.model()).gradient)
                        .toList();
    }

    /** Whether the likelihood falls, or is at worst flat, in every direction. */
    public boolean isMaximum() {
        return maximum;
    }

    /**
     * The standard errors of functions of the rates, by the delta method. Where molecules or stretches differ more than
     * the model allows, their scatter sets the error instead.
     */
    public double[] errors(Function<HiddenModel, double[]> functions) {
        HiddenModel model = fit.model();
        double[] values = functions.apply(model);
        double[][] slopes = new double[values.length][covariance.length];
        for (int k = 0; k < model.states() * model.states(); k++) {
            double[] above = functions.apply(moved(k, STEP));
            double[] below = functions.apply(moved(k, -STEP));
            for (int f = 0; f < values.length; f++) {
                slopes[f][k] = (above[f] - below[f]) / (2 * STEP);
            }
        }
        return Arrays.stream(slopes).mapToDouble(this::error).toArray();
    }

    private double error(double[] slope) {
        double[] response = Matrices.multiply(slope, covariance);
        double[] pulls = groupGradients.stream()
                .mapToDouble(gradient -> Matrices.dot(gradient, response))
                .toArray();
        double scatter = pulls.length == 0 ? 0 : StatUtils.variance(pulls) * pulls.length;
        return Math.sqrt(Math.max(Matrices.dot(response, slope), scatter));
    }

    private HiddenModel moved(int index, double by) {
        double[] parameters = fit.model().parameters().clone();
        parameters[index] += by;
        return fit.model().with(parameters);
    }

    /** One row of the information, scaled so that it would have 1 on the diagonal if the states were seen. */
    private double[] row(Likelihood likelihood, int[] active, int index) {
        Score here = fit.score();
        double[] there = likelihood.score(moved(index, STEP * Math.sqrt(here.gain[index]))).gradient;
        return Arrays.stream(active)
                .mapToDouble(k -> (here.gradient[k] - there[k]) / STEP * Math.sqrt(here.gain[k]))
                .toArray();
    }

    private double[][] stiffened(double[][] information, int[] active, double ridge) {
        double[][] result = new double[active.length][active.length];
        for (int a = 0; a < active.length; a++) {
            for (int b = 0; b < active.length; b++) {
                result[a][b] = (information[a][b] + information[b][a]) / 2;
            }
            result[a][a] += ridge + GAUGE * fit.score().gain[active[a]];
        }
        return result;
    }

    private static boolean isPositive(double[][] matrix) {
        double[][] factor = Matrices.choleskyFactor(matrix);
        return IntStream.range(0, matrix.length).allMatch(k -> factor[k][k] > 0);
    }
}
