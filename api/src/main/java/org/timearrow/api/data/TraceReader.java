package org.timearrow.api.data;

/** One pass over the samples of a trace, for use by one thread. */
@FunctionalInterface
public interface TraceReader extends AutoCloseable {
    /**
     * Writes the next samples to the start of the chunk. The samples must not depend on the capacity of the chunks.
     *
     * @return how many were written, which may be fewer than fit; 0 only at the end of the trace
     * @throws java.io.UncheckedIOException if the file behind the trace cannot be read
     */
    int read(Chunk chunk);

    /** Releases the file behind the trace, if there is one. */
    @Override
    default void close() {}
}
