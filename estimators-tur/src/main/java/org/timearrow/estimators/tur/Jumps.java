package org.timearrow.estimators.tur;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.timearrow.api.Edges;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.estimate.Estimate;

/**
 * A current among symbols.
 *
 * @param weights antisymmetric: the step from symbol a to symbol b at a × symbols + b
 */
record Jumps(String name, int symbols, double[] weights) implements IntegratedCurrent {
    private static final String RING = "ring";
    private static final String OPTIMISED = "optimised";

    /** The signed number of steps the short way round; a jump to the opposite side counts 0. */
    static Jumps ring(int symbols) {
        double[] weights = new double[symbols * symbols];
        Arrays.setAll(weights, cell -> {
            int ahead = Math.floorMod(cell % symbols - cell / symbols, symbols);
            return 2 * ahead == symbols ? 0 : 2 * ahead < symbols ? ahead : ahead - symbols;
        });
        return new Jumps(RING, symbols, weights);
    }

    static Jumps along(List<Edges.Edge> edges, int symbols) {
        double[] ones = new double[edges.size()];
        Arrays.fill(ones, 1);
        return new Jumps("edges", symbols, table(edges, ones, symbols));
    }

    /** The current with these weights on the edges, scaled so that the largest is 1. */
    static Jumps optimised(List<Edges.Edge> edges, double[] weights, int symbols) {
        return new Jumps(OPTIMISED, symbols, table(edges, Optimum.normalised(weights), symbols));
    }

    private static double[] table(List<Edges.Edge> edges, double[] weights, int symbols) {
        double[] table = new double[symbols * symbols];
        for (int k = 0; k < weights.length; k++) {
            Edges.Edge edge = edges.get(k);
            table[edge.from() * symbols + edge.to()] = weights[k];
            table[edge.to() * symbols + edge.from()] = -weights[k];
        }
        return table;
    }

    /** Each pair of symbols once. */
    static List<Edges.Edge> allEdges(int symbols) {
        List<Edges.Edge> edges = new ArrayList<>();
        for (int from = 0; from < symbols; from++) {
            for (int to = from + 1; to < symbols; to++) {
                edges.add(new Edges.Edge(from, to));
            }
        }
        return edges;
    }

    double weight(int from, int to) {
        return weights[from * symbols + to];
    }

    /** Every current among three symbols is a multiple of the ring's, up to a bounded term. */
    @Override
    public boolean isWinding() {
        return name.equals(RING) || symbols == 3;
    }

    @Override
    public void describe(Estimate.Builder estimate) {
        estimate.detail("current", name);
        if (name.equals(OPTIMISED)) {
            double[][] rows = new double[symbols][];
            Arrays.setAll(rows, from -> Arrays.copyOfRange(weights, from * symbols, (from + 1) * symbols));
            estimate.detail("weights", Value.of(rows));
        }
    }

    @Override
    public Walker walker() {
        return new Walker() {
            private int last;

            @Override
            public void start(Chunk chunk, int at) {
                last = chunk.symbols()[at];
            }

            @Override
            public double add(double sum, Chunk chunk, int from, int to) {
                int[] samples = chunk.symbols();
                double total = sum;
                int before = last;
                for (int at = from; at < to; at++) {
                    total += weights[before * symbols + samples[at]];
                    before = samples[at];
                }
                last = before;
                return total;
            }
        };
    }
}
