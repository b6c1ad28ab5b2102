package org.timearrow.runner.scale;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;

class TimeScaleTest {
    private static Layout layout(Kind kind) {
        return Layout.builder(kind).symbols(3).channels(List.of("x", "y")).build();
    }

    private static Chunk at(double width, Layout layout, Chunk samples, boolean late) {
        return new TimeScale(width).of(Trace.of("", samples), layout, late).load(layout, Integer.MAX_VALUE);
    }

    @ParameterizedTest
    @EnumSource(
            value = Kind.class,
            names = {"STATES", "DWELLS", "PHOTONS", "POSITION"})
    void theReverseOfATraceGivesTheReverse(Kind kind) {
        Layout layout = layout(kind);
        RandomGenerator random = new SplittableRandom(1);
        long compared = 0;
        for (int length :
                IntStream.concat(IntStream.range(1, 60), IntStream.of(10_000)).toArray()) {
            Chunk samples = Chunk.of(layout, length);
            Arrays.setAll(
                    samples.symbols(),
                    t -> t > 0 && random.nextBoolean() ? samples.symbols()[t - 1] : random.nextInt(3));
            Arrays.setAll(
                    samples.times(),
                    t -> 3 * random.nextExponential() + (kind == Kind.PHOTONS && t > 0 ? samples.times()[t - 1] : 0));
            for (int channel = 0; channel < layout.channels().size(); channel++) {
                Arrays.setAll(samples.values(channel), t -> random.nextGaussian());
            }
            for (double width : new double[] {1.5, 3}) {
                Chunk expected = at(width, layout, samples, false).reversed(layout);
                Chunk actual = at(width, layout, samples.reversed(layout), true);
                assertArrayEquals(expected.symbols(), actual.symbols());
                for (int t = 0; t < expected.times().length; t++) {
                    double shift = kind == Kind.PHOTONS ? actual.times()[0] - expected.times()[0] : 0;
                    assertEquals(expected.times()[t] + shift, actual.times()[t], 1e-8);
                }
                for (int channel = 0; channel < layout.channels().size(); channel++) {
                    assertArrayEquals(expected.values(channel), actual.values(channel));
                }
                compared += expected.capacity();
            }
        }
        assertTrue(compared > 3000);
    }

    @Test
    void smoothingDampsAWaveAsAGaussianDoesAndCountsItsWholeKernel() {
        Layout layout =
                Layout.builder(Kind.SIGNAL).channels(List.of("x")).exposure(1).build();
        double[] wave =
                IntStream.range(0, 19 + 60).mapToDouble(t -> Math.cos(0.3 * t)).toArray();
        double[] smooth = at(3, layout, Chunk.ofValues(wave), false).values(0);
        double[] expected = IntStream.range(0, 11)
                .mapToDouble(k -> Math.exp(-0.81 / 2) * Math.cos(0.3 * (9 + 6 * k)))
                .toArray();
        assertArrayEquals(expected, smooth, 0.005);
        // Two points lie 6 frames apart under a kernel of 19; the instrument adds 2.5.
        assertEquals(6 + 19 + 2.5, new TimeScale(3).layout(layout, 2.5).timeCovered(2), 1e-12);
    }

    @Test
    void briefEventsAreSharedByBothNeighbours() {
        Chunk dwells = Chunk.ofEvents(new int[] {1, 0, 1, 2, 0, 2, 1}, new double[] {0.5, 4, 0.6, 3, 0.2, 2, 0.1});
        Chunk left = at(1, layout(Kind.DWELLS), dwells, false);
        assertArrayEquals(new int[] {0, 2}, left.symbols());
        assertArrayEquals(new double[] {4.3, 5.5}, left.times(), 1e-12);
    }

    @Test
    void bothPhotonsOfAClosePairAreDropped() {
        Chunk photons = Chunk.ofEvents(new int[] {0, 1, 2, 0}, new double[] {0, 5, 5.5, 9});
        assertArrayEquals(
                new double[] {0, 9}, at(1, layout(Kind.PHOTONS), photons, false).times());
    }
}
