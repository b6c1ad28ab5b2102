package org.timearrow.runner.plan;

import java.util.List;
import java.util.stream.Stream;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.scenario.Node;

/** How much data a simulation makes. */
public record Length(long samples, int traces) {
    private static final double MAX_SAMPLES = 1e15;

    private static final Parameter<Double> TRANSITIONS = Parameter.number(
                    "transitions", "Expected number of transitions in each trace")
            .above(0)
            .optional();
    private static final Parameter<Double> SAMPLES = Parameter.number("samples", "Frames or photons in each trace")
            .atLeast(1)
            .optional();
    private static final Parameter<Double> DURATION = Parameter.number("duration", "Length of each trace")
            .above(0)
            .withUnit("s")
            .optional();
    private static final Parameter<Integer> TRACES = Parameter.integer("traces", "Number of independent traces")
            .atLeast(1)
            .atMost(1e7)
            .withDefault(1);

    public static final List<Parameter<?>> PARAMETERS = List.of(TRANSITIONS, SAMPLES, DURATION, TRACES);

    static boolean isExact(Node node) {
        return node instanceof Node.Scalar scalar && scalar.value().equalsIgnoreCase("exact");
    }

    /**
     * A duration or a number of transitions becomes the expected number of samples. Stopping at a transition instead
     * would make the end of each trace differ from its start, which is an arrow of time.
     */
    static Length of(Node node, Dynamics dynamics, double meanInterval) {
        Node.Table keys = node.table("length", "{samples: 1e6} or the word exact");
        keys.allowOnly("length", PARAMETERS.stream().map(Parameter::name).toList());
        Settings settings = keys.settings(PARAMETERS);
        if (Stream.of(TRANSITIONS, SAMPLES, DURATION)
                        .filter(key -> settings.find(key).isPresent())
                        .count()
                != 1) {
            throw keys.wrong("length needs exactly one of transitions, samples and duration", "give one of them");
        }
        double samples = settings.find(SAMPLES)
                .or(() -> settings.find(DURATION).map(duration -> duration / meanInterval))
                .orElseGet(() -> {
                    if (dynamics instanceof JumpDynamics jumps) {
                        return settings.get(TRANSITIONS) * jumps.meanDwell() / meanInterval;
                    }
                    throw keys.wrong("a continuous model has no transitions", "give samples or duration");
                });
        int traces = settings.get(TRACES);
        if (!(samples >= 0.5 && samples * traces <= MAX_SAMPLES)) {
            throw keys.wrong(
                    "this length comes to " + Rounding.number(samples, 3) + " samples in each of "
                            + Figures.count(traces, "trace"),
                    "keep to at least 1 in each and 1e15 in all");
        }
        Length length = new Length(Math.round(samples), traces);
        double jumps = length.jumps(dynamics, meanInterval);
        if (jumps > MAX_SAMPLES) {
            throw keys.wrong(
                    "this length comes to " + Rounding.number(jumps, 3) + " transitions, which take at least "
                            + Workload.time(0, jumps) + " to simulate",
                    "keep to 1e15 in all");
        }
        return length;
    }

    /** The expected number of transitions in all traces; 0 for a continuous model. */
    double jumps(Dynamics dynamics, double meanInterval) {
        return dynamics instanceof JumpDynamics jumps
                ? (double) samples * traces * meanInterval / jumps.meanDwell()
                : 0;
    }
}
