package org.timearrow.models.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;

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
}
