package org.timearrow.models.process;

import java.util.List;
import org.timearrow.api.Matrix;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.LinearDiffusion;
import org.timearrow.numerics.linear.GaussianStep;
import org.timearrow.numerics.linear.Matrices;

/** The linear Langevin model dx = (−k x − ω y) dt + √(2D) dW, dy = (ω x − k y) dt + √(2D) dW′; σ = 2ω² / k. */
public final class LangevinModel implements Model {
    private static final Parameter<Double> STIFFNESS = Parameter.number("stiffness", "Relaxation rate k of the trap")
            .above(0)
            .withUnit("1/s")
            .withDefault(1.0);
    private static final Parameter<Double> ROTATION = Parameter.number(
                    "rotation", "Angular velocity of the stirring; 0 is equilibrium")
            .withUnit("rad/s");
    private static final Parameter<Double> DIFFUSIVITY = Parameter.number("diffusivity", "Diffusion coefficient")
            .above(0)
            .withUnit("length^2/s")
            .withDefault(1.0);

    @Override
    public String id() {
        return "langevin";
    }

    @Override
    public String description() {
        return "A particle in a two-dimensional harmonic trap, stirred by a rotating force";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STIFFNESS, ROTATION, DIFFUSIVITY);
    }

    @Override
    public Dynamics create(Settings settings) {
        double stiffness = settings.get(STIFFNESS);
        double rotation = settings.get(ROTATION);
        LinearDiffusion equation = new LinearDiffusion(
                List.of(0.0, 0.0),
                Matrix.of(new double[][] {{-stiffness, -rotation}, {rotation, -stiffness}}),
                Matrix.of(Matrices.scale(Matrices.identity(2), settings.get(DIFFUSIVITY))));
        return new LinearDynamics(
                equation, GaussianStep.stationaryCovariance(equation), 2 * rotation * rotation / stiffness);
    }
}
