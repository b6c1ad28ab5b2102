package org.timearrow.estimators.markov.words;

import java.util.Arrays;

/** Numbers words as they appear. A word and its reverse get 2n and 2n + 1; a palindrome leaves 2n + 1 unused. */
public final class Vocabulary {
    static final int ABSENT = -1;

    private final Alphabet alphabet;
    private long[] words = new long[64];
    private long[] keys = new long[128];
    private int[] ids = new int[128];
    private int size;

    Vocabulary(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    Alphabet alphabet() {
        return alphabet;
    }

    /** The next number to be given out, which is even. */
    public int size() {
        return size;
    }

    /** The number of letters of a word or of its reverse. */
    public int length(int id) {
        return alphabet.length(words[id]);
    }

    /** Whether a word is its own reverse. */
    public boolean isPalindrome(int id) {
        return words[id] == words[id ^ 1];
    }

    long word(int id) {
        return words[id];
    }

    int find(long word) {
        int slot = slot(word);
        return keys[slot] == word ? ids[slot] : ABSENT;
    }

    int add(long word) {
        int known = find(word);
        if (known != ABSENT) {
            return known;
        }
        if (size == words.length) {
            words = Arrays.copyOf(words, 2 * size);
            keys = new long[4 * size];
            ids = new int[4 * size];
            for (int id = 0; id < size; id++) {
                enter(id);
            }
        }
        words[size] = word;
        words[size + 1] = alphabet.reverse(word);
        enter(size);
        enter(size + 1);
        size += 2;
        return size - 2;
    }

    private void enter(int id) {
        int slot = slot(words[id]);
        if (keys[slot] == 0) {
            keys[slot] = words[id];
            ids[slot] = id;
        }
    }

    /** Fibonacci hashing with linear probing; no word is 0. */
    private int slot(long word) {
        int mask = keys.length - 1;
        int slot = (int) ((word * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (keys[slot] != word && keys[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
