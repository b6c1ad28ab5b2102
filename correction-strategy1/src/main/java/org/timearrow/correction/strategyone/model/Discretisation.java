package org.timearrow.correction.strategyone.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/**
 * How the transition matrix T from one sample to the next follows from the generator K. Time is counted in samples
 * here, so K is dimensionless. For photons, row i of K is the rates out of state i divided by its brightness.
 */
public enum Discretisation {
    /** T = exp K. */
    FRAMES,
    /** T = I + K. */
    STEPS,
    /** T = (I − K)⁻¹. */
    PHOTONS;

    /** T to the power of the lag. */
    double[][] transition(double[][] generator, int lag) {
        return this == FRAMES
                ? Generators.propagator(generator, lag)
                : Propagation.powers(step(generator), lag).last();
    }

    /** The transition matrix at the lag, ready to be differentiated. */
    Propagation propagation(double[][] generator, int lag) {
        if (this == FRAMES) {
            return Propagation.ofExponential(generator, lag);
        }
        double[][] step = step(generator);
        return Propagation.ofPower(step, this == PHOTONS ? step : Matrices.identity(step.length), lag);
    }

    private double[][] step(double[][] generator) {
        double[][] identity = Matrices.identity(generator.length);
        return this == STEPS
                ? Matrices.add(identity, 1, generator)
                : Matrices.inverse(Matrices.add(identity, -1, generator));
    }

    /** Whether the probabilities of a discrete step stay within 1, up to rounding. */
    public boolean allows(double[][] rates) {
        return this != STEPS
                || IntStream.range(0, rates.length).allMatch(state -> Generators.escapeRate(rates, state) <= 1 + 1e-14);
    }

    /** Inverts {@link #transition}; rates may come out negative. Empty if a logarithm or an inverse is missing. */
    public Optional<double[][]> generator(double[][] transition, int lag) {
        double[][] identity = Matrices.identity(transition.length);
        if (lag == 1 && this == STEPS) {
            return Optional.of(Matrices.add(transition, -1, identity));
        }
        if (lag == 1 && this == PHOTONS) {
            try {
                return Optional.of(Matrices.add(identity, -1, Matrices.inverse(transition)));
            } catch (SingularMatrixException e) {
                return Optional.empty();
            }
        }
        Optional<double[][]> logarithm = MatrixLogarithm.of(transition).map(log -> Matrices.scale(log, 1.0 / lag));
        return this == FRAMES ? logarithm : logarithm.flatMap(log -> generator(Matrices.exp(log), 1));
    }
}
