package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/** Samples that a plug-in delivered, each checked against its layout. */
record Samples(Layout layout, Chunk chunk) {
    /** One sample at a time, an odd size that divides nothing, and more than most traces hold. */
    static final List<Integer> CAPACITIES = List.of(1, 37, 5000);

    /** Reads to the end or the limit in chunks of the given capacity, and closes the reader. */
    static Samples read(TraceReader source, Layout layout, int limit, int capacity) {
        Chunk all = Chunk.of(layout, limit);
        Chunk part = Chunk.of(layout, capacity);
        int filled = 0;
        try (source) {
            while (filled < limit) {
                int count = source.read(part);
                assertTrue(count >= 0 && count <= capacity, "read returned " + count + " for a chunk of " + capacity);
                if (count == 0) {
                    break;
                }
                int kept = Math.min(count, limit - filled);
                part.copyTo(0, all, filled, kept);
                filled += kept;
            }
        }
        Chunk exact = Chunk.of(layout, filled);
        all.copyTo(0, exact, 0, filled);
        Samples samples = new Samples(layout, exact);
        samples.checkPossible();
        return samples;
    }

    /** The same trace in reads of 1, 2, ... 7, 1, ... samples, however many would fit. */
    static Trace trickling(Trace trace, Layout layout) {
        Chunk all = trace.load(layout, Integer.MAX_VALUE);
        return new Trace() {
            @Override
            public String name() {
                return trace.name();
            }

            @Override
            public long length() {
                return trace.length();
            }

            @Override
            public TraceReader open() {
                return new TraceReader() {
                    private int position;
                    private int reads;

                    @Override
                    public int read(Chunk chunk) {
                        int count = Math.min(Math.min(1 + reads++ % 7, chunk.capacity()), all.capacity() - position);
                        all.copyTo(position, chunk, 0, count);
                        position += count;
                        return count;
                    }
                };
            }
        };
    }

    int size() {
        return chunk.capacity();
    }

    /** The share of neighbouring samples that go from one symbol to the other. */
    double pairShare(int from, int to) {
        int[] symbols = chunk.symbols();
        return IntStream.range(1, size())
                        .filter(i -> symbols[i - 1] == from && symbols[i] == to)
                        .count()
                / (size() - 1.0);
    }

    void assertSame(Samples other, String what) {
        assertEquals(size(), other.size(), what + " (number of samples)");
        assertArrayEquals(chunk.symbols(), other.chunk.symbols(), what + " (symbols)");
        assertArrayEquals(chunk.times(), other.chunk.times(), what + " (times)");
        for (int channel = 0; channel < layout.channels().size(); channel++) {
            assertArrayEquals(chunk.values(channel), other.chunk.values(channel), what + " (values)");
        }
    }

    private void checkPossible() {
        for (int symbol : chunk.symbols()) {
            assertTrue(symbol >= 0 && symbol < layout.symbols().size(), () -> "no symbol " + symbol + " in " + layout);
        }
        boolean arrivals = layout.kind() == Kind.PHOTONS;
        double earliest = arrivals ? Double.NEGATIVE_INFINITY : 0;
        for (double time : chunk.times()) {
            assertTrue(Double.isFinite(time) && time >= earliest, () -> "time runs backwards or is missing: " + time);
            earliest = arrivals ? time : 0;
        }
        for (int channel = 0; channel < layout.channels().size(); channel++) {
            assertTrue(Arrays.stream(chunk.values(channel)).allMatch(Double::isFinite), "a value is not finite");
        }
    }
}
