package org.timearrow.models;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Matrix;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.fixtures.Experiment;

/** Simulated data against closed forms. Traces are short and independent, so errors are binomial or Gaussian. */
class SimulationTest {
    private static final int TRACES = 20_000;
    private static final double SIGMAS = 4.5;

    /** Relaxes at 4/s to the occupancy (1/4, 3/4). */
    private static final Experiment.Unobserved SWITCH =
            Experiment.model("network", s -> s.with("rates", new double[][] {{0, 3}, {1, 0}}));

    private static final Experiment.Unobserved DRIFT =
            Experiment.model("drift-diffusion", s -> s.with("velocity", 2).with("diffusivity", 0.5));

    private static List<Chunk> traces(Experiment experiment, int samples) {
        Recording recording = experiment.recording(samples, TRACES, 1);
        return recording.traces().stream()
                .map(trace -> trace.load(recording.layout(), samples))
                .toList();
    }

    private static void assertMean(double expected, List<Chunk> traces, ToDoubleFunction<Chunk> measure) {
        double[] values = traces.stream().mapToDouble(measure).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
        assertEquals(expected, mean, SIGMAS * Math.sqrt(variance / values.length));
    }

    @Test
    void strobedStatesStartInTheSteadyStateAndFollowThePropagator() {
        List<Chunk> traces = traces(SWITCH.sampler("strobe", s -> s.with("interval", 0.1)), 40);
        assertMean(0.75, traces, trace -> trace.symbols()[0]);
        for (int from : new int[] {0, 37}) {
            assertMean(
                    0.25 * 0.75 * (1 - Math.exp(-0.8)),
                    traces,
                    trace -> (1 - trace.symbols()[from]) * trace.symbols()[from + 2]);
        }
    }

    @Test
    void aWalkTakesExactlyOneStepInEachFrame() {
        List<Chunk> traces = traces(
                Experiment.model("walk", s -> s.with("states", 5).with("p", 0.6))
                        .sampler("strobe", s -> s),
                3);
        assertMean(0.6, traces, trace -> Math.floorMod(trace.symbols()[1] - trace.symbols()[0], 5) == 1 ? 1 : 0);
        assertTrue(traces.stream()
                .allMatch(trace -> Set.of(1, 4).contains(Math.floorMod(trace.symbols()[2] - trace.symbols()[1], 5))));
    }

    @Test
    void photonsFavourTheBrightStateFromTheFirst() {
        List<Chunk> traces = traces(SWITCH.sampler("photons", s -> s.with("rate", new double[] {30, 2})), 10);
        double meanRate = 0.25 * 30 + 0.75 * 2;
        assertMean(1.5 / meanRate, traces, trace -> trace.symbols()[0]);
        assertMean(1.5 / meanRate, traces, trace -> trace.symbols()[9]);
        assertMean(1 / meanRate, traces, trace -> trace.times()[1] - trace.times()[0]);
        assertMean(9 / meanRate, traces, trace -> trace.times()[9] - trace.times()[0]);
    }

