package org.timearrow.correction.strategyone.fit;

import java.util.Arrays;
import java.util.List;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.correction.strategyone.model.Rate;
import org.timearrow.numerics.linear.Matrices;

/** The log-likelihood near one generator, as a parabola in its rates. */
public final class Quadratic {
    private final PairModel.Tangent tangent;
    private final List<Rate> rates;
    private final int states;
    private final double[] values;
    private final double[][] slopes;
    private final double[] gradient;
    private final Information information;

    public Quadratic(PairModel.Tangent tangent, List<Rate> rates, double[][] generator) {
        this.tangent = tangent;
        this.rates = rates;
        states = generator.length;
        values = rates.stream().mapToDouble(rate -> rate.valueIn(generator)).toArray();
        slopes = tangent.slopes(rates);
        gradient = Matrices.multiply(slopes, tangent.residual());
        information = new Information(slopes);
    }

    public double[] gradient() {
        return gradient;
    }

    /** The gradient that other pair frequencies would give. */
    double[] gradientFor(double[] frequencies) {
        return Matrices.multiply(slopes, tangent.residual(frequencies));
    }

    /** The rates that are not held at 0 by the gradient. */
    private boolean[] free() {
        boolean[] free = new boolean[values.length];
        for (int k = 0; k < free.length; k++) {
            free[k] = values[k] > 0 || gradient[k] > 0;
        }
        return free;
    }

    double[][] covariance() {
        return information.covariance(free());
    }

    /** The fall in deviance from here to the top of the parabola. */
    double gainLeft() {
        return Matrices.dot(gradient, information.step(free(), Information.LEAST_DAMPING, gradient));
    }

    /** A damped step in which each rate that would turn negative stops at 0 and the others make up for it. */
    double[] boundedStep(double damping) {
        boolean[] free = free();
        double[] stopped = new double[values.length];
        while (true) {
            double[] pull = information.times(stopped);
            Arrays.setAll(pull, k -> gradient[k] - pull[k]);
            double[] step = information.step(free, damping, pull);
            boolean inside = true;
            for (int k = 0; k < step.length; k++) {
                if (free[k] && step[k] < -values[k]) {
                    free[k] = false;
                    stopped[k] = -values[k];
                    inside = false;
                }
                step[k] += stopped[k];
            }
            if (inside) {
                return step;
            }
        }
    }

    /** A change of the rates as a change of the generator. */
    double[][] asMatrix(double[] step) {
        double[][] change = new double[states][states];
        for (int k = 0; k < step.length; k++) {
            rates.get(k).raise(change, step[k]);
        }
        return change;
    }

    /** The Wald statistic for each edge: the rise in deviance if both of its rates were 0. */
    double[] costsOfRemoval() {
        double[][] covariance = covariance();
        double[] costs = new double[values.length / 2];
        for (int edge = 0; edge < costs.length; edge++) {
            int a = 2 * edge;
            int b = a + 1;
            // An edge that holds the most likely step out of a state cannot go.
            boolean needed = rates.get(a).from() == rates.get(a).to()
                    || rates.get(b).from() == rates.get(b).to();
            var block = new TwoByTwo(covariance[a][a], covariance[a][b], covariance[b][b]);
            costs[edge] = needed ? Double.POSITIVE_INFINITY : block.inverseForm(values[a], values[b]);
        }
        return costs;
    }

    /**
     * What the data says about the two rates of an absent edge, once the present rates have adjusted to them.
     *
     * @param covariance from {@link #covariance}
     */
    Candidate candidate(List<Rate> both, double[][] covariance) {
        double[][] added = tangent.slopes(both);
        double[] up = Matrices.multiply(slopes, added[0]);
        double[] down = Matrices.multiply(slopes, added[1]);
        double[] madeUp = Matrices.multiply(covariance, up);
        double[] score = Matrices.multiply(added, tangent.residual());
        return new Candidate(
                score[0],
                score[1],
                new TwoByTwo(
                        Matrices.dot(added[0], added[0]) - Matrices.dot(up, madeUp),
                        Matrices.dot(added[0], added[1]) - Matrices.dot(down, madeUp),
                        Matrices.dot(added[1], added[1]) - Matrices.dot(down, Matrices.multiply(covariance, down))));
    }

    /** The gradient and information for the upward and downward rate of an absent edge. */
    record Candidate(double up, double down, TwoByTwo information) {
        /** The score statistic: the fall in deviance if the edge were added with non-negative rates. */
        double gain() {
            TwoByTwo m = information;
            if (m.second() * up > m.mixed() * down && m.first() * down > m.mixed() * up) {
                return m.inverseForm(up, down);
            }
            return Math.max(ratio(Math.max(0, up), m.first()), ratio(Math.max(0, down), m.second()));
        }
    }

    /** A symmetric, positive semi-definite matrix. */
    record TwoByTwo(double first, double mixed, double second) {
        double form(double x, double y) {
            return first * x * x + 2 * mixed * x * y + second * y * y;
        }

        /** The form of the inverse, to which a flat direction adds nothing. */
        double inverseForm(double x, double y) {
            double slope = first > 0 ? mixed / first : 0;
            return ratio(x, first) + ratio(y - slope * x, second - slope * mixed);
        }
    }

    private static double ratio(double deviation, double variance) {
        return variance > 0 ? deviation * deviation / variance : 0;
    }
}
