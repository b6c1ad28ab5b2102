package org.timearrow.correction.strategyone;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.correction.strategyone.fit.Ensemble;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.Network;

/** The recovered network as details of an estimate. */
final class NetworkDetails {
    private NetworkDetails() {}

    static void add(Estimate.Builder estimate, Ensemble ensemble) {
        Network network = ensemble.whole();
        estimate.detail("rates", Value.of(network.rates()));
        if (ensemble.leftOut().size() > 1) {
            estimate.detail("rate_errors", Value.of(rateErrors(ensemble)));
        }
        estimate.detail("occupancy", Value.of(network.occupancy()))
                .detail(
                        "edges",
                        Value.of(network.links().stream()
                                .map(link -> edge(ensemble, link))
                                .toList()))
                .detail(
                        "cycles",
                        Value.of(network.cycles().stream()
                                .map(cycle -> cycle(ensemble, cycle))
                                .toList()));
    }

    private static double[][] rateErrors(Ensemble ensemble) {
        int states = ensemble.whole().rates().length;
        double[][] errors = new double[states][states];
        for (int i = 0; i < states; i++) {
            int from = i;
            Arrays.setAll(errors[i], to -> ensemble.error(network -> network.rates()[from][to]));
        }
        return errors;
    }

    /** An edge in the direction of its net flux. */
    private static Value edge(Ensemble ensemble, Link link) {
        boolean upward = ensemble.whole().netFlux(link.low(), link.high()) >= 0;
        int from = upward ? link.low() : link.high();
        int to = upward ? link.high() : link.low();
        return measured(
                Value.Mapping.EMPTY.with("from", from).with("to", to),
                "flux",
                ensemble,
                network -> network.netFlux(from, to));
    }

    private static Value cycle(Ensemble ensemble, int[] states) {
        Value.Mapping cycle = Value.Mapping.EMPTY.with(
                "states", Value.of(Arrays.stream(states).asDoubleStream().toArray()));
        cycle = measured(cycle, "flux", ensemble, network -> network.netFlux(states[0], states[1]));
        return measured(cycle, "affinity", ensemble, network -> network.affinity(states));
    }

    private static Value.Mapping measured(
            Value.Mapping entry, String name, Ensemble ensemble, ToDoubleFunction<Network> number) {
        return entry.with(name, number.applyAsDouble(ensemble.whole())).with(name + "_stderr", ensemble.error(number));
    }
}
