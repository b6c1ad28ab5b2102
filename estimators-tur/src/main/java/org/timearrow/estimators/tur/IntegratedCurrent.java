package org.timearrow.estimators.tur;

import org.timearrow.api.data.Chunk;
import org.timearrow.api.estimate.Estimate;

/** A sum over successive samples of steps that change sign when time is reversed. */
interface IntegratedCurrent {
    /** Follows one trace at a time. */
    interface Walker {
        /** Takes the first sample of a trace, which makes no step. */
        void start(Chunk chunk, int at);

        /** Adds the steps into these samples to the sum, one by one, so that chunks do not change the rounding. */
        double add(double sum, Chunk chunk, int from, int to);
    }

    Walker walker();

    /** Whether the sum counts the turns, or the distance, that the path itself has covered between the samples. */
    boolean isWinding();

    /** Adds the details that say which current this is. */
    void describe(Estimate.Builder estimate);
}
