package org.timearrow.correction.strategyone.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/**
 * A transition matrix as a power of a short step, with its derivatives. When the generator changes by E, the step
 * changes by Σ before E after; E has one row, so each term is an outer product.
 */
public final class Propagation {
    /** With an escape rate × step of at most 1, eight nodes leave a relative error near 1e-15. */
    private static final GaussIntegrator QUADRATURE = new GaussIntegratorFactory().legendre(8, 0, 1);

    private record Term(double[][] before, double[][] after) {}

    /** A power by repeated squaring: each partial result is the one before times its factor. */
    public record Powers(List<double[][]> partial, List<Boolean> squared) {
        public double[][] last() {
            return partial.get(partial.size() - 1);
        }
    }

    private final List<Term> terms;
    private final Powers powers;

    private Propagation(List<Term> terms, Powers powers) {
        this.terms = terms;
        this.powers = powers;
    }

    /** exp(K t), whose change over a step h is the integral of exp(K s) E exp(K (h − s)) over s. */
    static Propagation ofExponential(double[][] generator, double time) {
        int halvings = Math.max(0, Math.getExponent(Matrices.norm(generator) * time));
        double step = Math.scalb(time, -halvings);
        int nodes = QUADRATURE.getNumberOfPoints();
        List<double[][]> atNodes = IntStream.range(0, nodes)
                .mapToObj(node -> Generators.propagator(generator, step * QUADRATURE.getPoint(node)))
                .toList();
        List<Term> terms = IntStream.range(0, nodes)
                .mapToObj(node -> new Term(
                        Matrices.scale(atNodes.get(node), step * QUADRATURE.getWeight(node)),
                        atNodes.get(nodes - 1 - node)))
                .toList();
        return new Propagation(terms, powers(Generators.propagator(generator, step), 1L << halvings));
    }

    /** The power of a step that changes by side E side. */
    static Propagation ofPower(double[][] step, double[][] side, int exponent) {
        return new Propagation(List.of(new Term(side, side)), powers(step, exponent));
    }

    public static Powers powers(double[][] step, long exponent) {
        List<double[][]> partial = new ArrayList<>();
        List<Boolean> squared = new ArrayList<>();
        double[][] power = step;
        partial.add(power);
        for (long bit = Long.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            power = Matrices.multiply(power, power);
            partial.add(power);
            squared.add(true);
            if ((exponent & bit) != 0) {
                power = Matrices.multiply(power, step);
                partial.add(power);
                squared.add(false);
            }
        }
        return new Powers(partial, squared);
    }

    double[][] transition() {
        return powers.last();
    }

    /** The derivative of the transition matrix with respect to one rate. */
    double[][] derivative(Rate rate) {
        double[][] step = powers.partial().get(0);
        double[][] ofStep = derivativeOfStep(rate, step.length);
        double[][] slope = ofStep;
        for (int k = 0; k < powers.squared().size(); k++) {
            double[][] power = powers.partial().get(k);
            boolean squared = powers.squared().get(k);
            slope = Matrices.add(
                    Matrices.multiply(slope, squared ? power : step),
                    1,
                    Matrices.multiply(power, squared ? slope : ofStep));
        }
        return slope;
    }

    private double[][] derivativeOfStep(Rate rate, int size) {
        double[][] slope = new double[size][size];
        for (Term term : terms) {
            double[] gained = term.after()[rate.to()];
            double[] lost = term.after()[rate.donor()];
            for (int i = 0; i < size; i++) {
                double weight = term.before()[i][rate.from()];
                double[] row = slope[i];
                for (int j = 0; j < size; j++) {
                    row[j] += weight * (gained[j] - lost[j]);
                }
            }
        }
        return slope;
    }
}
