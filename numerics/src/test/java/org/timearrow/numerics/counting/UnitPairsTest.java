package org.timearrow.numerics.counting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.Units;

class UnitPairsTest {
    private static Recording recording(int symbols, int... lengths) {
        SplittableRandom random = new SplittableRandom(symbols);
        return Recording.of(
                Layout.builder(Kind.STATES).symbols(symbols).interval(1).build(),
                Arrays.stream(lengths)
                        .mapToObj(length -> Trace.of(
                                "t",
                                Chunk.ofSymbols(random.ints(length, 0, symbols).toArray())))
                        .toList());
    }

    private static long[][] plain(Units units, int lag) {
        Layout layout = units.recording().layout();
        int symbols = layout.symbols().size();
        long[][] counts = new long[units.count()][symbols * symbols];
        for (Piece piece : units.pieces()) {
            int[] samples = units.recording()
                    .traces()
                    .get(piece.trace())
                    .load(layout, (int) piece.to())
                    .symbols();
            for (int at = (int) Math.max(lag, piece.from()); at < piece.to(); at++) {
                counts[piece.unit()][samples[at - lag] * symbols + samples[at]] += at % lag == 0 ? 1 : 0;
            }
        }
        return counts;
    }

    /** Chunks of any size, so that cuts and the ends of chunks fall on odd and even samples. */
    private static void feed(Recording recording, RunningPairs shared, List<SampleSink> sinks) {
        SplittableRandom random = new SplittableRandom(1);
        for (int index = 0; index < recording.traces().size(); index++) {
            shared.beginTrace();
            for (SampleSink sink : sinks) {
                sink.beginTrace(index);
            }
            try (TraceReader reader = recording.traces().get(index).open()) {
                for (int count = 1; count > 0; ) {
                    Chunk chunk = Chunk.of(recording.layout(), 1 + random.nextInt(1 << random.nextInt(15)));
                    count = reader.read(chunk);
                    shared.add(chunk.symbols(), 0, count);
                    for (int i = 0; i < sinks.size() && count > 0; i++) {
                        sinks.get(i).accept(chunk, count);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 20, 32})
    void ownAndSharedCountsMatchOneAdditionForEachPair(int symbols) {
        Recording recording = recording(symbols, 1, 400_001, 0, 2, 3, 90_000, 17);
        List<Units> cuts = Stream.of(7, 32, 50)
                .map(wanted -> Units.covering(recording, wanted, 1))
                .toList();
        List<UnitPairs> pairs =
                cuts.stream().map(units -> UnitPairs.of(units).orElseThrow()).toList();
        RunningPairs shared = new RunningPairs(symbols);
        pairs.get(1).readFrom(shared);
        pairs.get(2).readFrom(shared);
        feed(
                recording,
                shared,
                IntStream.range(0, 3)
                        .mapToObj(i -> cuts.get(i).route(pairs.get(i)))
                        .toList());
        for (int i = 0; i < 3; i++) {
            assertArrayEquals(plain(cuts.get(i), 1), pairs.get(i).at(1));
            assertArrayEquals(plain(cuts.get(i), 2), pairs.get(i).at(2));
        }
    }

    @Test
    void aCountOutgrowsAnInt() {
        RunningPairs running = new RunningPairs(1);
        int[] zeros = new int[1 << 14];
        long samples = (1L << 32) + zeros.length;
        for (long added = 0; added < samples; added += zeros.length) {
            running.add(zeros, 0, zeros.length);
        }
        assertEquals(samples - 1, running.among(samples)[0][0]);
    }

    @Test
    void aLargeAlphabetIsLeftToOtherCounters() {
        assertTrue(UnitPairs.of(Units.covering(recording(33, 100), 5, 1)).isEmpty());
    }
}
