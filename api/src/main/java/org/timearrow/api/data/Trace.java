package org.timearrow.api.data;

/**
 * An unbroken stretch of samples from one molecule, burst or track. It can be read any number of times, by several
 * threads at once, and gives the same samples each time. It may be far too long to hold in memory.
 */
public interface Trace {
    /** A name that lets the user find it, such as the file's. */
    String name();

    /** The number of samples. */
    long length();

    /**
     * Where it comes from; by default it is the whole of a molecule with its name.
     *
     * @since 0.2
     */
    default TraceOrigin origin() {
        return TraceOrigin.of(name());
    }

    /**
     * The same samples with this origin, which its slices carry on.
     *
     * @since 0.2
     */
    default Trace withOrigin(TraceOrigin origin) {
        return new LocatedTrace(this, origin);
    }

    /** Starts a pass from the first sample. */
    TraceReader open();

    /** The samples from {@code from} up to but excluding {@code to}. Reading them may have to pass the earlier ones. */
    default Trace slice(long from, long to) {
        return new TraceSlice(this, from, to);
    }

    /** Copies the first samples, at most {@code limit}, into a new chunk that they fill exactly. */
    default Chunk load(Layout layout, int limit) {
        int size = (int) Math.min(length(), limit);
        Chunk all = Chunk.of(layout, size);
        Chunk part = size < 1 << 12 ? Chunk.of(layout, size) : Chunk.of(layout);
        try (TraceReader reader = open()) {
            for (int filled = 0; filled < size; ) {
                int count = Math.min(reader.read(part), size - filled);
                if (count == 0) {
                    throw new IllegalStateException(name() + " ended after " + filled + " of " + length() + " samples");
                }
                part.copyTo(0, all, filled, count);
                filled += count;
            }
        }
        return all;
    }

    /** A trace held in memory: all the samples of the chunk, which nobody may change afterwards. */
    static Trace of(String name, Chunk samples) {
        return new StoredTrace(name, samples, 0, samples.capacity());
    }
}
