package org.timearrow.models.process;

import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;

/** A cycle of states in continuous time: a rotary motor, or the chemical cycle of an enzyme. */
public final class RingModel implements Model {
    private static final Parameter<List<Double>> FORWARD = Parameter.numbers(
                    "forward", "Rate from state i to i + 1: one number, or a list that repeats")
            .atLeast(0)
            .withUnit("1/s");
    private static final Parameter<List<Double>> BACKWARD = Parameter.numbers(
                    "backward", "Rate from state i to i - 1: one number, or a list that repeats")
            .atLeast(0)
            .withUnit("1/s");

    @Override
    public String id() {
        return "ring";
    }

    @Override
    public String description() {
        return "States on a cycle, with forward and backward rates";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ChainSettings.STATES, FORWARD, BACKWARD, ChainSettings.LEVELS);
    }

    @Override
    public Dynamics create(Settings settings) {
        int states = settings.get(ChainSettings.STATES);
        double[][] rates = rates(states, repeating(settings, FORWARD, states), repeating(settings, BACKWARD, states));
        return ChainSettings.continuous(rates, settings, FORWARD);
    }

    /** The rates of a ring. With two states both directions lead to the same neighbour, and their rates add up. */
    static double[][] rates(int states, List<Double> forward, List<Double> backward) {
        double[][] rates = new double[states][states];
        for (int i = 0; i < states; i++) {
            rates[i][(i + 1) % states] += forward.get(i % forward.size());
            rates[i][(i + states - 1) % states] += backward.get(i % backward.size());
        }
        return rates;
    }

    private static List<Double> repeating(Settings settings, Parameter<List<Double>> parameter, int states) {
        List<Double> rates = settings.get(parameter);
        if (rates.size() > states) {
            throw new InputException(
                            parameter.name() + " has " + rates.size() + " rates for " + states + " states",
                            "give at most one for each state")
                    .about(parameter);
        }
        return rates;
    }
}
