package org.timearrow.estimators.hmm.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/**
 * Some of the equal parts into which a trace is cut.
 *
 * @param longest the most samples in a part
 * @param kept by the number of the part
 */
public record SampledParts(Trace trace, int longest, BitSet kept) {
    /**
     * Maps evenly spread parts that hold about {@code limit} samples in all. Traces are read in parallel, and the chunk
     * is only lent to the mapper.
     */
    public static <T> List<T> of(Recording recording, int longest, long limit, Function<Chunk, T> mapper) {
        SystematicSample thinning = new SystematicSample(limit, recording.samples());
        List<SampledParts> wanted = new ArrayList<>();
        for (Trace trace : recording.traces()) {
            BitSet kept = new BitSet();
            long left = trace.length();
            for (int part = 0; left > 0; part++) {
                int length = Parts.firstLength(left, longest);
                kept.set(part, thinning.keeps(length));
                left -= length;
            }
            if (!kept.isEmpty()) {
                wanted.add(new SampledParts(trace, longest, kept));
            }
        }
        return wanted.parallelStream()
                .flatMap(excerpts -> excerpts.read(recording.layout(), mapper).stream())
                .toList();
    }

    /** Copies only what is kept, and stops after it. */
    private <T> List<T> read(Layout layout, Function<Chunk, T> mapper) {
        List<T> mapped = new ArrayList<>();
        Chunk buffer = Chunk.of(layout, (int) Math.min(trace.length(), Tokens.LONGEST_PIECE));
        Chunk copy = Chunk.of(layout, 0);
        int next = 0;
        int count = 0;
        long left = trace.length();
        try (TraceReader reader = trace.open()) {
            for (int part = 0; part < kept.length(); part++) {
                int length = Parts.firstLength(left, longest);
                left -= length;
                if (kept.get(part) && copy.capacity() != length) {
                    copy = Chunk.of(layout, length);
                }
                for (int filled = 0; filled < length; ) {
                    if (next == count) {
                        count = more(reader, buffer);
                        next = 0;
                    }
                    int taken = Math.min(count - next, length - filled);
                    if (kept.get(part)) {
                        buffer.copyTo(next, copy, filled, taken);
                    }
                    next += taken;
                    filled += taken;
                }
                if (kept.get(part)) {
                    mapped.add(mapper.apply(copy));
                }
            }
        }
        return mapped;
    }

    private int more(TraceReader reader, Chunk buffer) {
        int count = reader.read(buffer);
        if (count == 0) {
            throw new IllegalStateException(trace.name() + " ended before its " + trace.length() + " samples");
        }
        return count;
    }
}
