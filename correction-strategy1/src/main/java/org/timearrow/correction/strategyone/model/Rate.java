package org.timearrow.correction.strategyone.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * One free, non-negative parameter of a generator. Raising entry (from, to) lowers entry (from, donor), which keeps the
 * sum of the row. In continuous time the donor is the diagonal. In discrete time it is the most likely step, so that
 * the probability of staying is a parameter too and can rest at 0.
 */
public record Rate(int from, int to, int donor) {
    /** A probability of staying is a difference, so one this small is rounding. */
    private static final double ROUNDING = 1e-14;

    public double valueIn(double[][] generator) {
        if (to != from) {
            return generator[from][to];
        }
        double staying = 1 + generator[from][from];
        return staying > ROUNDING ? staying : 0;
    }

    public void raise(double[][] generator, double amount) {
        generator[from][to] += amount;
        generator[from][donor] -= amount;
    }

    /** The parameter for the step between two states. */
    static Rate of(double[][] generator, Discretisation discretisation, int from, int to) {
        int donor = from;
        if (discretisation == Discretisation.STEPS) {
            double largest = 1 + generator[from][from];
            for (int j = 0; j < generator.length; j++) {
                if (generator[from][j] > largest) {
                    largest = generator[from][j];
                    donor = j;
                }
            }
        }
        // The donor is no parameter itself: staying takes its place.
        return new Rate(from, to == donor ? from : to, donor);
    }

    /** Two parameters for each edge: first the one upward, then the one downward. */
    public static List<Rate> on(List<Link> links, double[][] generator, Discretisation discretisation) {
        return links.stream()
                .flatMap(link -> Stream.of(
                        of(generator, discretisation, link.low(), link.high()),
                        of(generator, discretisation, link.high(), link.low())))
                .toList();
    }
}
