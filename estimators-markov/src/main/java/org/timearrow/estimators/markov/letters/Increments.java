package org.timearrow.estimators.markov.letters;

import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/** The displacement over each stride. */
public record Increments(int stride, int axes) implements Encoding {
    @Override
    public PieceSink into(PieceSink next) {
        return new Stage(next, Chunk.ofValues(new double[axes][Stage.CAPACITY])) {
            private final double[] previous = new double[axes];
            private boolean started;
            private int skip;

            @Override
            void reset(Piece piece) {
                skip = (int) piece.leading((piece.length() - 1) % stride);
                started = false;
            }

            @Override
            int convert(Chunk chunk, int from, int to) {
                int count = 0;
                int at = from + skip;
                for (; at < to; at += stride) {
                    for (int axis = 0; axis < axes; axis++) {
                        double position = chunk.values(axis)[at];
                        output.values(axis)[count] = position - previous[axis];
                        previous[axis] = position;
                    }
                    count += started ? 1 : 0;
                    started = true;
                }
                skip = at - to;
                return count;
            }
        };
    }
}