    @Test
    void aCameraAveragesTheLevelOverItsExposure() {
        List<Chunk> traces = traces(
                SWITCH.sampler("camera", s -> s.with("interval", 1).with("exposure", 0.5))
                        .noise("gaussian", s -> s.with("sigma", 0.2)),
                2);
        double relaxations = 4 * 0.5;
        double blurred = 0.1875 * 2 * (relaxations - 1 + Math.exp(-relaxations)) / (relaxations * relaxations);
        assertMean(0.75, traces, trace -> trace.values(0)[0]);
        assertMean(blurred + 0.04, traces, trace -> Math.pow(trace.values(0)[1] - 0.75, 2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.3})
    void motionBlurShrinksAndCorrelatesTheSteps(double exposure) {
        List<Chunk> traces =
                traces(DRIFT.sampler("camera", s -> s.with("interval", 0.3).with("exposure", exposure)), 3);
        BiFunction<Chunk, Integer, Double> wander = (trace, i) -> trace.values(0)[i + 1] - trace.values(0)[i] - 0.6;
        assertMean(0, traces, trace -> wander.apply(trace, 0));
        assertMean(0.3 - exposure / 3, traces, trace -> Math.pow(wander.apply(trace, 0), 2));
        assertMean(exposure / 6, traces, trace -> wander.apply(trace, 0) * wander.apply(trace, 1));
    }

    @Test
    void theStirredTrapTurnsAtItsRotation() {
        Experiment trap = Experiment.model(
                        "langevin", s -> s.with("stiffness", 2).with("rotation", 3))
                .sampler("strobe", s -> s.with("interval", 0.2));
        List<Chunk> traces = traces(trap, 2);
        assertEquals(9, trap.truth(), 1e-12);
        assertMean(0.5, traces, trace -> Math.pow(trace.values(0)[0], 2));
        assertMean(0.5 * Math.exp(-0.4) * Math.sin(0.6), traces, trace -> trace.values(0)[0] * trace.values(1)[1]);
    }

    static Stream<Arguments> errorMatrices() {
        return Stream.of(
                Arguments.of((Object) new double[][] {{0.99, 0.01, 0}, {0.02, 0.95, 0.03}, {0, 0, 1}}),
                Arguments.of((Object) new double[][] {{0.85, 0.15}, {0.5, 0.5}, {0.15, 0.85}}),
                Arguments.of((Object) new double[][] {{0.7, 0.1, 0.1, 0.1}, {0, 0.6, 0, 0.4}, {0.2, 0, 0.8, 0}}));
    }

    @ParameterizedTest
    @MethodSource("errorMatrices")
    void errorsFollowTheirMatrix(double[][] rows) {
        Experiment clean = Experiment.model(
                        "ring", s -> s.with("states", 3).with("forward", 2).with("backward", 1))
                .sampler("strobe", s -> s.with("interval", 0.1));
        int[] states = symbols(clean.recording(300_000, 1, 7));
        int[] seen = symbols(clean.noise("matrix", s -> s.with("rows", rows)).recording(300_000, 1, 7));
        double[][] counts = new double[3][rows[0].length];
        for (int i = 0; i < states.length; i++) {
            counts[states[i]][seen[i]]++;
        }
        for (int state = 0; state < 3; state++) {
            double total = Arrays.stream(counts[state]).sum();
            for (int symbol = 0; symbol < rows[0].length; symbol++) {
                double p = rows[state][symbol];
                assertEquals(p, counts[state][symbol] / total, SIGMAS * Math.sqrt(p * (1 - p) / total));
            }
        }
    }

    @Test
    void aFinerStrobeWatchesTheSamePath() {
        int[] coarse =
                symbols(SWITCH.sampler("strobe", s -> s.with("interval", 0.5)).recording(2000, 1, 3));
        int[] fine =
                symbols(SWITCH.sampler("strobe", s -> s.with("interval", 0.125)).recording(8000, 1, 3));
        assertArrayEquals(coarse, IntStream.range(0, 2000).map(i -> fine[4 * i]).toArray());
    }

    @Test
    void trueValuesMatchTheReference() {
        JumpDynamics ring = (JumpDynamics) Experiment.model(
                        "ring",
                        s -> s.with("states", 20)
                                .with("forward", new double[] {4.1668, 7.4015})
                                .with("backward", new double[] {0.7978, 1.2722}))
                .dynamics();
        assertEquals(7.466037070762452, ring.entropyProduction().orElseThrow(), 1e-12);
        assertEquals(0.15835857451326543, ring.meanDwell(), 1e-14);
        assertEquals(
                0.2 * Math.log(1.5),
                Experiment.model("walk", s -> s.with("states", 3).with("p", 0.6))
                        .dynamics()
                        .entropyProduction()
                        .orElseThrow(),
                1e-15);
        assertEquals(8, DRIFT.dynamics().entropyProduction().orElseThrow());
    }

    @Test
    void aRandomNetworkHasTheStatedLogMoments() {
        Matrix rates = ((JumpDynamics) Experiment.model(
                                "random-network",
                                s -> s.with("states", 50).with("log-mean", 1).with("log-sd", 0.5))
                        .dynamics())
                .chain()
                .orElseThrow()
                .generator();
        double[] logs = Arrays.stream(rates.toArray())
                .flatMapToDouble(Arrays::stream)
                .filter(rate -> rate > 0)
                .map(Math::log)
                .toArray();
        assertEquals(50 * 49, logs.length);
        assertEquals(1, Arrays.stream(logs).average().orElseThrow(), SIGMAS * 0.5 / Math.sqrt(logs.length));
        assertEquals(
                0.25,
                Arrays.stream(logs).map(log -> (log - 1) * (log - 1)).average().orElseThrow(),
                SIGMAS * 0.25 * Math.sqrt(2.0 / logs.length));
    }

    private static int[] symbols(Recording recording) {
        return recording
                .traces()
                .get(0)
                .load(recording.layout(), Integer.MAX_VALUE)
                .symbols();
    }
}
