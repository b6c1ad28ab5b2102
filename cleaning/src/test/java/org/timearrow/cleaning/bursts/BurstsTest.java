package org.timearrow.cleaning.bursts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Robust;
import org.timearrow.cleaning.Samples;
import org.timearrow.fixtures.Experiment;

class BurstsTest {
    private static final int PASSAGES = 200;

    /** A molecule of 100 kHz crosses the focus for 1 ms in every 100 ms, on a background of 2 kHz. */
    private static List<double[]> solution(double start, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<double[]> photons = Samples.glow(start, start + 0.1 * PASSAGES, 2000, random);
        for (int passage = 0; passage < PASSAGES; passage++) {
            photons.addAll(Samples.glow(start + 0.1 * passage + 0.05, start + 0.1 * passage + 0.051, 1e5, random));
        }
        return photons;
    }

    private static List<Long> lengths(Recording recording) {
        return recording.traces().stream().map(Trace::length).toList();
    }

    @Test
    void findsEachPassageAndSaysSo() {
        Cleaned cleaned = Samples.clean(Samples.photons(solution(0, 1)));
        assertEquals(PASSAGES, cleaned.recording().traces().size());
        for (int passage = 0; passage < PASSAGES; passage++) {
            double[] times = Samples.load(
                            cleaned.recording(), cleaned.recording().traces().get(passage))
                    .times();
            assertEquals(0.1 * passage + 0.0505, Robust.median(times), 3e-4);
            assertEquals(0.0017, times[times.length - 1] - times[0], 0.001);
        }
        assertTrue(cleaned.notes().get(0).contains("200 bursts"), cleaned.notes()::toString);
        assertEquals(List.of(), cleaned.obstacles());
    }

    @Test
    void measuresTheBackgroundThroughBurstsAndALongPause() {
        List<double[]> photons = solution(0, 2);
        photons.addAll(solution(1e6, 3));
        Recording paused = Samples.photons(photons);
        assertEquals(2000, new BurstSearch(paused.traces().get(0), paused.layout()).background(), 120);
    }

    @Test
    void theReversedStreamHasTheSameBursts() {
        List<double[]> photons = solution(0, 4);
        List<double[]> reversed = photons.stream()
                .map(photon -> new double[] {-photon[0], photon[1]})
                .toList();
        List<Long> backward =
                new ArrayList<>(lengths(Samples.clean(Samples.photons(reversed)).recording()));
        Collections.reverse(backward);
        assertEquals(lengths(Samples.clean(Samples.photons(photons)).recording()), backward);
    }

    @Test
    void leavesBurstsAsTheyAreAndObeysTheSwitch() {
        Recording stream = Samples.photons(solution(0, 5));
        Recording bursts = Samples.clean(stream).recording();
        assertEquals(lengths(bursts), lengths(Samples.clean(bursts).recording()));
        assertEquals(
                lengths(stream),
                lengths(Samples.clean(stream, Samples.DEFAULTS.with("bursts", false))
                        .recording()));
        Recording steady = Samples.photons(Samples.glow(0, 10, 1000, new SplittableRandom(6)));
        assertEquals(
                List.of(),
                lengths(Samples.clean(steady, Samples.DEFAULTS.with("bursts", true))
                        .recording()));
    }

    @ParameterizedTest
    @CsvSource({"1, 100, 100, 100", "1, 0, 50, 1000", "1, 20, 20, 2000", "1000, 20000, 20000, 2000000", "1, 1, 2, 3"})
    void leavesAMotorAloneWhateverItsBrightness(double speed, double first, double second, double third) {
        Recording motor = Experiment.model(
                        "ring",
                        s -> s.with("states", 3).with("forward", 2 * speed).with("backward", speed))
                .sampler("photons", s -> s.with("rate", new double[] {first, second, third}))
                .noise("ring", s -> s.with("epsilon", 0.05))
                .recording(300_000, 1, 7);
        Cleaned cleaned = Samples.clean(motor);
        assertEquals(lengths(motor), lengths(cleaned.recording()));
        assertEquals(List.of(), cleaned.obstacles());
        assertEquals(1, cleaned.notes().size(), cleaned.notes()::toString);
    }

    @Test
    void selectsTheBurstsOfAMeasuredSolution() throws IOException {
        Recording stream = Samples.shared("photon_hdf5/6A1.hdf5", ".hdf5");
        Cleaned cleaned = Samples.clean(stream);
        assertTrue(cleaned.recording().traces().size() > 500, cleaned.notes()::toString);
        assertTrue(cleaned.recording().samples() < stream.samples() / 2, cleaned.notes()::toString);
    }

    @Test
    void storedPhotonsComeBackFromAnyPage() {
        PhotonStore store = new PhotonStore(16);
        IntStream.range(0, 100).forEach(i -> store.add(i % 3, i / 7.0));
        Recording empty = Samples.photons(List.of());
        Chunk read = Samples.load(
                empty,
                new Burst(new Burst.Source(null, null, store, OptionalDouble.empty()), 1, 0, 5, 95).slice(5, 95));
        assertArrayEquals(IntStream.range(10, 100).map(i -> i % 3).toArray(), read.symbols());
        assertArrayEquals(IntStream.range(10, 100).mapToDouble(i -> i / 7.0).toArray(), read.times());
    }
}
