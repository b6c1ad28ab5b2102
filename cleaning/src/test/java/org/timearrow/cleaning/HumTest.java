package org.timearrow.cleaning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;

class HumTest {
    private static Recording sum(double rate, List<double[]> signals, UnaryOperator<double[]> pickup) {
        return Instruments.of(
                Instruments.signal(rate),
                signals.size(),
                index -> Chunk.ofValues(MathArrays.ebeAdd(signals.get(index), pickup.apply(signals.get(index)))));
    }

    @ParameterizedTest
    @CsvSource({
        "2000, 50.02, 0, 1, 60000", "2000, 59.8, 0.08, 1, 100000", "20000, 49.95, 0.03, 1, 200000",
        "5000, 60, 0, 40, 1500", "73, 50, 0.02, 1, 8000", "190, 60.03, 0.02, 3, 5000"
    })
    void leavesUnderTwoPercentOfThePower(double rate, double mains, double swing, int traces, int length) {
        RandomGenerator random = new SplittableRandom(1);
        List<double[]> signals = Stream.generate(() -> Instruments.channel(length, rate, 0.3, random))
                .limit(traces)
                .toList();
        Recording noisy =
                sum(rate, signals, signal -> MathArrays.scale(2, Instruments.hum(length, rate, mains, swing, random)));
        Cleaned cleaned = Samples.clean("hum", noisy);
        assertTrue(cleaned.notes().toString().contains("Mains hum at "), cleaned.notes()::toString);
        double left = IntStream.range(0, traces)
                .mapToDouble(index -> StatUtils.variance(MathArrays.ebeSubtract(
                        Samples.load(noisy, cleaned.recording().traces().get(index))
                                .values(0),
                        signals.get(index))))
                .average()
                .orElseThrow();
        // The waveform has a power of 4 × (1 + 0.25 + 0.16 + 0.09) / 2. What the fit takes from the signal counts too.
        assertEquals(0, left / 3, 0.02);
    }

    @Test
    void aSliceHoldsTheSamplesOfTheWholeAndTheFlagKeepsTheHum() {
        RandomGenerator random = new SplittableRandom(2);
        Recording noisy = sum(
                1000,
                List.of(Instruments.channel(30_000, 50, 1, random)),
                signal -> Instruments.hum(30_000, 1000, 50, 0.05, random));
        Trace quiet = Samples.clean("hum", noisy).recording().traces().get(0);
        assertArrayEquals(
                Arrays.copyOfRange(Samples.load(noisy, quiet).values(0), 7777, 21_000),
                Samples.load(noisy, quiet.slice(7000, 22_000).slice(777, 14_000))
                        .values(0));
        assertEquals(
                noisy.traces(),
                Samples.clean(noisy, Samples.DEFAULTS.with("hum", false))
                        .recording()
                        .traces());
    }

    /** Without the bead's answer to a shaken trap its heat would read 0. Pickup in the position alone does no work. */
    @ParameterizedTest
    @CsvSource({"2, 0, false", "0, 1, true"})
    void aForceThatWorksAlongTheHumIsDropped(double shaken, double pickup, boolean kept) {
        RandomGenerator random = new SplittableRandom(3);
        Layout layout = Layout.builder(Kind.POSITION)
                .channels(List.of("x"))
                .interval(0.001)
                .hasForce(true)
                .build();
        Chunk bead = Chunk.of(layout, 20_000);
        double x = 0;
        for (int at = 0; at < bead.capacity(); at++) {
            double wave = Math.sin(2 * Math.PI * 50 * at / 1000);
            x += 0.2 * (shaken * wave - x) + 0.6 * random.nextGaussian();
            bead.values(0)[at] = x + pickup * wave;
            bead.forces()[at] = shaken * wave - bead.values(0)[at];
        }
        Cleaned cleaned = Samples.clean("hum", Recording.of(layout, List.of(Trace.of("bead", bead))));
        assertTrue(cleaned.notes().toString().contains("Mains hum at "), cleaned.notes()::toString);
        assertEquals(kept, cleaned.recording().layout().hasForce());
    }

    /** A limit cycle right at the mains, whose phase diffuses so that its line has this half-width in hertz. */
    @ParameterizedTest
    @CsvSource({"50, 0.3", "60, 1", "50, 5", "25, 0.3", "47, 0"})
    void leavesAMoleculesOwnOscillation(double frequency, double width) {
        for (int seed = 0; seed < 5; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            double[] phase = Instruments.walk(50_000, 1, Math.sqrt(4 * Math.PI * width / 1000), random);
            Recording own = Instruments.of(
                    Instruments.signal(1000),
                    1,
                    index -> Chunk.ofValues(Instruments.series(50_000, t -> {
                        double angle = 2 * Math.PI * frequency * t / 1000 + phase[t];
                        return Math.sin(angle) + 0.4 * Math.sin(2 * angle) + random.nextGaussian();
                    })));
            assertEquals(List.of(), Samples.clean("hum", own).notes());
        }
    }
}
