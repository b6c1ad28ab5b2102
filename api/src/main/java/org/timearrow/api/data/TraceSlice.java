package org.timearrow.api.data;

import java.util.Objects;

/** A part of a trace that can only be read from its start. */
record TraceSlice(Trace whole, long from, long to) implements Trace {
    TraceSlice {
        Objects.checkFromToIndex(from, to, whole.length());
    }

    @Override
    public String name() {
        return whole.name();
    }

    @Override
    public TraceOrigin origin() {
        return whole.origin().after(from, whole);
    }

    @Override
    public long length() {
        return to - from;
    }

    @Override
    public TraceReader open() {
        TraceReader source = whole.open();
        return new TraceReader() {
            private long position;

            @Override
            public int read(Chunk chunk) {
                while (position < to) {
                    int count = source.read(chunk);
                    if (count == 0) {
                        break;
                    }
                    long first = Math.max(from - position, 0);
                    long last = Math.min(to - position, count);
                    position += count;
                    if (first < last) {
                        chunk.copyTo((int) first, chunk, 0, (int) (last - first));
                        return (int) (last - first);
                    }
                }
                return 0;
            }

            @Override
            public void close() {
                source.close();
            }
        };
    }
}
