package org.timearrow.cleaning.bursts;

import java.util.Objects;
import java.util.OptionalDouble;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.api.data.TraceReader;

/**
 * A run of stored photons. There may be millions, so it makes its name and origin only when asked.
 *
 * @param photon the place of its first photon in the stream
 * @param start the place of that photon in the store
 */
record Burst(Source source, int number, long photon, long start, long length) implements Trace {
    /** What the bursts of one stream share. The offset turns an arrival time into a time on the file's clock. */
    record Source(Trace stream, Layout layout, PhotonStore store, OptionalDouble offset) {
        static Source of(Trace stream, Layout layout, PhotonStore store) {
            OptionalDouble offset = stream.origin().startTime().stream()
                    .filter(time -> stream.length() > 0)
                    .map(time -> time - stream.load(layout, 1).times()[0])
                    .findFirst();
            return new Source(stream, layout, store, offset);
        }
    }

    @Override
    public String name() {
        return source.stream().name() + ", burst " + number;
    }

    @Override
    public TraceOrigin origin() {
        TraceOrigin whole = source.stream().origin();
        TraceOrigin origin = whole.fromSample(whole.firstSample() + photon);
        return source.offset().isEmpty() || length == 0
                ? origin
                : origin.startingAt(
                        source.offset().getAsDouble() + load(source.layout(), 1).times()[0], source.layout());
    }

    @Override
    public TraceReader open() {
        return new TraceReader() {
            private long position;

            @Override
            public int read(Chunk chunk) {
                int count = source.store().read(start + position, length - position, chunk);
                position += count;
                return count;
            }
        };
    }

    @Override
    public Trace slice(long from, long to) {
        Objects.checkFromToIndex(from, to, length);
        return new Burst(source, number, photon + from, start + from, to - from);
    }
}
