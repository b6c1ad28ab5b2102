package org.timearrow.models.process;

import java.util.List;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;
import org.timearrow.numerics.process.MarkovJumps;

/** A walk on a cycle in discrete time. */
public final class WalkModel implements Model {
    private static final Parameter<Double> FORWARD = Parameter.number(
                    "p", "Probability of a forward step; the other steps go backward")
            .atLeast(0)
            .atMost(1);

    @Override
    public String id() {
        return "walk";
    }

    @Override
    public String description() {
        return "A biased walk on a cycle, one step per unit of time";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ChainSettings.STATES, FORWARD, ChainSettings.LEVELS);
    }

    @Override
    public Dynamics create(Settings settings) {
        double p = settings.get(FORWARD);
        double[][] steps = RingModel.rates(settings.get(ChainSettings.STATES), List.of(p), List.of(1 - p));
        return ChainSettings.withLevels(MarkovJumps.ofSteps(steps), settings);
    }
}
