package org.timearrow.estimators.hmm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Status;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.emission.EmissionModels;
import org.timearrow.estimators.hmm.emission.FrameTransition;
import org.timearrow.estimators.hmm.fit.Starts;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.fixtures.Experiment;

/** Recordings, models and shortcuts that the tests share. */
public final class Cases {
    private Cases() {}

    public static Experiment.Unobserved ring(int states, double forward, double backward) {
        return Experiment.model(
                "ring", s -> s.with("states", states).with("forward", forward).with("backward", backward));
    }

    /** A three-state ring with backward rate 1, seen by the named instrument. */
    public static Experiment motor(String instrument, double forward) {
        Experiment.Unobserved ring = ring(3, forward, 1);
        return switch (instrument) {
            case "symbols" ->
                ring.sampler("strobe", s -> s.with("interval", 0.05)).noise("ring", s -> s.with("epsilon", 0.05));
            case "strobe" ->
                ring.sampler("strobe", s -> s.with("interval", 0.05)).noise("gaussian", s -> s.with("sigma", 0.3));
            case "camera" ->
                ring.sampler("camera", s -> s.with("interval", 0.03)).noise("gaussian", s -> s.with("sigma", 0.2));
            case "shutter" ->
                ring.sampler("camera", s -> s.with("interval", 0.05).with("exposure", 0.02))
                        .noise("gaussian", s -> s.with("sigma", 0.2));
            case "photons" ->
                ring.sampler("photons", s -> s.with("rate", new double[] {30, 50, 80}))
                        .noise("ring", s -> s.with("epsilon", 0.1));
            default -> throw new IllegalArgumentException(instrument);
        };
    }

    static Experiment walk() {
        return Experiment.model("walk", s -> s.with("states", 3).with("p", 0.6))
                .sampler("strobe", s -> s)
                .noise("ring", s -> s.with("epsilon", 0.05));
    }

    /** The dwells of a chain whose state i shows as symbol {@code shown[i]}. */
    static Recording dwells(double[][] rates, int[] shown, int count, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        int[] symbols = new int[count];
        double[] durations = new double[count];
        int state = 0;
        int dwell = 0;
        while (dwell < count) {
            int next = state;
            double wait = Double.POSITIVE_INFINITY;
            for (int to = 0; to < rates.length; to++) {
                double clock = to == state ? Double.POSITIVE_INFINITY : random.nextExponential() / rates[state][to];
                next = clock < wait ? to : next;
                wait = Math.min(wait, clock);
            }
            symbols[dwell] = shown[state];
            durations[dwell] += wait;
            dwell += shown[next] == shown[state] ? 0 : 1;
            state = next;
        }
        Layout layout = Layout.builder(Kind.DWELLS)
                .symbols(Arrays.stream(shown).max().orElseThrow() + 1)
                .build();
        return of(layout, Chunk.ofEvents(symbols, durations));
    }

    public static Recording of(Layout layout, Chunk... traces) {
        return Recording.of(
                layout,
                Arrays.stream(traces).map(samples -> Trace.of("trace", samples)).toList());
    }

    public static Chunk samples(Recording recording) {
        return recording.traces().get(0).load(recording.layout(), Integer.MAX_VALUE);
    }

    /** A short recording of any kind that an emission model exists for. */
    public static Recording small(String kind, int samples) {
        return switch (kind) {
            case "walk" -> walk().stored(samples, 1, 1);
            case "dwells" -> dwells(new double[][] {{0, 2, 1}, {1, 0, 2}, {2, 1, 0}}, new int[] {0, 1, 2}, samples, 1);
            default -> motor(kind, 2).stored(samples, 1, 1);
        };
    }

    public static EmissionModel emissionModel(Recording recording) {
        return EmissionModels.of(recording, FrameTransition.of(recording.layout()), true)
                .orElseThrow();
    }

    /** A model with random rates and emissions. */
    public static HiddenModel arbitrary(EmissionModel emissionModel, int states) {
        return new Starts(emissionModel, new SplittableRandom(states))
                .fresh(states, 5)
                .get(4);
    }

    public static Estimate run(Estimator estimator, Recording recording, UnaryOperator<Settings> settings) {
        return estimator.estimate(recording, settings.apply(Settings.of(estimator)), EstimationContext.of(1));
    }

    static Estimate fit(Recording recording) {
        return run(new HmmEstimator(), recording, s -> s);
    }

    public static Estimate bound(Recording recording) {
        return run(new HmmBoundEstimator(), recording, s -> s);
    }

    /** The numbers in a detail, flattened. */
    public static double[] detail(Estimate estimate, String name) {
        return numbers(estimate.details().entries().get(name)).toArray();
    }

    private static DoubleStream numbers(Value value) {
        return value instanceof Value.Sequence list
                ? list.items().stream().flatMapToDouble(Cases::numbers)
                : DoubleStream.of(((Value.Numeric) value).value());
    }

    public static void assertSays(Estimate estimate, Status status, String words) {
        assertEquals(status, estimate.status(), estimate::toString);
        assertTrue(estimate.warnings().toString().contains(words), estimate::toString);
    }
}
