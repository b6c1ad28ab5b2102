package org.timearrow.models.sampler;

import java.util.Optional;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.JumpDynamics;

/** The two ways to state the time between frames. */
final class FrameInterval {
    static final Parameter<Double> SECONDS = Parameter.number(
                    "interval", "Time between frames; give this or interval-in-dwells (a walk defaults to 1)")
            .above(0)
            .withUnit("s")
            .optional();
    static final Parameter<Double> DWELLS = Parameter.number(
                    "interval-in-dwells", "Time between frames, in mean times between transitions")
            .above(0)
            .optional();

    private FrameInterval() {}

    static double of(Settings settings, Dynamics dynamics) {
        Optional<Double> seconds = settings.find(SECONDS);
        Optional<Double> dwells = settings.find(DWELLS);
        if (seconds.isPresent() && dwells.isPresent()) {
            throw new InputException("both interval and interval-in-dwells are given", "keep one").about(DWELLS);
        }
        if (!(dynamics instanceof JumpDynamics jumps)) {
            if (dwells.isPresent()) {
                throw new InputException("a continuous model has no dwells", "give interval instead").about(DWELLS);
            }
            return settings.get(SECONDS);
        }
        Optional<Double> interval = seconds.or(() -> dwells.map(count -> count * jumps.meanDwell()));
        if (!jumps.discreteTime()) {
            return interval.orElseGet(() -> settings.get(SECONDS));
        }
        double steps = interval.orElse(1.0);
        // Frames out of step with the walk would not form a stationary sequence.
        if (Math.abs(steps - Math.rint(steps)) > 1e-9 * steps) {
            throw new InputException(
                            "the interval " + Value.of(steps) + " is not a whole number of the model's steps",
                            "give 1, 2, 3, ...")
                    .about(seconds.isPresent() ? SECONDS : DWELLS);
        }
        return Math.rint(steps);
    }
}
