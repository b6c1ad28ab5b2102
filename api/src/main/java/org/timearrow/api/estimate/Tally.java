package org.timearrow.api.estimate;

import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.SampleSink;

/** The running counts of a {@link CountingEstimator} during one pass over a recording. */
public interface Tally extends SampleSink {
    /** Turns the counts into the estimate, after the last sample. */
    Estimate finish();

    /** A tally whose answer is known before the pass, such as a refusal. */
    static Tally settled(Estimate estimate) {
        return new Tally() {
            @Override
            public void beginTrace(int index) {}

            @Override
            public void accept(Chunk chunk, int count) {}

            @Override
            public Estimate finish() {
                return estimate;
            }
        };
    }
}
