package org.timearrow.estimators.markov.letters;

import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/** The mean over each stride of channel 0, or of the symbols, which for two colours is the share of the second. */
public record Averaging(int stride) implements Encoding {
    @Override
    public PieceSink into(PieceSink next) {
        return new Stage(next, Chunk.ofValues(new double[Stage.CAPACITY])) {
            private int filled;
            private double sum;

            @Override
            void reset(Piece piece) {
                filled = -(int) piece.leading(piece.length() % stride);
                sum = 0;
            }

            @Override
            int convert(Chunk chunk, int from, int to) {
                int[] symbols = chunk.symbols();
                double[] means = output.values(0);
                double[] values = symbols.length > 0 ? means : chunk.values(0);
                int count = 0;
                for (int at = from; at < to; at++) {
                    if (filled >= 0) {
                        sum += symbols.length > 0 ? symbols[at] : values[at];
                    }
                    if (++filled == stride) {
                        means[count++] = sum / stride;
                        filled = 0;
                        sum = 0;
                    }
                }
                return count;
            }
        };
    }
}
