package org.timearrow.estimators.markov.letters;

import org.timearrow.numerics.heldout.PieceSink;

/** One step on the way from samples to letters. Each treats both directions of time alike. Equal steps act alike. */
public interface Encoding {
    /** A sink that encodes what it receives and passes it on. */
    PieceSink into(PieceSink next);
}
