package org.timearrow.estimators.markov.letters;

import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/** A sink that turns samples into at most as many new ones. */
abstract class Stage implements PieceSink {
    static final int CAPACITY = 1024;

    final PieceSink next;
    final Chunk output;

    Stage(PieceSink next, Chunk output) {
        this.next = next;
        this.output = output;
    }

    static Chunk letters() {
        return Chunk.ofSymbols(new int[CAPACITY]);
    }

    /** Forgets the previous piece. */
    void reset(Piece piece) {}

    /** Writes to the start of the output and returns how many samples that gave. */
    abstract int convert(Chunk chunk, int from, int to);

    @Override
    public final void begin(Piece piece) {
        reset(piece);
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
