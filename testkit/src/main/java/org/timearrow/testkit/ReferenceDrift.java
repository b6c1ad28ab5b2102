package org.timearrow.testkit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.timearrow.api.Matrix;
import org.timearrow.api.process.DiffusionDynamics;
import org.timearrow.api.process.DiffusionPath;
import org.timearrow.api.process.LinearDiffusion;

/** Free diffusion with D = 1 and a constant velocity; σ = v² / D. */
record ReferenceDrift(double velocity) implements DiffusionDynamics {
    @Override
    public OptionalDouble entropyProduction() {
        return OptionalDouble.of(velocity * velocity);
    }

    @Override
    public int dimensions() {
        return 1;
    }

    @Override
    public Optional<LinearDiffusion> equation() {
        return Optional.of(new LinearDiffusion(List.of(velocity), Matrix.of(new double[1][1]), Matrix.identity(1)));
    }

    @Override
    public DiffusionPath start(RandomGenerator random) {
        return new DiffusionPath() {
            private double x;

            @Override
            public void advance(double duration, double[] position) {
                x += velocity * duration + Math.sqrt(2 * duration) * random.nextGaussian();
                position[0] = x;
            }

            @Override
            public void average(double duration, double[] position) {
                double start = x;
                advance(duration, position);
                // The mean of a Brownian bridge has variance 2 D t / 12.
                position[0] = (start + x) / 2 + Math.sqrt(duration / 6) * random.nextGaussian();
            }
        };
    }
}
