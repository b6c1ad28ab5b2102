package org.timearrow.correction.strategyone.model;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/** The frequencies of pairs of true states, ρ = R⁺ᵀ J R⁺, and what follows from them directly. */
public final class Deconvolution {
    /** With unlimited data, a flux below this share of the busiest state's traffic is rounding. */
    private static final double ROUNDING = 1e-11;

    private final Channel channel;
    private final Pairs pairs;
    private final double[][] joint;
    private final double[] occupancy;

    public Deconvolution(Channel channel, Pairs pairs) {
        this.channel = channel;
        this.pairs = pairs;
        joint = channel.sharpen(pairs.frequencies());
        occupancy = Pairs.rowSums(joint);
    }

    public double[] occupancy() {
        return occupancy;
    }

    /** A state whose occupancy lies within three standard errors of 0, if there is one. */
    public OptionalInt unseenState() {
        double[] variance = Matrices.multiply(Pairs.rowSums(pairs.frequencies()), squared(channel.inverse()));
        return IntStream.range(0, occupancy.length)
                .filter(state -> occupancy[state] <= 3 * Math.sqrt(variance[state] / pairs.total()))
                .findFirst();
    }

    /** The transition matrix at the lag. Sampling noise can make entries negative. */
    public double[][] transition() {
        return PairModel.weighted(
                Arrays.stream(occupancy).map(share -> 1 / share).toArray(), joint);
    }

    /** The largest share of its memory that a state has surely lost over the lag; at least the mean share. */
    public double decay() {
        double[][] weights = Matrices.transpose(squared(channel.inverse()));
        double[][] frequencies = pairs.frequencies();
        double largest = 0;
        double staying = 0;
        for (int state = 0; state < occupancy.length; state++) {
            double variance = Matrices.dot(Matrices.multiply(weights[state], frequencies), weights[state]);
            double leaving = occupancy[state] - joint[state][state] - 2 * Math.sqrt(variance / pairs.total());
            double unrelated = occupancy[state] * (1 - occupancy[state]);
            largest = Math.max(largest, unrelated > 0 ? leaving / unrelated : 0);
            staying += joint[state][state];
        }
        return Math.max(largest, (1 - staying) / (1 - Matrices.dot(occupancy, occupancy)));
    }

    /** A valid generator that takes every change of state for a single jump. It exists when the logarithm does not. */
    public double[][] roughGenerator() {
        double[][] rates = transition();
        double least = 1 / pairs.total();
        for (int state = 0; state < rates.length; state++) {
            rates[state] =
                    Arrays.stream(rates[state]).map(p -> Math.max(p, least)).toArray();
            double leaving = Generators.escapeRate(rates, state);
            double factor = -Math.log1p(-Math.min(leaving, 0.95)) / leaving / pairs.lag();
            rates[state] = Arrays.stream(rates[state]).map(p -> p * factor).toArray();
        }
        return Generators.fromRates(rates);
    }

    /** The largest flux of this generator that is only rounding. */
    public double rounding(double[][] generator) {
        return ROUNDING * Matrices.norm(PairModel.weighted(occupancy, generator));
    }

    /** The generator with 0 for such fluxes, whose logarithms would otherwise pass for large forces. */
    public double[][] withoutRounding(double[][] generator) {
        double rounding = rounding(generator);
        double[][] rates = Matrices.copy(generator);
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j < rates.length; j++) {
                rates[i][j] = Math.abs(occupancy[i] * rates[i][j]) > rounding ? rates[i][j] : 0;
            }
        }
        return Generators.fromRates(rates);
    }

    private static double[][] squared(double[][] entries) {
        return Arrays.stream(entries)
                .map(row -> Arrays.stream(row).map(entry -> entry * entry).toArray())
                .toArray(double[][]::new);
    }
}
