package org.timearrow.cleaning;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;

/** The middles of traces, for checks that need no more than a good sample. A reversed trace has the same middle. */
public final class Specimens {
    private static final int MOST_TRACES = 2000;

    private Specimens() {}

    /** Loads, one at a time, the middles of traces spread over the recording, with about so many samples in all. */
    public static Stream<Chunk> of(Recording recording, int samples) {
        List<Trace> chosen = spread(recording.traces(), MOST_TRACES);
        double share = Math.min(
                1, samples / (double) chosen.stream().mapToLong(Trace::length).sum());
        return chosen.stream()
                .map(trace -> middle(trace, (long) Math.ceil(share * (double) trace.length())))
                .map(middle -> middle.load(recording.layout(), Integer.MAX_VALUE));
    }

    /** So many samples from the middle, or one more where that leaves as many at each end. */
    public static Trace middle(Trace trace, long samples) {
        long margin = (trace.length() - samples) / 2;
        return margin > 0 ? trace.slice(margin, trace.length() - margin) : trace;
    }

    /** The length that the traces with half of the samples reach. */
    public static long medianLength(Recording recording) {
        long[] lengths =
                recording.traces().stream().mapToLong(Trace::length).sorted().toArray();
        long left = recording.samples() / 2;
        for (long length : lengths) {
            left -= length;
            if (left < 0) {
                return length;
            }
        }
        return 0;
    }

    /** At most so many items, at even distances. */
    public static <T> List<T> spread(List<T> items, int most) {
        int count = Math.min(items.size(), most);
        return IntStream.range(0, count)
                .mapToObj(index -> items.get((int) ((long) index * items.size() / count)))
                .toList();
    }
}
