package org.timearrow.models.sampler;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Sampler;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.Sampling;
import org.timearrow.numerics.linear.Matrices;

/** An ideal list of dwells, in which states that show the same symbol cannot be told apart. */
public final class DwellSampler implements Sampler {
    private static final Parameter<List<Double>> SYMBOLS = Parameter.numbers(
                    "symbols", "Symbol of each state, from 0; by default each has its own")
            .atLeast(0)
            .atMost(999)
            .optional();

    @Override
    public String id() {
        return "dwells";
    }

    @Override
    public String description() {
        return "Lists each stay in a symbol with its exact duration";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SYMBOLS);
    }

    @Override
    public Sampling create(Settings settings, Dynamics dynamics) {
        if (!(dynamics instanceof JumpDynamics jumps)
                || jumps.discreteTime()
                || jumps.chain().isEmpty()) {
            throw new InputException("the dwells sampler needs a network of states with rates", "use strobe or camera");
        }
        double[] occupancy = jumps.occupancy();
        List<Double> given = settings.find(SYMBOLS)
                .orElseGet(() -> IntStream.range(0, occupancy.length)
                        .asDoubleStream()
                        .boxed()
                        .toList());
        if (given.size() != occupancy.length
                || given.stream().anyMatch(symbol -> symbol != Math.rint(symbol))
                || given.stream().distinct().count() < 2) {
            throw new InputException(
                            "symbols does not divide the " + occupancy.length + " states into two or more classes",
                            "give a whole number for each state, like [0, 0, 1]")
                    .about(SYMBOLS);
        }
        int[] symbols = given.stream().mapToInt(Double::intValue).toArray();
        double[][] rates = jumps.chain().orElseThrow().generator().toArray();
        double[] entries = new double[symbols.length];
        Arrays.setAll(
                entries,
                to -> IntStream.range(0, symbols.length)
                        .filter(from -> symbols[from] != symbols[to])
                        .mapToDouble(from -> occupancy[from] * rates[from][to] / occupancy[to])
                        .sum());
        return new Lumped(jumps, symbols, entries);
    }

    /**
     * The list.
     *
     * @param entries for each state, how often a dwell starts in it, for each unit of time spent there
     */
    private record Lumped(JumpDynamics dynamics, int[] symbols, double[] entries) implements Sampling {
        @Override
        public Layout layout() {
            return Layout.builder(Kind.DWELLS)
                    .symbols(Arrays.stream(symbols).max().orElseThrow() + 1)
                    .build();
        }

        @Override
        public double meanInterval() {
            return 1 / Matrices.dot(dynamics.occupancy(), entries);
        }

        @Override
        public TraceReader open(RandomGenerator path, RandomGenerator instrument) {
            DwellCursor cursor = atEntry(path, instrument);
            return chunk -> {
                for (int i = 0; i < chunk.capacity(); i++) {
                    chunk.symbols()[i] = symbols[cursor.state()];
                    chunk.times()[i] = 0;
                    while (symbols[cursor.state()] == chunk.symbols()[i]) {
                        chunk.times()[i] += cursor.remaining();
                        cursor.jump();
                    }
                }
                return chunk.capacity();
            };
        }

        /** A list that began at a random time would favour long dwells at its start alone, which is an arrow of time. */
        private DwellCursor atEntry(RandomGenerator path, RandomGenerator instrument) {
            double most = Arrays.stream(entries).max().orElseThrow();
            while (true) {
                DwellCursor cursor = new DwellCursor(dynamics.start(path));
                if (instrument.nextDouble() * most < entries[cursor.state()]) {
                    return cursor;
                }
            }
        }
    }
}
