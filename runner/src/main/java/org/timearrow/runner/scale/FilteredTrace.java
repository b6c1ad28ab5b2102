package org.timearrow.runner.scale;

import java.util.function.Supplier;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.api.data.TraceReader;

/** A trace that passes through a new filter at each reading, so that it need not fit in memory. */
record FilteredTrace(Trace source, Layout layout, long length, Supplier<SampleFilter> filters) implements Trace {
    private static final int BUFFER = 4096;

    /** For a filter whose output has a length that only a pass can tell. */
    static FilteredTrace counted(Trace source, Layout layout, Supplier<SampleFilter> filters) {
        Chunk chunk = buffer(source, layout);
        long length = 0;
        try (TraceReader reader = new FilteredTrace(source, layout, 0, filters).open()) {
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                length += count;
            }
        }
        return new FilteredTrace(source, layout, length, filters);
    }

    private static Chunk buffer(Trace source, Layout layout) {
        return Chunk.of(layout, (int) Math.max(1, Math.min(BUFFER, source.length())));
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public TraceOrigin origin() {
        return source.origin();
    }

    @Override
    public TraceReader open() {
        TraceReader reader = source.open();
        SampleFilter filter = filters.get();
        SampleQueue queue = new SampleQueue(layout);
        Chunk input = buffer(source, layout);
        return new TraceReader() {
            private boolean ended;

            @Override
            public int read(Chunk chunk) {
                while (queue.isEmpty() && !ended) {
                    int count = reader.read(input);
                    ended = count == 0;
                    if (ended) {
                        filter.finish(queue);
                    } else {
                        filter.accept(input, count, queue);
                    }
                }
                return queue.moveTo(chunk);
            }

            @Override
            public void close() {
                reader.close();
            }
        };
    }
}
