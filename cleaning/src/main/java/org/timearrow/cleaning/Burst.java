package org.timearrow.cleaning;

import java.util.Objects;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/** A run of stored photons. There may be millions, so it makes its name only when asked. */
record Burst(PhotonStore store, Trace stream, int number, long start, long length) implements Trace {
    @Override
    public String name() {
        return stream.name() + ", burst " + number;
    }

    @Override
    public TraceReader open() {
        return new TraceReader() {
            private long position;

            @Override
            public int read(Chunk chunk) {
                int count = store.read(start + position, length - position, chunk);
                position += count;
                return count;
            }
        };
    }

    @Override
    public Trace slice(long from, long to) {
        Objects.checkFromToIndex(from, to, length);
        return new Burst(store, stream, number, start + from, to - from);
    }
}
