package org.timearrow.cleaning;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;

/** The beginnings of traces, for checks that need no more than a good sample. */
public final class Specimens {
    private static final int MOST_TRACES = 2000;

    private Specimens() {}

    /** Loads, one at a time, the starts of traces spread over the recording, with about so many samples in all. */
    public static Stream<Chunk> of(Recording recording, int samples) {
        List<Trace> traces = recording.traces();
        int count = Math.min(traces.size(), MOST_TRACES);
        List<Trace> chosen = IntStream.range(0, count)
                .mapToObj(index -> traces.get((int) ((long) index * traces.size() / count)))
                .toList();
        double share = Math.min(
                1, samples / (double) chosen.stream().mapToLong(Trace::length).sum());
        return chosen.stream()
                .map(trace -> trace.load(recording.layout(), (int) Math.ceil(share * (double) trace.length())));
    }
}
