package org.timearrow.estimators.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Status;
import org.timearrow.estimators.markov.counting.MarkovEstimator;
import org.timearrow.fixtures.Experiment;

class MarkovPropertiesTest {
    private final MarkovEstimator markov = new MarkovEstimator();

    private Estimate estimate(Recording recording, int order, boolean distinct) {
        return markov.estimate(
                recording,
                Settings.of(markov).with("order", order).with("distinct", distinct),
                EstimationContext.of(1));
    }

    private double value(Recording recording, int order, boolean distinct) {
        return estimate(recording, order, distinct).value().orElseThrow();
    }

    private static Recording network(int seed) {
        return Experiment.model(
                        "random-network", s -> s.with("states", 3 + seed % 4).with("seed", seed))
                .sampler("strobe", s -> s.with("interval-in-dwells", 0.4))
                .noise("uniform", s -> s.with("epsilon", 0.02))
                .stored(seed == 1 ? 40_000 : 5000, 1 + seed % 3, seed);
    }

    /** The definition, with a map of lists. */
    private static double plain(Recording recording, int order) {
        Map<List<Integer>, Integer> counts = new HashMap<>();
        for (Trace trace : recording.traces()) {
            List<Integer> symbols = Arrays.stream(
                            trace.load(recording.layout(), Integer.MAX_VALUE).symbols())
                    .boxed()
                    .toList();
            for (int at = 0; at + order < symbols.size(); at++) {
                counts.merge(List.copyOf(symbols.subList(at, at + order + 1)), 1, Integer::sum);
            }
        }
        double sum = 0;
        for (var word : counts.entrySet()) {
            List<Integer> reverse = new ArrayList<>(word.getKey());
            Collections.reverse(reverse);
            int count = word.getValue();
            sum += counts.containsKey(reverse)
                    ? count * Math.log((double) count / counts.get(reverse))
                    : (count - 1) * Math.log(count);
        }
        return sum
                / counts.values().stream().mapToInt(count -> count).sum()
                / recording.layout().timeCovered(order + 1L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void matchesTheDefinitionWhateverTheChunks(int seed) {
        Recording recording = network(seed);
        assertEquals(plain(recording, seed), value(recording, seed, false), 1e-10);
        assertEquals(
                estimate(recording, seed, true).toString(),
                estimate(Cases.trickled(recording), seed, true).toString());
        assertEquals(value(recording, seed, false), value(Cases.trickled(recording), seed, false));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void reversalAndRelabellingChangeNothingAndTheTimeUnitRescales(int seed) {
        Recording recording = network(seed);
        Layout layout = recording.layout();
        List<Integer> labels = new ArrayList<>(
                IntStream.range(0, layout.symbols().size()).boxed().toList());
        Collections.shuffle(labels, new Random(seed));
        Recording reversed = Cases.changed(
                recording,
                layout,
                chunk -> Chunk.ofSymbols(IntStream.rangeClosed(1, chunk.capacity())
                        .map(back -> chunk.symbols()[chunk.capacity() - back])
                        .toArray()));
        Recording relabelled = Cases.changed(
                recording,
                layout,
                chunk -> Chunk.ofSymbols(
                        Arrays.stream(chunk.symbols()).map(labels::get).toArray()));
        Recording slower = Recording.of(
                layout.toBuilder().interval(1e6 * layout.interval()).build(), recording.traces());
        int order = 1 + seed % 3;
        boolean distinct = seed % 2 == 0;
        double value = value(recording, order, distinct);
        assertEquals(value, value(reversed, order, distinct), 1e-10 * value);
        assertEquals(value, value(relabelled, order, distinct), 1e-10 * value);
        assertEquals(value, 1e6 * value(slower, order, distinct), 1e-10 * value);
    }

    @Test
    void equilibriumGivesZeroWithinErrorAndTheStatedBias() {
        Experiment balanced = Cases.ring(4, 1, 1).sampler("strobe", s -> s.with("interval", 0.3));
        double values = 0;
        double biases = 0;
        int covered = 0;
        for (int seed = 0; seed < 100; seed++) {
            Estimate estimate = estimate(balanced.recording(20_000, 1, seed), 2, false);
            values += estimate.value().orElseThrow();
            biases += Cases.detail(estimate, "bias");
            covered += estimate.low().orElseThrow() <= 0 && estimate.status() == Status.UNRELIABLE ? 1 : 0;
        }
        assertTrue(covered >= 95, covered + " of 100");
        assertEquals(1, biases / values, 0.15);
    }

    @Test
    void oneWayCycleIsFlaggedAndDoesNotReadZero() {
        Estimate estimate = estimate(
                Cases.states(3, IntStream.range(0, 3001).map(at -> at % 3).toArray()), 1, false);
        assertEquals(Status.UNRELIABLE, estimate.status());
        assertEquals(0.999 * Math.log(1000), estimate.value().orElseThrow(), 1e-12);
        assertEquals(3, Cases.detail(estimate, "one_way_words"));
        assertEquals(1, Cases.detail(estimate, "one_way_weight"));
    }

    @Test
    void dwellsAndLevelsOfARingApproachTheTruth() {
        Experiment strobed = Cases.ring(3, 2, 1).sampler("strobe", s -> s.with("interval", 0.002));
        for (Recording recording : List.of(
                Cases.dwells(strobed.stored(2_000_000, 1, 1)),
                strobed.noise("gaussian", s -> s.with("sigma", 0.05)).recording(2_000_000, 1, 1))) {
            Estimate estimate = estimate(recording, 1, false);
            assertEquals(
                    Math.log(2),
                    estimate.value().orElseThrow(),
                    3 * estimate.standardError().orElseThrow());
            assertEquals(Status.OK, estimate.status());
        }
    }

    @Test
    void neverJoinsTraces() {
        int[][] traces = IntStream.range(0, 300)
                .mapToObj(index -> new int[] {index % 3, index % 3})
                .toArray(int[][]::new);
        assertEquals(0, value(Cases.states(3, traces), 1, false));
    }

    @Test
    void saysWhenItCannotTell() {
        int[] noise = new SplittableRandom(1).ints(400_000, 0, 20).toArray();
        assertEquals(Status.NOT_APPLICABLE, estimate(Cases.states(3), 1, false).status());
        assertEquals(
                Status.NOT_APPLICABLE,
                estimate(Cases.states(3, new int[] {1}), 1, false).status());
        assertEquals(
                Status.NOT_APPLICABLE,
                estimate(Cases.states(3, new int[500]), 1, true).status());
        assertEquals(
                Status.UNRELIABLE,
                estimate(Cases.states(3, new int[500]), 1, false).status());
        assertEquals(
                Status.UNRELIABLE,
                estimate(Cases.states(3, new int[] {0, 1, 2}), 1, false).status());
        assertTrue(estimate(Cases.states(20, noise), 6, false).toString().contains("500000 different words"));
        assertTrue(estimate(Cases.states(20, noise), 12, false).toString().contains("at most 11"));
    }

    @Test
    void gaussianFitDistrustsStepsAndRefusesStraightLines() {
        Layout angle = Layout.builder(Kind.ANGLE).channels(List.of("angle")).build();
        double[] steps = new SplittableRandom(1)
                .doubles(5000)
                .map(draw -> draw < 0.02 ? 1 : 0)
                .toArray();
        Arrays.parallelPrefix(steps, Double::sum);
        double[] line = IntStream.range(0, 5000).mapToDouble(at -> 0.1 * at).toArray();
        assertTrue(estimate(Recording.of(angle, List.of(Trace.of("steps", Chunk.ofValues(steps)))), 1, false)
                .toString()
                .contains("far from Gaussian"));
        assertEquals(
                Status.NOT_APPLICABLE,
                estimate(Recording.of(angle, List.of(Trace.of("line", Chunk.ofValues(line)))), 1, false)
                        .status());
    }
}
