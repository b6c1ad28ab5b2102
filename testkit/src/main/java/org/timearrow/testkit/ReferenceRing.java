package org.timearrow.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.timearrow.api.Matrix;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.JumpPath;
import org.timearrow.api.process.MarkovChain;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.random.Categorical;

/** A ring of states, with unequal occupancies, simulated in the plainest way. */
record ReferenceRing(double[][] rates, boolean discreteTime) implements JumpDynamics {
    /** Each step forward gains the drive, in kB, on top of an energy landscape; 0 is equilibrium. */
    static ReferenceRing of(int states, double drive) {
        double[][] rates = new double[states][states];
        for (int state = 0; state < states; state++) {
            int next = (state + 1) % states;
            double gain = drive + 0.3 * (state - next);
            rates[state][next] = Math.exp(gain / 2);
            rates[next][state] = Math.exp(-gain / 2);
        }
        return new ReferenceRing(rates, false);
    }

    /** Three states and one step per unit of time. */
    static ReferenceRing walk(double drive) {
        double p = 1 / (1 + Math.exp(-drive));
        return new ReferenceRing(new double[][] {{0, p, 1 - p}, {1 - p, 0, p}, {p, 1 - p, 0}}, true);
    }

    @Override
    public OptionalDouble entropyProduction() {
        return OptionalDouble.of(Generators.entropyProduction(rates));
    }

    @Override
    public double[] occupancy() {
        return Generators.stationary(rates);
    }

    @Override
    public double meanDwell() {
        return Generators.meanDwell(rates);
    }

    @Override
    public Optional<MarkovChain> chain() {
        return Optional.of(new MarkovChain(Matrix.of(Generators.fromRates(rates)), discreteTime));
    }

    @Override
    public JumpPath start(RandomGenerator random) {
        List<Categorical> successors =
                Arrays.stream(rates).map(Categorical::new).toList();
        return new JumpPath() {
            private int state = new Categorical(occupancy()).draw(random);
            private double step = 0.5;

            @Override
            public void next(int[] states, double[] durations) {
                for (int i = 0; i < states.length; i++) {
                    states[i] = state;
                    durations[i] = discreteTime ? step : random.nextExponential() / Generators.escapeRate(rates, state);
                    step = 1;
                    state = successors.get(state).draw(random);
                }
            }
        };
    }
}
