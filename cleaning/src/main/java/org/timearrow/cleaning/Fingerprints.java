package org.timearrow.cleaning;

import java.util.function.LongConsumer;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/** Hashes of samples, by which equal ones are recognised. */
public final class Fingerprints {
    private Fingerprints() {}

    /** Of one sample, with all its columns. */
    public static long of(Chunk chunk, int index, int channels) {
        long hash = chunk.symbols().length > 0 ? chunk.symbols()[index] : 0;
        if (chunk.times().length > 0) {
            hash = join(hash, Double.doubleToRawLongBits(chunk.times()[index]));
        }
        for (int channel = 0; channel < channels; channel++) {
            // Adding zero makes -0 equal to 0.
            hash = join(hash, Double.doubleToRawLongBits(chunk.values(channel)[index] + 0.0));
        }
        return hash;
    }

    /** Of two numbers in this order, with the bits mixed as in SplitMix64 (Steele, Lea and Flood 2014). */
    public static long join(long first, long second) {
        long bits = (first + 1) * 0x9E3779B97F4A7C15L + second;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Passes the hash of each sample of a trace, in order. */
    public static void scan(Trace trace, Layout layout, LongConsumer sink) {
        Chunk chunk = Chunk.of(layout, (int) Math.max(1, Math.min(trace.length(), 4096)));
        int channels = layout.channels().size();
        try (TraceReader reader = trace.open()) {
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                for (int i = 0; i < count; i++) {
                    sink.accept(of(chunk, i, channels));
                }
            }
        }
    }
}
