package org.timearrow.cleaning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;

/** What the traces owe to a clock or a source outside the molecule. */
class OutsideRhythmTest {
    private final RandomGenerator random = new SplittableRandom(1);

    /** At 10 kHz, with each trace in a file of its own. */
    private static Recording recording(Kind kind, int traces, Supplier<double[]> values) {
        return Recording.of(
                Layout.builder(kind).channels(List.of("x")).interval(1e-4).build(),
                IntStream.range(0, traces)
                        .mapToObj(index -> Trace.of("" + index, Chunk.ofValues(values.get()))
                                .withOrigin(TraceOrigin.of("" + index).in(Path.of(index + ".csv"))))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"0, true", "0.05, false"})
    void onlyARhythmThatKeepsItsPhaseCostsTheLimit(double phaseNoise, boolean withheld) {
        Recording beads = recording(
                Kind.POSITION,
                3,
                () -> DoubleStream.iterate(0, phase -> phase + 0.2 + phaseNoise * random.nextGaussian())
                        .limit(10_000)
                        .map(phase -> Math.sin(phase) + 0.3 * random.nextGaussian())
                        .toArray());
        assertEquals(withheld, Samples.clean("dragging", beads).limitWithheld().isPresent());
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.1, 1"})
    void humInSweepsTooShortForAFitIsAnObstacle(double hum, int obstacles) {
        Recording sweeps = recording(Kind.SIGNAL, 200, () -> {
            double[] values = Instruments.channel(300, 100, 0.05, random);
            double phase = random.nextDouble(2 * Math.PI);
            Arrays.setAll(values, t -> values[t] + hum * Math.sin(phase + 2 * Math.PI * t / 200));
            return values;
        });
        assertEquals(obstacles, Samples.clean("hum", sweeps).obstacles().size());
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0.3, true"})
    void signalsThatFluctuateTogetherAreSliced(double share, boolean sliced) {
        double[] common = DoubleStream.generate(random::nextGaussian).limit(500).toArray();
        Recording signals = recording(
                Kind.SIGNAL,
                20,
                () -> Arrays.stream(common)
                        .map(value -> share * value + random.nextGaussian())
                        .toArray());
        Trace first =
                Samples.clean("shared-noise", signals).recording().traces().get(0);
        assertEquals(sliced, first.origin().group().isPresent());
    }
}
