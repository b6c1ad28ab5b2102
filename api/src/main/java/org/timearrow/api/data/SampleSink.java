package org.timearrow.api.data;

/** Receives a whole recording, trace after trace, from {@link Recording#feed}. */
public interface SampleSink {
    /** Announces a trace by its index. Nothing may be joined across this call. */
    void beginTrace(int index);

    /** Takes the next {@code count} samples of the current trace. The chunk is lent: neither keep nor change it. */
    void accept(Chunk chunk, int count);
}
