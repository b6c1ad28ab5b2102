package org.timearrow.correction.strategyone.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.correction.strategyone.model.Discretisation;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.correction.strategyone.model.Pairs;
import org.timearrow.correction.strategyone.model.Rate;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/**
 * The valid generator on given edges that makes the counted pairs most likely, found by damped Fisher scoring.
 *
 * <p>The damping is that of Levenberg and Marquardt, with the Fisher information in place of the curvature and rates
 * held at 0 or above.
 */
record GeneratorFit(PairModel model, List<Link> links, double[][] generator, double deviance, boolean converged) {
    private static final int MOST_ITERATIONS = 150;

    /** The fit ends when the deviance left to gain is below this: 0.003 standard errors from the optimum. */
    private static final double TOLERANCE = 1e-5;

    /** When no step helps any more, this much left to gain is put down to rounding. */
    private static final double STALL_TOLERANCE = 0.1;

    private static final double FIRST_DAMPING = 1e-4;
    private static final double MOST_DAMPING = 1e8;

    /** A starting rate is at least this share of the fastest escape rate, so that the start is irreducible. */
    private static final double LEAST_START = 1e-6;

    /** More jumps than this per lag leave no trace in the pairs; the limit stops a fit that runs away. */
    private static final double MOST_JUMPS = 1e6;

    /** Fits from a start whose rates may be negative or off the edges. The edges must connect all states. */
    static GeneratorFit of(PairModel model, List<Link> links, double[][] start) {
        GeneratorFit fit = at(model, links, feasible(model.discretisation(), links, start));
        double damping = FIRST_DAMPING;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Quadratic local = fit.quadratic();
            double left = local.gainLeft();
            if (left < TOLERANCE + 1e-10 * fit.deviance) {
                return fit.finished(true);
            }
            GeneratorFit next = fit.moved(local, damping);
            while (!(next.deviance < fit.deviance)) {
                damping *= 10;
                if (damping > MOST_DAMPING) {
                    return fit.finished(left < STALL_TOLERANCE + 1e-6 * fit.deviance);
                }
                next = fit.moved(local, damping);
            }
            fit = next;
            damping = Math.max(Information.LEAST_DAMPING, damping / 30);
        }
        return fit.finished(fit.quadratic().gainLeft() < STALL_TOLERANCE);
    }

    /** The nearest valid generator on the edges, more or less. */
    static double[][] feasible(Discretisation discretisation, List<Link> links, double[][] start) {
        double[][] generator = Link.keep(links, start, LEAST_START * Matrices.norm(start));
        if (discretisation != Discretisation.STEPS) {
            return generator;
        }
        double[] shrink = new double[generator.length];
        Arrays.setAll(shrink, state -> Math.min(1, -1 / generator[state][state]));
        return PairModel.weighted(shrink, generator);
    }

    private static GeneratorFit at(PairModel model, List<Link> links, double[][] generator) {
        return new GeneratorFit(model, links, generator, model.deviance(generator), false);
    }

    private GeneratorFit finished(boolean optimal) {
        return new GeneratorFit(model, links, generator, deviance, optimal);
    }

    Quadratic quadratic() {
        return new Quadratic(model.tangent(generator), Rate.on(links, generator, model.discretisation()), generator);
    }

    /** The fit after one step, or this one if the step leaves the valid generators. */
    private GeneratorFit moved(Quadratic local, double damping) {
        double[][] rates = Matrices.add(generator, 1, local.asMatrix(local.boundedStep(damping)));
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j < rates.length; j++) {
                if (i != j && !(rates[i][j] >= 0)) {
                    return this;
                }
            }
        }
        double[][] next = Generators.fromRates(rates);
        boolean valid = Matrices.norm(next) * model.pairs().lag() <= MOST_JUMPS
                && model.discretisation().allows(next)
                && Generators.isIrreducible(next);
        return valid ? at(model, links, next) : this;
    }

    /** The generator without each block in turn, each by one scoring step from this fit. */
    List<double[][]> leaveOneOut() {
        Quadratic local = quadratic();
        double[][] covariance = local.covariance();
        double[] gradient = local.gradient();
        return IntStream.range(0, model.pairs().blocks().size())
                .mapToObj(block -> {
                    double[] rest = local.gradientFor(
                            Pairs.flat(model.pairs().without(block).frequencies()));
                    Arrays.setAll(rest, k -> rest[k] - gradient[k]);
                    return Matrices.add(generator, 1, local.asMatrix(Matrices.multiply(covariance, rest)));
                })
                .toList();
    }
}
