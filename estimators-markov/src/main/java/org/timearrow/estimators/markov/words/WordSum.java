package org.timearrow.estimators.markov.words;

import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/** Adds up a number for each word of full length in a piece. Words that the vocabulary lacks count as 0. */
public final class WordSum implements PieceSink {
    /** Takes the result at the end of each piece. */
    public interface Receiver {
        void accept(int unit, long words, double sum);
    }

    private final Alphabet alphabet;
    private final int length;
    private final Vocabulary vocabulary;
    private final double[] values;
    private final Receiver receiver;
    private long letters;
    private long code;
    private double sum;

    /** The values are by the number of the word. */
    public WordSum(Alphabet alphabet, int length, Vocabulary vocabulary, double[] values, Receiver receiver) {
        this.alphabet = alphabet;
        this.length = length;
        this.vocabulary = vocabulary;
        this.values = values;
        this.receiver = receiver;
    }

    @Override
    public void begin(Piece piece) {
        letters = 0;
        sum = 0;
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        int bits = alphabet.bits();
        for (int at = from; at < to; at++) {
            code = code << bits | chunk.symbols()[at];
            if (++letters >= length) {
                int id = vocabulary.find(alphabet.word(code, length));
                sum += id == Vocabulary.ABSENT ? 0 : values[id];
            }
        }
    }

    @Override
    public void end(Piece piece) {
        receiver.accept(piece.unit(), Math.max(0, letters - length + 1), sum);
    }
}
