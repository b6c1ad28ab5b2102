package org.timearrow.models.sampler;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.DiffusionDynamics;
import org.timearrow.api.process.DiffusionPath;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.GaussianLaw;
import org.timearrow.api.process.Law;
import org.timearrow.api.process.Sampling;

/** The position in each frame, averaged over the exposure if there is one. */
record FilmedPositions(DiffusionDynamics dynamics, double interval, double exposure) implements Sampling {
    private static final List<String> AXES = List.of("x", "y", "z");

    static Sampling of(Dynamics dynamics, double interval, double exposure) {
        if (dynamics instanceof DiffusionDynamics diffusion) {
            return new FilmedPositions(diffusion, interval, exposure);
        }
        throw new InputException(
                "this sampler can observe only jumps between states or diffusion",
                "use the sampler that comes with the model");
    }

    @Override
    public Layout layout() {
        int size = dynamics.dimensions();
        boolean spatial = size <= AXES.size();
        return Layout.builder(spatial ? Kind.POSITION : Kind.VECTOR)
                .channels(
                        spatial
                                ? AXES.subList(0, size)
                                : IntStream.rangeClosed(1, size)
                                        .mapToObj(axis -> "x" + axis)
                                        .toList())
                .hasForce(dynamics.hasForce())
                .interval(interval)
                .exposure(exposure)
                .build();
    }

    @Override
    public Optional<Law> law() {
        return dynamics.equation().map(equation -> GaussianLaw.of(layout(), equation));
    }

    @Override
    public TraceReader open(RandomGenerator path, RandomGenerator instrument) {
        DiffusionPath particle = dynamics.start(path);
        double[] position = new double[dynamics.dimensions()];
        return chunk -> {
            for (int i = 0; i < chunk.capacity(); i++) {
                if (exposure < interval) {
                    particle.advance(interval - exposure, position);
                }
                if (exposure > 0) {
                    particle.average(exposure, position);
                }
                for (int axis = 0; axis < position.length; axis++) {
                    chunk.values(axis)[i] = position[axis];
                }
                if (chunk.forces().length > 0) {
                    chunk.forces()[i] = particle.force();
                }
            }
            return chunk.capacity();
        };
    }
}
