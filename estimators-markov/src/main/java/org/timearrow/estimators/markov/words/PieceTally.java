package org.timearrow.estimators.markov.words;

import java.util.function.Supplier;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Tally;

/** A tally made of the sink that counts and of what turns its counts into the estimate. */
public record PieceTally(SampleSink sink, Supplier<Estimate> result) implements Tally {
    @Override
    public void beginTrace(int index) {
        sink.beginTrace(index);
    }

    @Override
    public void accept(Chunk chunk, int count) {
        sink.accept(chunk, count);
    }

    @Override
    public Estimate finish() {
        return result.get();
    }
}
