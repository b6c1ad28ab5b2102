package org.timearrow.correction.strategyone.model;

import java.util.List;
import org.timearrow.numerics.linear.Cycles;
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

    public List<int[]> cycles() {
        return Cycles.basis(rates);
    }

    public double affinity(int[] cycle) {
        return Cycles.affinity(rates, cycle);
    }
}
