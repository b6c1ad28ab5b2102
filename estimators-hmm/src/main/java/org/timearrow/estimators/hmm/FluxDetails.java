package org.timearrow.estimators.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.estimators.hmm.fit.Curvature;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.numerics.linear.Cycles;

/**
 * The net fluxes of a fit along its edges and around its cycles, and the affinities, each with its error.
 *
 * @param generator the rates of a model in the recording's unit of time
 * @param determined whether the data determine the affinity of a cycle; if not, it and its error are NaN
 */
record FluxDetails(
        HiddenModel model,
        Curvature curvature,
        Function<HiddenModel, double[][]> generator,
        Predicate<int[]> determined) {
    void addTo(Estimate.Builder estimate) {
        List<int[]> cycles = Cycles.basis(model.rates());
        List<int[]> edges = cycles.isEmpty() ? List.of() : edges();
        List<Value.Mapping> ofEdges = edges.stream()
                .map(edge -> Value.Mapping.EMPTY.with("from", edge[0]).with("to", edge[1]))
                .toList();
        List<Value.Mapping> ofCycles = cycles.stream()
                .map(cycle -> Value.Mapping.EMPTY.with(
                        "states", Value.of(Arrays.stream(cycle).asDoubleStream().toArray())))
                .toList();
        estimate.detail("edges", Value.of(measured(ofEdges, "flux", moved -> fluxes(moved, edges))))
                .detail(
                        "cycles",
                        Value.of(measured(
                                measured(ofCycles, "flux", moved -> fluxes(moved, cycles)),
                                "affinity",
                                moved -> affinities(moved, cycles))));
        if (!cycles.isEmpty() && cycles.stream().noneMatch(determined)) {
            estimate.warning(
                    "No affinity is given: every cycle has a rate that cannot be told from 0, so it may be one-way, or no cycle at all.");
        }
    }

    /** Every pair of states, in the direction of its net flux. */
    private List<int[]> edges() {
        double[][] rates = model.rates();
        double[] occupancy = model.occupancy();
        List<int[]> edges = new ArrayList<>();
        for (int low = 0; low < rates.length; low++) {
            for (int high = low + 1; high < rates.length; high++) {
                int[] upward = {low, high};
                edges.add(Cycles.flux(rates, occupancy, upward) >= 0 ? upward : new int[] {high, low});
            }
        }
        return edges;
    }

    private double[] fluxes(HiddenModel moved, List<int[]> ways) {
        double[][] rates = generator.apply(moved);
        double[] occupancy = moved.occupancy();
        return ways.stream()
                .mapToDouble(way -> Cycles.flux(rates, occupancy, way))
                .toArray();
    }

    private double[] affinities(HiddenModel moved, List<int[]> cycles) {
        double[][] rates = moved.rates();
        return cycles.stream()
                .mapToDouble(cycle -> determined.test(cycle) ? Cycles.affinity(rates, cycle) : Double.NaN)
                .toArray();
    }

    private List<Value.Mapping> measured(
            List<Value.Mapping> entries, String name, Function<HiddenModel, double[]> numbers) {
        double[] values = numbers.apply(model);
        double[] errors = curvature.errors(numbers);
        return IntStream.range(0, entries.size())
                .mapToObj(index -> entries.get(index).with(name, values[index]).with(name + "_stderr", errors[index]))
                .toList();
    }
}
