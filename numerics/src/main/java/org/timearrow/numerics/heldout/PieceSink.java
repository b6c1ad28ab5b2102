package org.timearrow.numerics.heldout;

import org.timearrow.api.data.Chunk;

/**
 * Receives the pieces of a recording in order, and so its units in rising order.
 *
 * @since 0.2
 */
public interface PieceSink {
    /** Announces a piece. A held-out window must not reach across this call. */
    default void begin(Piece piece) {}

    /** Takes the samples of the chunk from {@code from} up to but excluding {@code to}. The chunk is lent. */
    void accept(Chunk chunk, int from, int to);

    /** Follows the last sample of a piece. */
    default void end(Piece piece) {}

    /** A sink that hands everything to this one and then to the other. */
    default PieceSink and(PieceSink other) {
        PieceSink first = this;
        return new PieceSink() {
            @Override
            public void begin(Piece piece) {
                first.begin(piece);
                other.begin(piece);
            }

            @Override
            public void accept(Chunk chunk, int from, int to) {
                first.accept(chunk, from, to);
                other.accept(chunk, from, to);
            }

            @Override
            public void end(Piece piece) {
                first.end(piece);
                other.end(piece);
            }
        };
    }
}
