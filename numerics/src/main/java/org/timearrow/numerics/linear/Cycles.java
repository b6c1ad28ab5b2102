package org.timearrow.numerics.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The cycles of a Markov chain, after Schnakenberg. Like {@link Generators} it reads only the off-diagonal rates.
 *
 * @since 0.2
 */
public final class Cycles {
    private Cycles() {}

    /**
     * A basis of the cycles of an irreducible chain: each edge outside the busiest spanning tree closes one. A cycle
     * lists its states in the direction of its flux, which is the net flux from the first to the second. Σ flux ×
     * affinity is the entropy production.
     */
    public static List<int[]> basis(double[][] rates) {
        double[] occupancy = Generators.stationary(rates);
        int[] parents = busiestTree(rates, occupancy);
        List<int[]> cycles = new ArrayList<>();
        for (int low = 0; low < rates.length; low++) {
            for (int high = low + 1; high < rates.length; high++) {
                if (traffic(rates, occupancy, low, high) > 0 && parents[low] != high && parents[high] != low) {
                    boolean upward = occupancy[low] * rates[low][high] >= occupancy[high] * rates[high][low];
                    cycles.add(upward ? closed(low, high, parents) : closed(high, low, parents));
                }
            }
        }
        return cycles;
    }

    /** The net turns of a cycle of the {@link #basis} in each unit of time. */
    public static double flux(double[][] rates, double[] occupancy, int[] cycle) {
        return occupancy[cycle[0]] * rates[cycle[0]][cycle[1]] - occupancy[cycle[1]] * rates[cycle[1]][cycle[0]];
    }

    /** The free energy spent in one turn, in kBT; not finite if the cycle has a one-way edge. */
    public static double affinity(double[][] rates, int[] cycle) {
        double sum = 0;
        for (int k = 0; k < cycle.length; k++) {
            int next = cycle[(k + 1) % cycle.length];
            sum += Math.log(rates[cycle[k]][next] / rates[next][cycle[k]]);
        }
        return sum;
    }

    private static double traffic(double[][] rates, double[] occupancy, int one, int other) {
        return occupancy[one] * rates[one][other] + occupancy[other] * rates[other][one];
    }

    /** Prim's algorithm: the neighbour of each state on its way to state 0, which is its own. */
    private static int[] busiestTree(double[][] rates, double[] occupancy) {
        int[] parents = new int[rates.length];
        boolean[] joined = new boolean[rates.length];
        IntToDoubleFunction link = state -> traffic(rates, occupancy, state, parents[state]);
        for (int newest = 0; newest >= 0; ) {
            joined[newest] = true;
            int next = -1;
            for (int state = 0; state < rates.length; state++) {
                if (!joined[state]) {
                    if (traffic(rates, occupancy, state, newest) > link.applyAsDouble(state)) {
                        parents[state] = newest;
                    }
                    next = next < 0 || link.applyAsDouble(state) > link.applyAsDouble(next) ? state : next;
                }
            }
            newest = next;
        }
        return parents;
    }

    /** The edge from the first state to the second, and the way back through the tree. */
    private static int[] closed(int first, int second, int[] parents) {
        List<Integer> down = new ArrayList<>(List.of(first));
        for (int state = first; state != 0; state = parents[state]) {
            down.add(parents[state]);
        }
        List<Integer> cycle = new ArrayList<>(List.of(first));
        int state = second;
        for (; !down.contains(state); state = parents[state]) {
            cycle.add(state);
        }
        for (int index = down.indexOf(state); index > 0; index--) {
            cycle.add(down.get(index));
        }
        return cycle.stream().mapToInt(Integer::intValue).toArray();
    }
}
