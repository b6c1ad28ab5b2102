package org.timearrow.runner.scale;

import org.timearrow.api.data.Chunk;

/** One pass of a filter over one trace. */
interface SampleFilter {
    /** Takes the next samples, and writes those that are settled. */
    void accept(Chunk chunk, int count, SampleQueue out);

    /** Writes what the end of the trace settles. */
    default void finish(SampleQueue out) {}
}
