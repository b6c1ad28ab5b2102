package org.timearrow.models.sampler;

import java.util.List;
import org.timearrow.api.Parameter;
import org.timearrow.api.Sampler;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.Sampling;

/** The stroboscopic measurement: no averaging, and nothing seen between frames. */
public final class StrobeSampler implements Sampler {

    @Override
    public String id() {
        return "strobe";
    }

    @Override
    public String description() {
        return "Reads the state or position at evenly spaced instants";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FrameInterval.SECONDS, FrameInterval.DWELLS);
    }

    @Override
    public Sampling create(Settings settings, Dynamics dynamics) {
        double interval = FrameInterval.of(settings, dynamics);
        if (dynamics instanceof JumpDynamics jumps) {
            return new StrobedStates(jumps, interval);
        }
        return FilmedPositions.of(dynamics, interval, 0);
    }
}
