package org.timearrow.api.data;

import java.util.Objects;

/** A trace held in memory; its slices share the arrays. */
record StoredTrace(String name, Chunk samples, int start, int end) implements Trace {
    @Override
    public long length() {
        return (long) end - start;
    }

    @Override
    public TraceOrigin origin() {
        return TraceOrigin.of(name).fromSample(start);
    }

    @Override
    public TraceReader open() {
        return new TraceReader() {
            private int position = start;

            @Override
            public int read(Chunk chunk) {
                int count = Math.min(chunk.capacity(), end - position);
                samples.copyTo(position, chunk, 0, count);
                position += count;
                return count;
            }
        };
    }

    @Override
    public Trace slice(long from, long to) {
        Objects.checkFromToIndex(from, to, length());
        return new StoredTrace(name, samples, start + (int) from, start + (int) to);
    }
}
