package org.timearrow.models.process;

import java.util.List;
import java.util.function.Supplier;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.numerics.process.MarkovJumps;

/** The parameters that the models of Markov chains share. */
final class ChainSettings {
    static final Parameter<Integer> STATES =
            Parameter.integer("states", "Number of states").atLeast(2).atMost(1000);
    static final Parameter<List<Double>> LEVELS = Parameter.numbers(
                    "levels", "Signal of each state, for a camera or gaussian noise; by default 0, 1, 2, ...")
            .optional();

    private ChainSettings() {}

    /** The chain with these rates and the user's levels; a fault of the rates is blamed on their source. */
    static MarkovJumps continuous(double[][] rates, Settings settings, Parameter<?> source) {
        return withLevels(blaming(source, () -> MarkovJumps.ofRates(rates)), settings);
    }

    static MarkovJumps withLevels(MarkovJumps chain, Settings settings) {
        List<Double> levels = settings.find(LEVELS).orElse(List.of());
        return levels.isEmpty() ? chain : blaming(LEVELS, () -> chain.withLevels(levels));
    }

    private static MarkovJumps blaming(Parameter<?> source, Supplier<MarkovJumps> chain) {
        try {
            return chain.get();
        } catch (InputException fault) {
            throw fault.about(source);
        }
    }
}
