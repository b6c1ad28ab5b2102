package org.timearrow.models.process;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.LinearDiffusion;
import org.timearrow.numerics.linear.GaussianStep;
import org.timearrow.numerics.linear.Matrices;

/** The Langevin equation dx = A x dt + √(2D) dW in any dimension; σ = tr(Vᵀ D⁻¹ V C) with V = A + D C⁻¹. */
public final class LinearModel implements Model {
    /** An exact step takes the exponential of a matrix with four times as many rows. */
    static final int MOST_DIMENSIONS = 128;

    /** The slowest relaxation may be 2 to this power times slower than the fastest. */
    private static final int MOST_DOUBLINGS = 40;

    private static final double FORGOTTEN = 1e-9;

    /** Beside the fastest rate, a smaller entropy production is a rounding error. */
    private static final double NEGLIGIBLE = 1e-14;

    private static final Parameter<Matrix> DRIFT = Parameter.matrix(
                    "drift", "Matrix A of dx/dt = A x, with a row for each coordinate; it must be stable")
            .withUnit("1/s");
    private static final Parameter<Matrix> DIFFUSIVITY = Parameter.matrix(
                    "diffusivity", "Symmetric, positive definite matrix D; by default the identity")
            .withUnit("length^2/s")
            .optional();

    @Override
    public String id() {
        return "linear";
    }

    @Override
    public String description() {
        return "Linear Langevin dynamics in any dimension";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DRIFT, DIFFUSIVITY);
    }

    @Override
    public Dynamics create(Settings settings) {
        Matrix drift = settings.get(DRIFT);
        int size = drift.rows();
        if (drift.columns() != size || size > MOST_DIMENSIONS) {
            throw new InputException(
                            "drift has " + size + " rows and " + drift.columns() + " columns",
                            "make it square, with at most " + MOST_DIMENSIONS + " rows")
                    .about(DRIFT);
        }
        Matrix diffusivity = settings.find(DIFFUSIVITY).orElse(Matrix.identity(size));
        double[][] entries = diffusivity.toArray();
        if (diffusivity.rows() != size
                || !Arrays.deepEquals(entries, Matrices.transpose(entries))
                || !isDefinite(entries)) {
            throw new InputException(
                            "diffusivity is no symmetric, positive definite matrix of " + size + " rows",
                            "give one, such as a diagonal of positive numbers")
                    .about(DIFFUSIVITY);
        }
        return trapped(drift, diffusivity);
    }

    private static boolean isDefinite(double[][] symmetric) {
        double[][] factor = Matrices.choleskyFactor(symmetric);
        return IntStream.range(0, factor.length).allMatch(i -> factor[i][i] > 0);
    }

    /** The dynamics in their steady state. */
    static Dynamics trapped(Matrix drift, Matrix diffusivity) {
        LinearDiffusion equation = new LinearDiffusion(Collections.nCopies(drift.rows(), 0.0), drift, diffusivity);
        double[][] covariance = covariance(equation);
        double[][] noise = diffusivity.toArray();
        double[][] velocity = Matrices.add(drift.toArray(), 1, Matrices.multiply(noise, Matrices.inverse(covariance)));
        double[][] force = Matrices.solve(noise, velocity);
        double[][] flow = Matrices.multiply(velocity, covariance);
        double sigma = IntStream.range(0, flow.length)
                .mapToDouble(i -> Matrices.dot(force[i], flow[i]))
                .sum();
        return new LinearDynamics(
                equation, covariance, sigma < NEGLIGIBLE * Matrices.norm(drift.toArray()) ? 0 : sigma);
    }

    /** What the noise adds during a step that is doubled until the start is forgotten (Smith's iteration). */
    private static double[][] covariance(LinearDiffusion equation) {
        int size = equation.drift().rows();
        double fastest = Matrices.norm(equation.drift().toArray());
        GaussianStep step = GaussianStep.of(equation, fastest > 0 ? 1 / fastest : 1);
        double[][] decay = corner(step.mean(), size);
        double[][] covariance = corner(step.covariance(), size);
        for (int doubling = 0; doubling < MOST_DOUBLINGS; doubling++) {
            covariance = Matrices.add(
                    covariance, 1, Matrices.multiply(Matrices.multiply(decay, covariance), Matrices.transpose(decay)));
            decay = Matrices.multiply(decay, decay);
            if (Matrices.norm(decay) < FORGOTTEN) {
                return covariance;
            }
        }
        throw new InputException(
                        "drift is not stable, so there is no steady state",
                        "give every eigenvalue a negative real part, as in [[-1, 2], [-2, -1]]")
                .about(DRIFT);
    }

    private static double[][] corner(double[][] matrix, int size) {
        return Arrays.stream(matrix, 0, size)
                .map(row -> Arrays.copyOf(row, size))
                .toArray(double[][]::new);
    }
}
