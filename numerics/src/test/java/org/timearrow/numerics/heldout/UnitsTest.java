package org.timearrow.numerics.heldout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.api.data.TraceReader;

class UnitsTest {
    private static final Layout SIGNAL =
            Layout.builder(Kind.SIGNAL).channels(List.of("signal")).build();

    /** Each sample is its own index. */
    private record Ramp(String name, long length) implements Trace {
        @Override
        public TraceReader open() {
            long[] position = {0};
            return chunk -> {
                int count = (int) Math.min(37, length - position[0]);
                for (int i = 0; i < count; i++) {
                    chunk.values(0)[i] = (double) position[0]++;
                }
                return count;
            };
        }
    }

    static Recording ramps(int traces, long length) {
        return Recording.of(
                SIGNAL,
                IntStream.range(0, traces)
                        .mapToObj(i -> new Ramp("t" + i, length))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"1, 2000000000, 128", "150, 1000, 150", "100000, 50, 128", "1, 1000, 20", "3, 0, 0", "0, 0, 0"})
    void cutsAnyShapeIntoABoundedNumberOfUnits(int traces, long length, int expected) {
        assertEquals(
                expected, Units.forScoring(ramps(traces, length), 64, 50, 1).count());
    }

    @Test
    void leavesGapsOnlyForScoring() {
        Recording recording = ramps(2, 100_003);
        List<Piece> scoring = Units.forScoring(recording, 64, 50, 1).pieces();
        assertTrue(scoring.get(1).from() > scoring.get(0).to());
        assertEquals(
                recording.samples(),
                Units.covering(recording, 32, 50).pieces().stream()
                        .mapToLong(Piece::length)
                        .sum());
    }

    @Test
    void storesExactlyTheSamplesOfEachPiece() {
        Units units = Units.forScoring(ramps(3, 5000), 64, 10, 1);
        Units stored = units.stored(Integer.MAX_VALUE);
        assertEquals(units.pieces().size(), stored.pieces().size());
        for (int i = 0; i < units.pieces().size(); i++) {
            Piece piece = units.pieces().get(i);
            double[] values =
                    stored.trace(stored.pieces().get(i)).load(SIGNAL, 5000).values(0);
            assertEquals(
                    LongStream.range(piece.from(), piece.to()).boxed().toList(),
                    Arrays.stream(values).mapToObj(value -> (long) value).toList());
        }
    }

    @Test
    void storesAShareOfEveryUnitAndKeepsFoldsApart() {
        Units stored = Units.forScoring(ramps(10_000, 20), 64, 10, 1).stored(50_000);
        assertEquals(128, stored.count());
        assertEquals(50_000, (double) stored.recording().samples(), 128);
        assertEquals(
                40_000,
                (double) new Training(stored, fold -> fold != 2, 0, 1)
                        .recording()
                        .samples(),
                500);
    }

    @Test
    void jackknifeOfAMeanIsItsTextbookError() {
        Jackknife error = Jackknife.of(new double[][] {{1, 1}, {2, 1}, {6, 1}}, sums -> sums[0] / sums[1]);
        assertEquals(Math.sqrt(7.0 / 3), error.standardError(), 1e-12);
        assertEquals(4.302653, error.halfWidth() / error.standardError(), 1e-5);
    }

    /** Over the coins, a sample is as likely to be used, and to begin a piece, as its mirror image is to end one. */
    @ParameterizedTest
    @CsvSource({"STATES, 103", "DWELLS, 6", "SIGNAL, 1001"})
    void cutsATraceAndItsReverseAlike(Kind kind, int length) {
        Layout layout = SIGNAL.toBuilder().kind(kind).symbols(2).build();
        Recording recording = Recording.of(layout, List.of(new Ramp("t", length)));
        int seeds = 2000;
        double[] starts = new double[length + 1];
        double[] ends = new double[length + 1];
        for (int seed = 0; seed < seeds; seed++) {
            for (Piece piece : Units.forScoring(recording, 20, 10, seed).pieces()) {
                starts[(int) piece.from()]++;
                ends[length - (int) piece.to()]++;
            }
        }
        assertArrayEquals(starts, ends, 4.5 * Math.sqrt(seeds));
    }

    @Test
    void keepsGroupsAndThePiecesOfAMoleculeTogether() {
        List<Trace> traces = ramps(60, 100).traces();
        Recording slices = Recording.of(
                SIGNAL,
                IntStream.range(0, 60)
                        .mapToObj(i ->
                                traces.get(i).withOrigin(TraceOrigin.of("t" + i).inGroup(i / 10)))
                        .toList());
        assertEquals(6, Units.forScoring(slices, 20, 10, 1).count());
        Recording blinking = Recording.of(
                SIGNAL,
                traces.stream()
                        .flatMap(trace -> Stream.of(trace.slice(0, 40), trace.slice(50, 100)))
                        .toList());
        assertEquals(60, Units.forScoring(blinking, 20, 10, 1).count());
    }
}
