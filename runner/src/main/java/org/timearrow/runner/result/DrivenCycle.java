package org.timearrow.runner.result;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.FittedCycle;

/**
 * A fitted network in which one cycle is driven at will and nothing else is. The occupancies, the dwell times and the
 * traffic on each edge stay as fitted; a flux J adds J/2 to each forward flow around the cycle and takes as much from each
 * backward one.
 */
public final class DrivenCycle {
    private static final int BISECTIONS = 60;

    private final FittedCycle cycle;
    private final double[] occupancy;

    /** The mean of the two flows between each pair of states. */
    private final double[][] flows;

    private DrivenCycle(FittedCycle cycle, double[][] rates) {
        this.cycle = cycle;
        occupancy = Generators.stationary(rates);
        flows = new double[rates.length][rates.length];
        for (int from = 0; from < rates.length; from++) {
            for (int to = 0; to < from; to++) {
                flows[from][to] = (occupancy[from] * rates[from][to] + occupancy[to] * rates[to][from]) / 2;
                flows[to][from] = flows[from][to];
            }
        }
    }

    /** The cycle among an estimator's details whose affinity is best known, if it has any. One without an affinity comes last. */
    public static Optional<DrivenCycle> bestKnown(Details details) {
        double[][] rates = details.get("rates").matrix();
        return FittedCycle.all(details).stream()
                .filter(cycle -> cycle.fluxError() > 0)
                .filter(cycle -> rates[0].length == rates.length && Generators.isIrreducible(rates))
                .min(Comparator.comparingDouble(FittedCycle::affinityError))
                .map(cycle -> new DrivenCycle(cycle, rates));
    }

    /** The cycle as it was fitted. */
    public FittedCycle fitted() {
        return cycle;
    }

    /** In kBT; infinite if the cycle's weakest edge cannot carry this flux. */
    public double affinity(double flux) {
        return edgeFlows()
                .map(flow ->
                        flux < 2 * flow ? Math.log((2 * flow + flux) / (2 * flow - flux)) : Double.POSITIVE_INFINITY)
                .sum();
    }

    /** The rates, with a diagonal of 0, at an affinity of 0 or more. */
    public double[][] rates(double affinity) {
        double flux = 0;
        double most = 2 * edgeFlows().min().orElseThrow();
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (flux + most) / 2;
            if (affinity(middle) < affinity) {
                flux = middle;
            } else {
                most = middle;
            }
        }
        return ratesAtFlux(flux);
    }

    /** The same at a flux that the cycle can carry. */
    public double[][] ratesAtFlux(double flux) {
        double[][] rates = Matrices.copy(flows);
        for (int edge = 0; edge < cycle.states().size(); edge++) {
            rates[state(edge)][state(edge + 1)] += flux / 2;
            rates[state(edge + 1)][state(edge)] -= flux / 2;
        }
        for (int from = 0; from < rates.length; from++) {
            for (int to = 0; to < rates.length; to++) {
                rates[from][to] /= occupancy[from];
            }
        }
        return rates;
    }

    /** The mean of the forward and the backward flow on each edge of the cycle. */
    public DoubleStream edgeFlows() {
        return IntStream.range(0, cycle.states().size()).mapToDouble(edge -> flows[state(edge)][state(edge + 1)]);
    }

    private int state(int step) {
        return cycle.states().get(step % cycle.states().size());
    }
}
