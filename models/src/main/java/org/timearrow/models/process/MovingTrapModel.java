package org.timearrow.models.process;

import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;

/** A bead in a harmonic trap that moves steadily, jumps between two places at random, or both. The force is recorded. */
public final class MovingTrapModel implements Model {
    private static final Parameter<Double> STIFFNESS = Parameter.number(
                    "stiffness", "Relaxation rate k of the bead in the trap")
            .above(0)
            .withUnit("1/s")
            .withDefault(1.0);
    private static final Parameter<Double> DIFFUSIVITY = Parameter.number("diffusivity", "Diffusion coefficient")
            .above(0)
            .withUnit("length^2/s")
            .withDefault(1.0);
    private static final Parameter<Double> SPEED = Parameter.number("speed", "Steady velocity of the trap")
            .withUnit("length/s")
            .withDefault(0.0);
    private static final Parameter<Double> SWITCHING = Parameter.number(
                    "switching", "Rate at which the trap jumps between its two places")
            .atLeast(0)
            .withUnit("1/s")
            .withDefault(0.0);
    private static final Parameter<Double> AMPLITUDE = Parameter.number(
                    "amplitude", "Half the distance between those places")
            .atLeast(0)
            .withUnit("length")
            .withDefault(1.0);

    @Override
    public String id() {
        return "moving-trap";
    }

    @Override
    public String description() {
        return "A bead in a trap that is dragged or jumps, recorded with its force";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STIFFNESS, DIFFUSIVITY, SPEED, SWITCHING, AMPLITUDE);
    }

    @Override
    public Dynamics create(Settings settings) {
        if (settings.get(SWITCHING) > TrappedBead.FASTEST_SWITCHING * settings.get(STIFFNESS)) {
            throw new InputException(
                            "the trap jumps over " + TrappedBead.FASTEST_SWITCHING
                                    + " times while the bead relaxes once",
                            "lower switching, or raise stiffness")
                    .about(SWITCHING);
        }
        return new TrappedBead(
                settings.get(STIFFNESS),
                settings.get(DIFFUSIVITY),
                settings.get(SPEED),
                settings.get(SWITCHING),
                settings.get(AMPLITUDE));
    }
}
