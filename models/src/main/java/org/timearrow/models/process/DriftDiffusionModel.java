package org.timearrow.models.process;

import java.util.List;
import org.timearrow.api.Matrix;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.LinearDiffusion;

/** Free diffusion with drift; σ = v² / D. */
public final class DriftDiffusionModel implements Model {
    private static final Parameter<Double> VELOCITY =
            Parameter.number("velocity", "Mean velocity").withUnit("length/s");
    private static final Parameter<Double> DIFFUSIVITY =
            Parameter.number("diffusivity", "Diffusion coefficient").above(0).withUnit("length^2/s");

    @Override
    public String id() {
        return "drift-diffusion";
    }

    @Override
    public String description() {
        return "Brownian motion on a line under a constant force";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(VELOCITY, DIFFUSIVITY);
    }

    @Override
    public Dynamics create(Settings settings) {
        double velocity = settings.get(VELOCITY);
        double diffusivity = settings.get(DIFFUSIVITY);
        LinearDiffusion equation = new LinearDiffusion(
                List.of(velocity), Matrix.of(new double[1][1]), Matrix.of(new double[][] {{diffusivity}}));
        return new LinearDynamics(equation, new double[1][1], velocity * velocity / diffusivity);
    }
}
