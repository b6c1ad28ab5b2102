package org.timearrow.estimators.markov.letters;

import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/** Keeps one symbol in every stride. */
public record Thinning(int stride) implements Encoding {
    @Override
    public PieceSink into(PieceSink next) {
        return new Stage(next, Stage.letters()) {
            private int skip;

            @Override
            void reset(Piece piece) {
                skip = (int) piece.leading((piece.length() - 1) % stride);
            }

            @Override
            int convert(Chunk chunk, int from, int to) {
                int[] symbols = chunk.symbols();
                int[] letters = output.symbols();
                int count = 0;
                int at = from + skip;
                for (; at < to; at += stride) {
                    letters[count++] = symbols[at];
                }
                skip = at - to;
                return count;
            }
        };
    }
}
