package org.timearrow.cleaning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;

class TracksTest {
    @Test
    void heldFramesGoWithTheirOriginalAndTheJumpAfterThem() {
        Recording truth = Instruments.movie(20, 100, 0, 1);
        Cleaned cleaned = Samples.clean("held-frames", Instruments.held(truth, t -> t % 10 == 4 || t % 10 == 5));
        assertEquals(20 * 70, cleaned.recording().samples());
        assertEquals(List.of(new Cleaned.Cut("Held or repeated frames", 20 * 30)), cleaned.cuts());
        Trace second = cleaned.recording().traces().get(1);
        assertArrayEquals(
                Samples.load(truth, truth.traces().get(0).slice(6, 13)).values(0),
                Samples.load(truth, second).values(0));
        assertEquals(6 * 0.05, second.origin().startTime().orElseThrow(), 1e-12);
    }

    @Test
    void aMovieThatRepeatsEveryFrameHasAResponseInstead() {
        Recording tripled = Instruments.held(Instruments.movie(20, 99, 0, 2), t -> t % 3 > 0);
        Cleaned cleaned = Samples.clean("held-frames", tripled);
        assertEquals(tripled.samples(), cleaned.recording().samples());
        assertEquals(3 * 0.05, cleaned.response().orElseThrow().time(), 1e-12);
    }

    @Test
    void signalsThatRepeatByNatureAreLeftAlone() {
        RandomGenerator random = new SplittableRandom(3);
        List<Supplier<double[]>> signals = new ArrayList<>();
        for (double digit : new double[] {0.003, 0.03, 0.3, 3, 30}) {
            signals.add(() -> Arrays.stream(Instruments.channel(2000, 50, 1, random))
                    .map(x -> digit * Math.rint(x / digit))
                    .toArray());
            signals.add(() -> Arrays.stream(Instruments.walk(2000, 1, 1, random))
                    .map(x -> digit * Math.rint(x / digit))
                    .toArray());
        }
        signals.add(() -> MathArrays.scale(random.nextDouble(), Instruments.channel(2000, 10, 0, random)));
        signals.add(() -> Arrays.stream(Instruments.channel(2000, 50, 1, random))
                .map(x -> Math.max(x, 0))
                .toArray());
        signals.add(() -> DoubleStream.iterate(0, x -> x + (random.nextInt(5) == 0 ? 8.2 : 0))
                .limit(2000)
                .toArray());
        for (Supplier<double[]> signal : signals) {
            Recording natural = Instruments.of(Instruments.signal(10), 20, index -> Chunk.ofValues(signal.get()));
            assertEquals(List.of(), Samples.clean("held-frames", natural).notes(), "signal " + signals.indexOf(signal));
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 97, 16", "30, 1025, 32", "4, 6401, 64"})
    void tracksOnAWanderingStageBecomeSlicesOfTime(int tracks, int frames, int slices) {
        Cleaned cleaned = Samples.clean(Instruments.movie(tracks, frames, 0.25, 4));
        List<Trace> pieces = cleaned.recording().traces();
        assertEquals(List.of(), cleaned.obstacles());
        assertEquals(tracks * slices, pieces.size());
        for (int index = 0; index < pieces.size(); index++) {
            TraceOrigin origin = pieces.get(index).origin();
            assertEquals(OptionalLong.of(index / tracks), origin.group());
            assertEquals((long) index / tracks * (frames - 1) / slices, origin.firstSample());
            assertEquals((frames - 1) / slices + 1L, pieces.get(index).length());
        }
    }

    @Test
    void independentTracksAreSeldomSlicedEvenIfAllDriftAlike() {
        long sliced = IntStream.range(0, 200)
                .mapToObj(seed -> Samples.shifted(Instruments.movie(2 + seed % 20, 100, 0, seed), t -> t))
                .filter(movie -> !Samples.clean("shared-stage", movie).notes().isEmpty())
                .count();
        // At 5 % there would be 10 ± 3.
        assertTrue(sliced <= 19, sliced + " of 200");
    }

    /** A memory of 1 is a motor; less is a trap that relaxes in 1 / (1 − memory) frames. */
    @ParameterizedTest
    @CsvSource({
        "1, 50000, 0.95, 0.5, 0, true", "40, 1000, 0.9, 0.5, 1, true", "1, 5000, 0, -0.01, 0, true",
                "1, 50000, 0.95, 0, 0, false",
        "1, 50000, 1, 0.1, 0, false", "1, 50000, 1, 0.1, 100, false", "200, 100, 1, 1, 10, false",
                "5, 2000, 1, 3, 10, false"
    })
    void onlyADraggedBeadLosesItsLimit(
            int traces, int frames, double memory, double speed, double noise, boolean dragged) {
        RandomGenerator random = new SplittableRandom(5);
        Recording recording = Instruments.of(Instruments.TRACKS, traces, index -> {
            double[] own = Instruments.walk(frames, memory, 1, random);
            return Chunk.ofValues(
                    Instruments.series(frames, t -> own[t] + speed * t + noise * random.nextGaussian()),
                    Instruments.walk(frames, 0.5, 1, random));
        });
        assertEquals(
                dragged, Samples.clean("dragging", recording).limitWithheld().isPresent());
    }
}
