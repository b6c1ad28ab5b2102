package org.timearrow.models.sampler;

import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Sampler;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.Sampling;

/** A camera: a jump during the exposure gives a value between the two levels. */
public final class CameraSampler implements Sampler {
    private static final Parameter<Double> EXPOSURE = Parameter.number(
                    "exposure", "Time over which a frame is averaged; by default the whole interval")
            .atLeast(0)
            .withUnit("s")
            .optional();

    @Override
    public String id() {
        return "camera";
    }

    @Override
    public String description() {
        return "Averages the level or position over the exposure of each frame";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FrameInterval.SECONDS, FrameInterval.DWELLS, EXPOSURE);
    }

    @Override
    public Sampling create(Settings settings, Dynamics dynamics) {
        double interval = FrameInterval.of(settings, dynamics);
        double exposure = settings.find(EXPOSURE).orElse(interval);
        if (exposure > interval) {
            throw new InputException(
                            "the exposure " + Value.of(exposure) + " is longer than the interval " + Value.of(interval),
                            "shorten it, or leave it out for a full-frame exposure")
                    .about(EXPOSURE);
        }
        if (dynamics instanceof JumpDynamics jumps) {
            return new FilmedLevels(jumps, interval, exposure);
        }
        return FilmedPositions.of(dynamics, interval, exposure);
    }
}
