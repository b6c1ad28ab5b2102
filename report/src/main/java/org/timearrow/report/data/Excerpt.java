package org.timearrow.report.data;

import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.numerics.text.Figures;

/** As much of a cleaned recording as the pictures use: all of a small one, else the starts of evenly spread traces. */
public record Excerpt(Layout layout, List<Chunk> chunks, boolean whole) {
    private static final int MOST_SAMPLES = 500_000;

    /** Of a larger recording only this many long traces are opened, since each may have to be found in its file. */
    private static final int MOST_LONG_TRACES = 100;

    public static Excerpt of(Recording recording) {
        List<Trace> traces = recording.traces();
        long samples = recording.samples();
        boolean whole = samples <= MOST_SAMPLES;
        long fitting = Math.max(MOST_LONG_TRACES, (long) MOST_SAMPLES * traces.size() / Math.max(1, samples));
        int count = (int) Math.min(traces.size(), fitting);
        List<Trace> chosen = IntStream.range(0, count)
                .mapToObj(index -> traces.get((int) ((long) index * traces.size() / count)))
                .toList();
        int longest = longest(chosen);
        return new Excerpt(
                recording.layout(),
                chosen.stream()
                        .map(trace -> trace.load(recording.layout(), longest))
                        .filter(chunk -> chunk.capacity() > 0)
                        .toList(),
                whole);
    }

    /** The length to which the longer traces are cut so that all fit. */
    private static int longest(List<Trace> traces) {
        long[] lengths = traces.stream().mapToLong(Trace::length).sorted().toArray();
        long left = MOST_SAMPLES;
        for (int index = 0; index < lengths.length; index++) {
            if (lengths[index] > left / (lengths.length - index)) {
                return (int) Math.max(1, left / (lengths.length - index));
            }
            left -= lengths[index];
        }
        return MOST_SAMPLES;
    }

    public long samples() {
        return chunks.stream().mapToLong(Chunk::capacity).sum();
    }

    /** A sentence on how much this is. */
    public String caption() {
        return (whole ? "All " : "From the starts of the traces: ")
                + Figures.count(samples(), TraceCharts.sampleName(layout.kind())) + ".";
    }
}
