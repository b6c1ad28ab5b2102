package org.timearrow.correction.strategyone.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.numerics.linear.Generators;

/** An edge of the network, which stands for both of its directions. */
public record Link(int low, int high) {
    public static Link of(int one, int other) {
        return new Link(Math.min(one, other), Math.max(one, other));
    }

    /** All pairs of states. */
    public static List<Link> all(int states) {
        return IntStream.range(0, states)
                .boxed()
                .flatMap(low -> IntStream.range(low + 1, states).mapToObj(high -> new Link(low, high)))
                .toList();
    }

    /** The edges that join states not yet joined, taken in order; one fewer than the states if they span them all. */
    public static List<Link> spanningTree(List<Link> links, int states) {
        int[] group = IntStream.range(0, states).toArray();
        List<Link> tree = new ArrayList<>();
        for (Link link : links) {
            int kept = group[link.low];
            int merged = group[link.high];
            if (kept != merged) {
                tree.add(link);
                Arrays.setAll(group, state -> group[state] == merged ? kept : group[state]);
            }
        }
        return tree;
    }

    public static boolean connect(List<Link> links, int states) {
        return spanningTree(links, states).size() == states - 1;
    }

    /** The edges by falling traffic. */
    public static List<Link> busiestFirst(List<Link> links, double[] occupancy, double[][] generator) {
        return links.stream()
                .sorted(Comparator.comparingDouble(link -> -link.traffic(occupancy, generator)))
                .toList();
    }

    /** The generator with no rates but those on the edges, and none of them below the floor. */
    public static double[][] keep(List<Link> links, double[][] generator, double floor) {
        double[][] rates = new double[generator.length][generator.length];
        for (Link link : links) {
            rates[link.low][link.high] = Math.max(floor, generator[link.low][link.high]);
            rates[link.high][link.low] = Math.max(floor, generator[link.high][link.low]);
        }
        return Generators.fromRates(rates);
    }

    /** The jumps per unit of time in both directions together. */
    public double traffic(double[] occupancy, double[][] generator) {
        return occupancy[low] * generator[low][high] + occupancy[high] * generator[high][low];
    }

    @Override
    public String toString() {
        return low + "–" + high;
    }
}
