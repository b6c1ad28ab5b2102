package org.timearrow.models.process;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.JumpPath;
import org.timearrow.api.process.MarkovChain;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.random.Categorical;
import org.timearrow.numerics.random.DrawTable;

/** A Markov chain, simulated exactly: Gillespie's method, or one step per unit of time. */
final class ChainDynamics implements JumpDynamics {
    static final Parameter<Integer> STATES =
            Parameter.integer("states", "Number of states").atLeast(2).atMost(1000);
    static final Parameter<List<Double>> LEVELS = Parameter.numbers(
                    "levels", "Signal of each state, for a camera or gaussian noise; by default 0, 1, 2, ...")
            .optional();

    private final MarkovChain chain;
    private final double[] occupancy;
    private final double[] meanDwells;
    private final Categorical initial;
    private final DrawTable successors;
    private final List<Double> levels;
    private final double meanDwell;
    private final double entropyProduction;

    private ChainDynamics(double[][] rates, boolean discreteTime, Settings settings) {
        int states = rates.length;
        chain = new MarkovChain(Matrix.of(Generators.fromRates(rates)), discreteTime);
        occupancy = Generators.stationary(rates);
        meanDwell = Generators.meanDwell(rates);
        entropyProduction = Generators.entropyProduction(rates);
        initial = new Categorical(occupancy);
        meanDwells = new double[states];
        double[][] exits = new double[states][];
        for (int state = 0; state < states; state++) {
            exits[state] = rates[state].clone();
            exits[state][state] = 0;
            meanDwells[state] = 1 / Generators.escapeRate(rates, state);
        }
        successors = new DrawTable(exits);
        levels = settings.find(LEVELS).orElse(List.of());
        if (!levels.isEmpty() && levels.size() != states) {
            throw new InputException(
                            "levels has " + levels.size() + " entries for " + states + " states",
                            "give one for each state")
                    .about(LEVELS);
        }
    }

    /** A chain in continuous time; a disconnected network is blamed on the given parameter. */
    static ChainDynamics continuous(double[][] rates, Settings settings, Parameter<?> source) {
        boolean[] fromFirst = Generators.reachable(rates, 0);
        boolean[] toFirst = Generators.reachable(Matrices.transpose(rates), 0);
        for (int state = 1; state < rates.length; state++) {
            if (!fromFirst[state] || !toFirst[state]) {
                String route = fromFirst[state]
                        ? "state 0 cannot be reached from state " + state
                        : "state " + state + " cannot be reached from state 0";
                throw new InputException(
                                "the network is disconnected: " + route,
                                "add rates so that every state can be reached from every other")
                        .about(source);
            }
        }
        return new ChainDynamics(rates, false, settings);
    }

    /** An irreducible chain that leaves its state at every step. */
    static ChainDynamics discrete(double[][] transition, Settings settings) {
        return new ChainDynamics(transition, true, settings);
    }

    @Override
    public OptionalDouble entropyProduction() {
        return OptionalDouble.of(entropyProduction);
    }

    @Override
    public double[] occupancy() {
        return occupancy.clone();
    }

    @Override
    public double meanDwell() {
        return meanDwell;
    }

    @Override
    public List<Double> levels() {
        return levels.isEmpty() ? JumpDynamics.super.levels() : levels;
    }

    @Override
    public boolean discreteTime() {
        return chain.discreteTime();
    }

    @Override
    public Optional<MarkovChain> chain() {
        return Optional.of(chain);
    }

    @Override
    public JumpPath start(RandomGenerator random) {
        return new JumpPath() {
            private int next = initial.draw(random);
            private double step = 0.5;

            @Override
            public void next(int[] states, double[] durations) {
                boolean discrete = chain.discreteTime();
                int state = next;
                for (int i = 0; i < states.length; i++) {
                    states[i] = state;
                    // An exponential dwell has no memory, so what remains of the first has the same law.
                    durations[i] = discrete ? step : random.nextExponential() * meanDwells[state];
                    step = 1;
                    state = successors.draw(state, random.nextInt(), random);
                }
                next = state;
            }
        };
    }
}
