package org.timearrow.correction.strategyone.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.numerics.linear.Generators;

/** An irreducible generator on known edges, in its steady state. */
public record Network(List<Link> links, double[][] rates, double[] occupancy) {
    public Network(List<Link> links, double[][] rates) {
        this(links, rates, Generators.stationary(rates));
    }

    double flux(int from, int to) {
        return occupancy[from] * rates[from][to];
    }

    public double netFlux(int from, int to) {
        return flux(from, to) - flux(to, from);
    }

    /** The logarithm of the ratio of the two fluxes, from the lower to the higher state. */
    public double force(Link link) {
        return Math.log(flux(link.low(), link.high()) / flux(link.high(), link.low()));
    }

    /** The edges with both rates positive. */
    public List<Link> twoWayEdges() {
        return links.stream().filter(link -> openDirections(link) == 2).toList();
    }

    public List<Link> oneWayEdges() {
        return links.stream().filter(link -> openDirections(link) == 1).toList();
    }

    private int openDirections(Link link) {
        return (rates[link.low()][link.high()] > 0 ? 1 : 0) + (rates[link.high()][link.low()] > 0 ? 1 : 0);
    }

    /** The sum over the edges that run both ways; a one-way edge would make it infinite. */
    public double entropyProduction() {
        return twoWayEdges().stream()
                .mapToDouble(link -> netFlux(link.low(), link.high()) * force(link))
                .sum();
    }

    /**
     * A basis of cycles: each edge outside the busiest spanning tree closes one. A cycle lists its states in the
     * direction of its flux, which is the net flux from the first to the second. Σ flux × affinity is the entropy
     * production.
     */
    public List<int[]> cycles() {
        List<Link> open =
                links.stream().filter(link -> openDirections(link) > 0).toList();
        List<Link> tree = Link.spanningTree(Link.busiestFirst(open, occupancy, rates), rates.length);
        return open.stream()
                .filter(link -> !tree.contains(link))
                .map(link -> netFlux(link.low(), link.high()) >= 0
                        ? closed(link.low(), link.high(), tree)
                        : closed(link.high(), link.low(), tree))
                .toList();
    }

    private int[] closed(int first, int second, List<Link> tree) {
        int[] towardFirst = new int[rates.length];
        Arrays.fill(towardFirst, -1);
        towardFirst[first] = first;
        while (towardFirst[second] < 0) {
            for (Link link : tree) {
                if (towardFirst[link.low()] < 0 && towardFirst[link.high()] >= 0) {
                    towardFirst[link.low()] = link.high();
                } else if (towardFirst[link.high()] < 0 && towardFirst[link.low()] >= 0) {
                    towardFirst[link.high()] = link.low();
                }
            }
        }
        IntStream back = IntStream.iterate(second, state -> state != first, state -> towardFirst[state]);
        return IntStream.concat(IntStream.of(first), back).toArray();
    }

    /** The entropy produced by one turn, in kB; not finite if the cycle has a one-way edge. */
    public double affinity(int[] cycle) {
        double sum = 0;
        for (int k = 0; k < cycle.length; k++) {
            int next = cycle[(k + 1) % cycle.length];
            sum += Math.log(rates[cycle[k]][next] / rates[next][cycle[k]]);
        }
        return sum;
    }
}
