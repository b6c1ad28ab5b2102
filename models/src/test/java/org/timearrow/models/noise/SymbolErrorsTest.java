package org.timearrow.models.noise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.random.DrawTable;

class SymbolErrorsTest {
    private static final int ERRORS = 40_000;

    /** Independent errors leave a gap of at least n with the probability (1 − rate)^n, in the table and beyond it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.6, 0.02, 0.002})
    void gapsBetweenErrorsAreGeometric(double rate) {
        Layout layout = Layout.builder(Kind.STATES).symbols(2).interval(1).build();
        TraceReader zeros = chunk -> {
            Arrays.fill(chunk.symbols(), 0);
            return chunk.capacity();
        };
        TraceReader noisy = new SymbolErrors(layout, new double[][] {{1 - rate, rate}, {rate, 1 - rate}})
                .apply(zeros, new SplittableRandom(1));
        Chunk chunk = Chunk.of(layout, 1000);
        int[] gaps = new int[ERRORS + chunk.capacity()];
        for (int found = 0; found < ERRORS; ) {
            int count = noisy.read(chunk);
            for (int i = 0; i < count; i++) {
                gaps[found] += 1 - chunk.symbols()[i];
                found += chunk.symbols()[i];
            }
        }
        for (int least : new int[] {1, 2, 5, 50, 255, 256, 257, 600, 2000}) {
            double p = Math.pow(1 - rate, least);
            long seen =
                    Arrays.stream(gaps, 0, ERRORS).filter(gap -> gap >= least).count();
            assertEquals(p * ERRORS, (double) seen, 1 + 5 * Math.sqrt(p * (1 - p) * ERRORS), "at least " + least);
        }
    }

    /** Rows of unlike sharpness, so that candidates are kept, and gaps and symbols fall outside the tables. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.004})
    void matchesTakingTheSamplesOneByOne(double rate) {
        double[][] rows = {{1 - rate, rate / 3, 2 * rate / 3}, {rate / 7, 1 - rate / 7, 0}, {0, 0, 1}};
        Layout layout = Layout.builder(Kind.STATES).symbols(3).interval(1).build();
        int[] clean = new SplittableRandom(1).ints(300_000, 0, 3).toArray();

        double kept = rows[0][0];
        double[][] rests = Matrices.add(rows, -kept, Matrices.identity(3));
        DrawTable redraws = new DrawTable(rests);
        DrawTable gaps = new DrawTable(SymbolErrors.gapLaw(kept));
        SplittableRandom random = new SplittableRandom(2);
        IntToLongFunction gap = bits -> {
            int drawn = gaps.draw(0, bits, random);
            return drawn < SymbolErrors.LONG_GAP
                    ? drawn
                    : drawn + (long) (random.nextExponential() * (-1 / Math.log(kept)));
        };
        int[] plain = clean.clone();
        long wait = gap.applyAsLong(random.nextInt());
        for (int at = 0; at < plain.length; at++) {
            if (wait-- == 0) {
                long bits = random.nextLong();
                plain[at] = redraws.draw(plain[at], (int) bits, random);
                wait = gap.applyAsLong((int) (bits >>> 32));
            }
        }

        TraceReader noisy = new SymbolErrors(layout, rows)
                .apply(Trace.of("t", Chunk.ofSymbols(clean)).open(), new SplittableRandom(2));
        Chunk chunk = Chunk.of(layout, 1000);
        for (int at = 0; at < plain.length; at += 1000) {
            assertEquals(1000, noisy.read(chunk));
            assertArrayEquals(Arrays.copyOfRange(plain, at, at + 1000), chunk.symbols());
        }
    }
}
