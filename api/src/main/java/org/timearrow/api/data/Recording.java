package org.timearrow.api.data;

import java.util.List;

/** Independent traces of one stationary process, measured or simulated. Immutable. */
public final class Recording {
    /** A recording of this many samples is worth a wide chunk, which spreads the cost of calling each sink. */
    private static final long LONG = 1 << 22;

    private static final int WIDE_CHUNK = 1 << 15;

    private final Layout layout;
    private final List<Trace> traces;
    private final long samples;

    private Recording(Layout layout, List<Trace> traces) {
        this.layout = layout;
        this.traces = traces;
        samples = traces.stream().mapToLong(Trace::length).sum();
    }

    /** A recording of these traces, which all have this layout. */
    public static Recording of(Layout layout, List<? extends Trace> traces) {
        return new Recording(layout, List.copyOf(traces));
    }

    /** The kind of sample and its timing. */
    public Layout layout() {
        return layout;
    }

    /** The traces. The end of one is never followed by the start of the next. */
    public List<Trace> traces() {
        return traces;
    }

    /** The number of samples in all traces. */
    public long samples() {
        return samples;
    }

    /** Streams every trace, in order, to the sink. */
    public void feed(SampleSink sink) {
        Chunk chunk = samples() < LONG ? Chunk.of(layout) : Chunk.of(layout, WIDE_CHUNK);
        for (int index = 0; index < traces.size(); index++) {
            sink.beginTrace(index);
            try (TraceReader reader = traces.get(index).open()) {
                for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                    sink.accept(chunk, count);
                }
            }
        }
    }
}
