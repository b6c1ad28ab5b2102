package org.timearrow.api.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
    private static final Layout LAYOUT =
            Layout.builder(Kind.STATES).symbols(10_000).build();
    private static final Trace COUNTING =
            Trace.of("counting", Chunk.ofSymbols(IntStream.range(0, 10_000).toArray()));

    @ParameterizedTest
    @CsvSource({"0,10000", "0,0", "17,18", "4095,4097", "5000,9999"})
    void storedAndStreamedSlicesHoldTheSameSamples(int from, int to) {
        int[] expected = IntStream.range(from, to).toArray();
        assertArrayEquals(
                expected, COUNTING.slice(from, to).load(LAYOUT, 10_000).symbols());
        assertArrayEquals(
                expected,
                new TraceSlice(COUNTING, from, to).load(LAYOUT, 10_000).symbols());
    }

    @Test
    void aWindowCoversItsIntervalsAndOneExposure() {
        assertEquals(
                0.35, LAYOUT.toBuilder().interval(0.1).exposure(0.05).build().timeCovered(4), 1e-15);
        assertThrows(
                IllegalArgumentException.class,
                () -> LAYOUT.toBuilder().exposure(2).build());
    }
}
