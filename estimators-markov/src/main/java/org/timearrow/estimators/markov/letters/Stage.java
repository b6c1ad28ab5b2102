package org.timearrow.estimators.markov.letters;

import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/** A sink that turns samples into at most as many new ones. */
abstract class Stage implements PieceSink {
    static final int CAPACITY = 1024;

    final PieceSink next;
    final Chunk output;
    private long oddRemainders;

    Stage(PieceSink next, Chunk output) {
        this.next = next;
        this.output = output;
    }

    static Chunk letters() {
        return Chunk.ofSymbols(new int[CAPACITY]);
    }

    /** Forgets the previous piece. */
    void reset(long length) {}

    /** Writes to the start of the output and returns how many samples that gave. */
    abstract int convert(Chunk chunk, int from, int to);

    /**
     * How many of the samples that are left over to drop at the start. Dropping them all at the end would give an arrow
     * of time to bursts, whose edges differ from their middle.
     */
    final int centred(long remainder) {
        return (int) (remainder % 2 == 0 ? remainder / 2 : remainder / 2 + oddRemainders++ % 2);
    }

    @Override
    public final void begin(Piece piece) {
        reset(piece.length());
        next.begin(piece);
    }

    @Override
    public final void accept(Chunk chunk, int from, int to) {
        for (int at = from; at < to; at += CAPACITY) {
            next.accept(output, 0, convert(chunk, at, Math.min(to, at + CAPACITY)));
        }
    }

    @Override
    public void end(Piece piece) {
        next.end(piece);
    }
}
