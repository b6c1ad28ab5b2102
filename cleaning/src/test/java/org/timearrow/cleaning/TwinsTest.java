package org.timearrow.cleaning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;

class TwinsTest {
    private static boolean hasTwins(Recording recording) {
        return Samples.clean("twins", recording).recording().samples() < recording.samples();
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "60, 0, 0", "60, 100, 0", "1, 0, 0.25", "60, 0, 0.25", "60, 77, 0.25", "2000, 0, 0.25"})
    void keepsEverySampleOfEachMoleculeOnce(int molecules, int skipped, double noise) {
        Cleaned cleaned = Samples.clean("twins", Instruments.exportedTwice(molecules, 300, skipped, noise, 1));
        assertEquals(
                molecules * (300.0 + skipped),
                (double) cleaned.recording().samples(),
                molecules < 200 ? 0 : 1.5 * molecules);
        assertTrue(cleaned.notes().get(0).contains("'trace 0' do in 'trace 1'"), cleaned.notes()::toString);
    }

    @Test
    void findsSlidingExcerptsOfStatesButNoTwinsAmongTracesThatAreEqualByNature() {
        RandomGenerator random = new SplittableRandom(2);
        Layout states = Layout.builder(Kind.STATES).symbols(3).build();
        int[] path = random.ints(3000, 0, 3).toArray();
        Recording sliding = Instruments.of(
                states, 21, index -> Chunk.ofSymbols(Arrays.copyOfRange(path, 100 * index, 100 * index + 1000)));
        assertEquals(3000, Samples.clean("twins", sliding).recording().samples());
        for (double hop : new double[] {0.003, 0.5, 0.99}) {
            assertFalse(hasTwins(Instruments.of(
                    states,
                    2000,
                    index -> Chunk.ofSymbols(IntStream.iterate(
                                    random.nextInt(3), state -> (state + (random.nextDouble() < hop ? 1 : 0)) % 3)
                            .limit(20 + index % 200)
                            .toArray()))));
        }
    }

    @Test
    void dropsACopiedFileOfTracesThatAreTooPlainToTellByOneAtATime() {
        RandomGenerator random = new SplittableRandom(3);
        Layout states = Layout.builder(Kind.STATES).symbols(2).build();
        List<int[]> sweeps =
                Stream.generate(() -> random.ints(4, 0, 2).toArray()).limit(200).toList();
        List<Trace> traces = IntStream.range(0, 300)
                .mapToObj(index -> Trace.of("sweep", Chunk.ofSymbols(sweeps.get(index % 200)))
                        .withOrigin(TraceOrigin.of("sweep").in(Path.of("file " + index / 100))))
                .toList();
        assertEquals(
                traces.subList(0, 200),
                Samples.clean("twins", Recording.of(states, traces)).recording().traces());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 200})
    void aSharedDriveOrStageMakesNoTwins(int traces) {
        RandomGenerator random = new SplittableRandom(4);
        for (double[] drive : List.of(
                Instruments.series(1000, t -> 30 * Math.sin(t / 2.0)),
                Instruments.series(1000, t -> t % 2 * 10),
                Instruments.series(1000, t -> t < 400 ? 100 : 0),
                Instruments.walk(1000, 0.5, 2, random),
                Instruments.walk(1000, 0.5, 20, random))) {
            assertFalse(hasTwins(Instruments.of(
                    Instruments.signal(10),
                    traces,
                    index -> Chunk.ofValues(MathArrays.ebeAdd(drive, Instruments.channel(1000, 20, 1, random))))));
        }
        assertFalse(hasTwins(Instruments.movie(traces - 1, 500, 5, 5)));
    }
}
