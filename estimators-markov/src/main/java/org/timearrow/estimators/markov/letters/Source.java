package org.timearrow.estimators.markov.letters;

import org.timearrow.numerics.heldout.PieceSink;

/** Pieces that can be read again and again. */
@FunctionalInterface
public interface Source {
    /** Streams them all. */
    void feed(PieceSink sink);

    /** The same pieces, encoded afresh at each reading. */
    default Source through(Encoding encoding) {
        return sink -> feed(encoding.into(sink));
    }
}
