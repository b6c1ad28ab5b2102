package org.timearrow.estimators.hmm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;

/**
 * Some of the equal parts into which a trace is cut.
 *
 * @param longest the most samples in a part
 * @param kept by the number of the part
 */
record Excerpts(Trace trace, int longest, BitSet kept) {
    /**
     * Maps evenly spread parts that hold about {@code limit} samples in all. Traces are read in parallel, and the chunk
     * is only lent to the mapper.
     */
    static <T> List<T> of(Recording recording, int longest, long limit, Function<Chunk, T> mapper) {
        Thinning thinning = new Thinning(limit, recording.samples());
        List<Excerpts> wanted = new ArrayList<>();
        for (Trace trace : recording.traces()) {
            BitSet kept = new BitSet();
            long left = trace.length();
            for (int part = 0; left > 0; part++) {
                int length = Parts.firstLength(left, longest);
                kept.set(part, thinning.keeps(length));
                left -= length;
            }
            if (!kept.isEmpty()) {
                wanted.add(new Excerpts(trace, longest, kept));
            }
        }
        return wanted.parallelStream()
                .flatMap(excerpts -> excerpts.read(recording.layout(), mapper).stream())
                .toList();
    }

    private <T> List<T> read(Layout layout, Function<Chunk, T> mapper) {
        List<T> mapped = new ArrayList<>();
        int[] number = {0};
        Parts.feed(layout, trace, longest, part -> {
            if (kept.get(number[0]++)) {
                mapped.add(mapper.apply(part));
            }
        });
        if (number[0] < kept.length()) {
            throw new IllegalStateException(trace.name() + " ended before its " + trace.length() + " samples");
        }
        return mapped;
    }
}
