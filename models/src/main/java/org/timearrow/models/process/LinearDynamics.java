package org.timearrow.models.process;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.timearrow.api.process.DiffusionDynamics;
import org.timearrow.api.process.DiffusionPath;
import org.timearrow.api.process.LinearDiffusion;
import org.timearrow.numerics.linear.GaussianStep;
import org.timearrow.numerics.linear.Matrices;

/** A linear diffusion, simulated exactly: position and time average are drawn from their joint Gaussian law. */
final class LinearDynamics implements DiffusionDynamics {
    /** A camera needs two durations; this bounds the cache under a sampler with random ones. */
    private static final int CACHED_STEPS = 16;

    private final LinearDiffusion equation;
    private final double[][] initialFactor;
    private final double entropyProduction;
    private final Map<Double, Step> steps = new ConcurrentHashMap<>();

    private record Step(double[][] mean, double[][] factor) {}

    /** The path starts from a centred Gaussian with the given covariance. */
    LinearDynamics(LinearDiffusion equation, double[][] initialCovariance, double entropyProduction) {
        this.equation = equation;
        this.initialFactor = Matrices.choleskyFactor(initialCovariance);
        this.entropyProduction = entropyProduction;
    }

    @Override
    public OptionalDouble entropyProduction() {
        return OptionalDouble.of(entropyProduction);
    }

    @Override
    public int dimensions() {
        return equation.velocity().size();
    }

    @Override
    public Optional<LinearDiffusion> equation() {
        return Optional.of(equation);
    }

    @Override
    public DiffusionPath start(RandomGenerator random) {
        return new Walker(random);
    }

    private Step step(double duration) {
        Step step = steps.get(duration);
        if (step == null) {
            GaussianStep exact = GaussianStep.of(equation, duration);
            step = new Step(exact.mean(), Matrices.choleskyFactor(exact.covariance()));
            if (steps.size() < CACHED_STEPS) {
                steps.put(duration, step);
            }
        }
        return step;
    }

    private final class Walker implements DiffusionPath {
        private final RandomGenerator random;
        private final int size = dimensions();
        private final double[] position;
        private final double[] kicks = new double[2 * size];
        private final double[] next = new double[2 * size];

        Walker(RandomGenerator random) {
            this.random = random;
            double[] start = new double[size];
            Arrays.setAll(start, i -> random.nextGaussian());
            position = Matrices.multiply(initialFactor, start);
        }

        @Override
        public void advance(double duration, double[] end) {
            move(duration, size);
            System.arraycopy(position, 0, end, 0, size);
        }

        @Override
        public void average(double duration, double[] mean) {
            move(duration, 2 * size);
            for (int i = 0; i < size; i++) {
                mean[i] = next[size + i] / duration;
            }
        }

        /** Draws the first rows of (position, integral); the factor is triangular, so they need no later kicks. */
        private void move(double duration, int rows) {
            Step step = step(duration);
            for (int i = 0; i < rows; i++) {
                kicks[i] = random.nextGaussian();
                double[] mean = step.mean()[i];
                double sum = mean[2 * size];
                for (int j = 0; j < size; j++) {
                    sum += mean[j] * position[j];
                }
                for (int j = 0; j <= i; j++) {
                    sum += step.factor()[i][j] * kicks[j];
                }
                next[i] = sum;
            }
            System.arraycopy(next, 0, position, 0, size);
        }
    }
}
