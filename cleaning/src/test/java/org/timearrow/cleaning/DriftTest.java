package org.timearrow.cleaning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.fixtures.Experiment;

class DriftTest {
    private static boolean isFlagged(Recording recording) {
        return Samples.clean(recording).obstacles().toString().contains("not stationary");
    }

    private static boolean isUntouched(Recording recording) {
        // Slices of time, which 5 % of movies get by design, repeat their boundary frames.
        Cleaned cleaned = Samples.clean(recording, Samples.DEFAULTS.with("shared-stage", false));
        return cleaned.obstacles().isEmpty() && cleaned.recording().samples() == recording.samples();
    }

    static Stream<Experiment> stationary() {
        UnaryOperator<Settings> ring =
                s -> s.with("states", 3).with("forward", 2).with("backward", 1);
        return Stream.of(
                Experiment.model("ring", ring).sampler("strobe", s -> s.with("interval", 0.1)),
                Experiment.model("ring", ring)
                        .sampler("strobe", s -> s.with("interval", 0.0005))
                        .noise("ring", s -> s.with("epsilon", 0.05)),
                Experiment.model("ring", ring)
                        .sampler("camera", s -> s.with("interval", 0.001))
                        .noise("gaussian", s -> s.with("sigma", 0.3)),
                Experiment.model("ring", ring).sampler("photons", s -> s.with("rate", new double[] {30, 100, 300})),
                Experiment.model("langevin", s -> s.with("rotation", 3))
                        .sampler("camera", s -> s.with("interval", 0.001)),
                Experiment.model("drift-diffusion", s -> s.with("velocity", 5).with("diffusivity", 1))
                        .sampler("strobe", s -> s.with("interval", 1)));
    }

    @ParameterizedTest
    @MethodSource("stationary")
    void seldomTouchesAStationaryProcessHoweverSlowOrDriven(Experiment experiment) {
        long touched = IntStream.range(0, 90)
                .filter(seed -> {
                    int traces = List.of(1, 8, 40).get(seed % 3);
                    return !isUntouched(experiment.stored(4000 / traces, traces, seed));
                })
                .count();
        // At 1 % there would be 0.9 ± 0.9.
        assertTrue(touched <= 3, touched + " of 90");
    }

    @Test
    void findsADriftingBaselineInOneTrace() {
        assertTrue(isFlagged(Samples.shifted(Samples.steps(0.33, 20_000, 1, 1), t -> 0.5 * t / 20_000)));
    }

    @Test
    void findsARelaxationAtTheStartOfOneTrace() {
        assertTrue(isFlagged(Samples.shifted(Samples.steps(0.33, 40_000, 1, 2), t -> 3 * Math.exp(-t / 2000))));
    }

    @Test
    void findsARunAwayAtTheEndOfOneTrace() {
        assertTrue(isFlagged(
                Samples.shifted(Samples.steps(0.33, 40_000, 1, 2), t -> 3 * Math.exp((t - 40_000) / 2000))));
    }

    @ParameterizedTest
    @EnumSource(names = {"SIGNAL", "POSITION"})
    void relaxationsCountOnlyIfTheyFavourADirection(Kind kind) {
        Layout layout = Layout.builder(kind).channels(List.of("x")).build();
        RandomGenerator random = new SplittableRandom(8);
        for (boolean mixed : new boolean[] {false, true}) {
            Recording relaxing = Instruments.of(layout, 60, index -> {
                boolean reversed = mixed && random.nextBoolean();
                return Chunk.ofValues(Instruments.series(
                        600, t -> 500 * Math.exp(-(reversed ? 599 - t : t) / 200.0) + 0.3 * random.nextGaussian()));
            });
            assertEquals(mixed, Samples.clean("drift", relaxing).obstacles().isEmpty());
        }
    }

    @Test
    void findsADriftThatOnlyManyTracesReveal() {
        assertTrue(isFlagged(Samples.shifted(Samples.steps(0.33, 200, 200, 3), t -> 0.2 * t / 200)));
    }

    @Test
    void findsAStrongDriftInAFewShortTraces() {
        assertTrue(isFlagged(Samples.shifted(Samples.steps(0.33, 50, 8, 7), t -> 3 * t / 50)));
    }

    @Test
    void findsStatesThatFillUpForGood() {
        RandomGenerator random = new SplittableRandom(4);
        List<Trace> traces = new ArrayList<>();
        for (int trace = 0; trace < 40; trace++) {
            double end = 150 * random.nextExponential();
            traces.add(Trace.of(
                    "trace",
                    Chunk.ofSymbols(IntStream.range(0, 300)
                            .map(t -> t < end ? random.nextInt(2) : 2)
                            .toArray())));
        }
        assertTrue(isFlagged(Recording.of(Layout.builder(Kind.STATES).symbols(3).build(), traces)));
    }

    @Test
    void findsDwellsThatLengthen() {
        RandomGenerator random = new SplittableRandom(5);
        Chunk dwells = Chunk.ofEvents(
                IntStream.range(0, 5000).map(i -> i % 2).toArray(),
                IntStream.range(0, 5000)
                        .mapToDouble(i -> (1 + i / 2500.0) * random.nextExponential())
                        .toArray());
        assertTrue(isFlagged(
                Recording.of(Layout.builder(Kind.DWELLS).symbols(2).build(), List.of(Trace.of("run-down", dwells)))));
    }

    @Test
    void cutsABriefRelaxationUnlessToldNotTo() {
        Recording mixed = Samples.shifted(Samples.steps(0.33, 1000, 60, 6), t -> Math.exp(-t / 8));
        Cleaned cleaned = Samples.clean(mixed);
        long depth = (1000 - cleaned.recording().traces().get(0).length()) / 2;
        assertTrue(depth >= 24 && depth < 150, cleaned.notes()::toString);
        assertEquals(List.of(), cleaned.obstacles());
        Cleaned whole =
                Samples.clean(mixed, Samples.DEFAULTS.with("relaxation", false).with("shared-noise", false));
        assertEquals(mixed.samples(), whole.recording().samples());
        assertEquals(1, whole.obstacles().size());
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void takesEmptyTinyAndConstantRecordingsOfEveryKind(Kind kind) {
        List<String> channels =
                kind == Kind.FRET ? List.of(Layout.EFFICIENCY, Layout.DONOR, Layout.ACCEPTOR) : List.of("x");
        Layout layout = Layout.builder(kind).symbols(2).channels(channels).build();
        assertTrue(isUntouched(Recording.of(layout, List.of())));
        for (int length : new int[] {0, 1, 2, 3, 11, 3000}) {
            Chunk constant = Chunk.of(layout, length);
            IntStream.range(0, layout.channels().size()).forEach(channel -> Arrays.fill(constant.values(channel), 0.3));
            assertTrue(
                    isUntouched(Recording.of(layout, Collections.nCopies(30, Trace.of("still", constant)))),
                    "length " + length);
        }
    }
}
