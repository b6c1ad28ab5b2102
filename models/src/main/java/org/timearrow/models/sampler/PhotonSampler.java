package org.timearrow.models.sampler;

import java.util.Collections;
import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Sampler;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.Sampling;

/** Poisson photons whose colour, before noise, is the state that emitted them. */
public final class PhotonSampler implements Sampler {
    private static final Parameter<List<Double>> RATE = Parameter.numbers(
                    "rate", "Photon rate: one number, or one for each state")
            .atLeast(0)
            .withUnit("1/s");

    @Override
    public String id() {
        return "photons";
    }

    @Override
    public String description() {
        return "Reads the state at the random arrival of each photon";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RATE);
    }

    @Override
    public Sampling create(Settings settings, Dynamics dynamics) {
        if (!(dynamics instanceof JumpDynamics jumps)) {
            throw new InputException(
                    "the photons sampler needs a model with discrete states", "use strobe or camera for positions");
        }
        int states = jumps.occupancy().length;
        List<Double> rates = settings.get(RATE);
        if (rates.size() != 1 && rates.size() != states) {
            throw new InputException(
                            "rate has " + rates.size() + " entries for " + states + " states",
                            "give one rate, or one for each state")
                    .about(RATE);
        }
        if (Collections.max(rates) == 0) {
            throw new InputException("no state emits photons", "give a rate above 0").about(RATE);
        }
        return new PhotonStream(jumps, rates.size() == 1 ? Collections.nCopies(states, rates.get(0)) : rates);
    }
}
