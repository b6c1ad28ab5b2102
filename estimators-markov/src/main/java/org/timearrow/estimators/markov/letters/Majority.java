package org.timearrow.estimators.markov.letters;

import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/** The commonest symbol in each stride, which undoes independent errors. A tie goes to the lowest symbol. */
public record Majority(int stride, int symbols) implements Encoding {
    @Override
    public PieceSink into(PieceSink next) {
        return new Stage(next, Stage.letters()) {
            private final int[] block = new int[stride];
            private final int[] votes = new int[symbols];
            private int filled;

            @Override
            void reset(Piece piece) {
                filled = -(int) piece.leading(piece.length() % stride);
            }

            @Override
            int convert(Chunk chunk, int from, int to) {
                int[] source = chunk.symbols();
                int count = 0;
                for (int at = from; at < to; at++) {
                    if (filled >= 0) {
                        block[filled] = source[at];
                    }
                    if (++filled == stride) {
                        output.symbols()[count++] = winner();
                        filled = 0;
                    }
                }
                return count;
            }

            private int winner() {
                long best = 0;
                for (int symbol : block) {
                    best = Math.max(best, (long) ++votes[symbol] << 32 | (symbols - symbol));
                }
                for (int symbol : block) {
                    votes[symbol] = 0;
                }
                return symbols - (int) best;
            }
        };
    }
}
