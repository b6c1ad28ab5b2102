package org.timearrow.cleaning.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;

class ResponseCleanerTest {
    private static final int FRAMES = 60_000;
    private final RandomGenerator random = new SplittableRandom(1);

    private static double response(Kind kind, Chunk samples) {
        Layout layout = Layout.builder(kind).channels(List.of("x")).symbols(3).build();
        ResponseCleaner cleaner = new ResponseCleaner();
        return cleaner.clean(Recording.of(layout, List.of(Trace.of("trace", samples))), Settings.of(cleaner))
                .response()
                .map(Cleaned.Response::time)
                .orElse(0.0);
    }

    /** Three levels that last 100 frames. */
    private double[] steps() {
        double[] values = new double[FRAMES];
        for (int t = 1; t < FRAMES; t++) {
            values[t] = random.nextInt(100) > 0 ? values[t - 1] : (values[t - 1] + random.nextInt(1, 3)) % 3;
        }
        return values;
    }

    private double[] noisy(double[] values, double sigma) {
        return Arrays.stream(values)
                .map(value -> value + sigma * random.nextGaussian())
                .toArray();
    }

    private static double[] filtered(double[] values, double timeConstant) {
        double kept = Math.exp(-1 / timeConstant);
        for (int t = 1; t < values.length; t++) {
            values[t] = kept * values[t - 1] + (1 - kept) * values[t];
        }
        return values;
    }

    /** The estimate comes in octaves, and is meant to err high. */
    private static void assertAbout(double truth, double estimate) {
        assertTrue(estimate >= truth / 1.5 && estimate <= 3 * truth, estimate + " for " + truth);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 5})
    void findsTheRiseTimeWhetherTheNoiseComesBeforeOrAfterTheFilter(double timeConstant) {
        assertAbout(
                2.2 * timeConstant, response(Kind.SIGNAL, Chunk.ofValues(filtered(noisy(steps(), 0.5), timeConstant))));
        assertAbout(
                2.2 * timeConstant,
                response(Kind.SIGNAL, Chunk.ofValues(noisy(filtered(steps(), timeConstant), 0.05))));
    }

    @Test
    void findsNoneInSuddenStepsUnderWhiteNoise() {
        assertEquals(0, response(Kind.SIGNAL, Chunk.ofValues(noisy(steps(), 0.2))));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 10, 20})
    void findsTheWidthOfARunningMeanOverATrack(int width) {
        double[] walk = noisy(new double[FRAMES + width], 1);
        Arrays.parallelPrefix(walk, Double::sum);
        double[] smooth = IntStream.range(0, FRAMES)
                .mapToDouble(t -> Arrays.stream(walk, t, t + width).sum() / width)
                .toArray();
        assertAbout(width, response(Kind.POSITION, Chunk.ofValues(smooth)));
    }

    @Test
    void aBeadsRelaxationInATrapIsNoResponse() {
        assertEquals(0, response(Kind.POSITION, Chunk.ofValues(filtered(noisy(new double[FRAMES], 1), 20))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 0.05})
    void goesWellBeyondADeadTime(double dead) {
        int[] symbols = IntStream.range(0, 20_000).map(index -> index % 2).toArray();
        double[] times = DoubleStream.generate(() -> dead + random.nextExponential())
                .limit(symbols.length)
                .toArray();
        double estimate = response(Kind.DWELLS, Chunk.ofEvents(symbols, times));
        assertTrue(estimate >= 2 * dead && estimate <= 8.1 * dead, estimate + " for " + dead);
    }

    @Test
    void findsTheLevelThatASlowStepPasses() {
        int[] states = Arrays.stream(filtered(steps(), 3))
                .mapToInt(value -> (int) Math.round(value))
                .toArray();
        assertAbout(2.2 * 3, response(Kind.STATES, Chunk.ofSymbols(states)));
    }
}
