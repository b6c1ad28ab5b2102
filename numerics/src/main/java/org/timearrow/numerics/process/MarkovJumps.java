package org.timearrow.numerics.process;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.Value;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.JumpPath;
import org.timearrow.api.process.MarkovChain;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.random.Categorical;
import org.timearrow.numerics.random.DrawTable;

/**
 * The dynamics of a Markov chain, from its matrix alone: the steady state, the entropy production (Schnakenberg, Rev.
 * Mod. Phys. 48, 571, 1976) and exact paths (Gillespie, J. Phys. Chem. 81, 2340, 1977). Instances are immutable.
 *
 * @since 0.2
 */
public final class MarkovJumps implements JumpDynamics {
    /** Lets a generator be pasted with rounded entries. */
    private static final double DIAGONAL_SLACK = 1e-3;

    private static final double ROUNDING = 1e-9;

    private final MarkovChain chain;
    private final double[] occupancy;
    private final double[] meanDwells;

    /** In discrete time, the probability of staying in each state. */
    private final double[] stays;

    private final Categorical initial;
    private final DrawTable successors;
    private final List<Double> levels;
    private final double meanDwell;
    private final double entropyProduction;

    private MarkovJumps(double[][] rates, boolean discreteTime) {
        int states = rates.length;
        chain = new MarkovChain(Matrix.of(Generators.fromRates(rates)), discreteTime);
        occupancy = Generators.stationary(rates);
        meanDwell = Generators.meanDwell(rates);
        entropyProduction = Generators.entropyProduction(rates);
        initial = new Categorical(occupancy);
        meanDwells = new double[states];
        stays = new double[states];
        double[][] exits = Matrices.copy(rates);
        for (int state = 0; state < states; state++) {
            exits[state][state] = 0;
            meanDwells[state] = 1 / Generators.escapeRate(rates, state);
            stays[state] = discreteTime ? rates[state][state] : 0;
        }
        successors = new DrawTable(exits);
        levels = List.of();
    }

    private MarkovJumps(MarkovJumps other, List<Double> levels) {
        chain = other.chain;
        occupancy = other.occupancy;
        meanDwell = other.meanDwell;
        entropyProduction = other.entropyProduction;
        initial = other.initial;
        meanDwells = other.meanDwells;
        stays = other.stays;
        successors = other.successors;
        this.levels = List.copyOf(levels);
    }

    /**
     * A chain in continuous time.
     *
     * @param rates from the row's state to the column's, in 1/s; the diagonal is 0, or minus the rest of its row
     * @throws InputException unless the matrix is square, its rates are finite and not negative, and every one of its
     *     two or more states can be reached from every other
     */
    public static MarkovJumps ofRates(double[][] rates) {
        requireEntries(rates, "rates", "rate");
        for (int i = 0; i < rates.length; i++) {
            double escape = Generators.escapeRate(rates, i);
            if (rates[i][i] != 0 && !(Math.abs(rates[i][i] + escape) <= DIAGONAL_SLACK * escape)) {
                throw new InputException(
                        "the diagonal entry of state " + i + " is " + Value.of(rates[i][i])
                                + ", neither 0 nor minus the rest of its row",
                        "write 0 there, and check that each row holds the rates out of its state");
            }
        }
        requireConnected(rates);
        return new MarkovJumps(rates, false);
    }

    /**
     * A chain that takes one step per unit of time.
     *
     * @param probabilities of a step from the row's state to the column's; the diagonal is that of staying
     * @throws InputException as {@link #ofRates} does, and unless each row sums to 1
     */
    public static MarkovJumps ofSteps(double[][] probabilities) {
        requireEntries(probabilities, "the transition matrix", "probability");
        for (int i = 0; i < probabilities.length; i++) {
            double[] row = probabilities[i];
            if (row[i] < 0 || !(Math.abs(Matrices.sum(row) - 1) <= ROUNDING)) {
                throw new InputException(
                        "the steps from state " + i + " have the probabilities " + Arrays.toString(row),
                        "make each row sum to 1, with no entry below 0");
            }
        }
        requireConnected(probabilities);
        return new MarkovJumps(probabilities, true);
    }

    /**
     * The same chain with this signal in each state, for a camera or Gaussian noise.
     *
     * @throws InputException unless there is one level for each state
     */
    public MarkovJumps withLevels(List<Double> levels) {
        if (levels.size() != occupancy.length) {
            throw new InputException(
                    "levels has " + levels.size() + " entries for " + occupancy.length + " states",
                    "give one for each state");
        }
        return new MarkovJumps(this, levels);
    }

    private static void requireEntries(double[][] rows, String matrix, String entry) {
        int width = Arrays.stream(rows)
                .mapToInt(row -> row.length)
                .filter(length -> length != rows.length)
                .findFirst()
                .orElse(rows.length);
        if (width != rows.length || rows.length < 2) {
            throw new InputException(
                    matrix + " has " + rows.length + " rows of " + width + " entries",
                    "give a square matrix with a row for each of at least 2 states");
        }
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                boolean finite = Double.isFinite(rows[i][j]);
                if (!finite || (i != j && rows[i][j] < 0)) {
                    throw new InputException(
                            "the " + entry + " from state " + i + " to " + j + " is "
                                    + (finite ? "negative (" + Value.of(rows[i][j]) + ")" : "not a finite number"),
                            "give a " + entry + " of 0 or more");
                }
            }
        }
    }

    private static void requireConnected(double[][] rates) {
        boolean[] fromFirst = Generators.reachable(rates, 0);
        boolean[] toFirst = Generators.reachable(Matrices.transpose(rates), 0);
        for (int state = 1; state < rates.length; state++) {
            if (!fromFirst[state] || !toFirst[state]) {
                String route = fromFirst[state]
                        ? "state 0 cannot be reached from state " + state
                        : "state " + state + " cannot be reached from state 0";
                throw new InputException(
                        "the network is disconnected: " + route,
                        "add rates so that every state can be reached from every other");
            }
        }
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
                    // Neither kind of dwell has a memory, so what remains of the first has the same law.
                    durations[i] =
                            discrete ? step + stepsStayed(state, random) : random.nextExponential() * meanDwells[state];
                    step = 1;
                    state = successors.draw(state, random.nextInt(), random);
                }
                next = state;
            }
        };
    }

    /** Geometric: at least n with the probability stayⁿ. */
    private double stepsStayed(int state, RandomGenerator random) {
        return stays[state] == 0
                ? 0
                : Math.floor(random.nextExponential() / -Math.log1p(-Math.min(1, 1 / meanDwells[state])));
    }
}
