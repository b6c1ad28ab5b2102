package org.timearrow.estimators.markov.words;

/**
 * How words are packed into a long: a leading 1, then the letters, the oldest first.
 *
 * @param symbols the number of letters, durations aside
 * @param durationBits the low bits of a letter that class its duration. They are blank at both ends of a word, since
 *     knowing when those runs began and ended would reveal two more jumps
 * @param signed whether reversal turns letter i into symbols − 1 − i, as it does to a displacement
 */
public record Alphabet(int symbols, int durationBits, boolean signed) {
    /** Letters that reversal leaves as they are. */
    public static Alphabet plain(int symbols) {
        return new Alphabet(symbols, 0, false);
    }

    /** The bits of one letter. */
    public int bits() {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(symbols - 1)) + durationBits;
    }

    /** The most letters that fit into a word. */
    public int longest() {
        return (Long.SIZE - 2) / bits();
    }

    /** The letters in a word of this order. A displacement already spans one step. */
    public int lengthOf(int order) {
        return signed ? order : order + 1;
    }

    int length(long word) {
        return (Long.SIZE - 1 - Long.numberOfLeadingZeros(word)) / bits();
    }

    /** The bits that a word of this length keeps of its letters. */
    long mask(int length) {
        long duration = (1L << durationBits) - 1;
        return length == 0 ? 0 : ((1L << (length * bits())) - 1) & ~duration & ~(duration << ((length - 1) * bits()));
    }

    /** The word of the latest letters in a running code. */
    long word(long code, int length) {
        return (code & mask(length)) | (1L << (length * bits()));
    }

    long withoutFirst(long word) {
        return word(word, length(word) - 1);
    }

    long withoutLast(long word) {
        return word(word >>> bits(), length(word) - 1);
    }

    long reverse(long word) {
        int bits = bits();
        long reversed = 1;
        for (long rest = word; rest != 1; rest >>>= bits) {
            long letter = rest & ((1L << bits) - 1);
            reversed = reversed << bits | (signed ? symbols - 1 - letter : letter);
        }
        return reversed;
    }
}
