package org.timearrow.numerics.counting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighbourPairsTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "20, 2", "32, 1", "32, 7", "33, 1"})
    void matchesOneAdditionForEachPair(int symbols, int step) {
        SplittableRandom random = new SplittableRandom(symbols);
        NeighbourPairs pairs = new NeighbourPairs(symbols);
        for (int round = 0; round < 10; round++) {
            long[][] plain = new long[symbols][symbols];
            for (int stretch = 0; stretch < 3; stretch++) {
                int[] samples = random.ints(step * (long) random.nextInt(10, 1500), 0, symbols)
                        .toArray();
                int first = random.nextInt(10);
                int at = first + step;
                for (; at < samples.length; at += step) {
                    plain[samples[at - step]][samples[at]]++;
                }
                assertEquals(at, pairs.add(samples, first, step, samples.length));
            }
            long[][] fast = new long[symbols][symbols];
            pairs.drain((first, second, count) -> fast[first][second] = count);
            assertArrayEquals(plain, fast);
        }
    }
}
