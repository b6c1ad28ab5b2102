package org.timearrow.estimators.markov.words;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/**
 * Counts the word that ends at each letter, in groups of units. The first letters of a piece give shorter words, so the
 * counts for every shorter length follow exactly.
 */
public final class WordCounter implements PieceSink {
    /** Words of up to this many bits are looked up in a plain table. */
    private static final int TABLE_BITS = 15;

    private final Alphabet alphabet;
    private final Vocabulary vocabulary;
    private final int length;
    private final int limit;
    private final IntUnaryOperator groupOfUnit;
    private final long[][] counts;
    private final long[] windows;
    private final long[] steps;

    /** One more than the number of each full word, by its letters; 0 if it is new. */
    private final int[] table;

    private int group;
    private int held;
    private long code;
    private boolean overflowed;

    /** Counts words of this length. Once the vocabulary holds {@code limit} words, new ones are passed over. */
    public WordCounter(Alphabet alphabet, int length, int limit, int groups, IntUnaryOperator groupOfUnit) {
        this.alphabet = alphabet;
        this.length = length;
        this.limit = limit;
        this.groupOfUnit = groupOfUnit;
        vocabulary = new Vocabulary(alphabet);
        counts = new long[groups][0];
        windows = new long[groups];
        steps = new long[groups];
        int bits = length * alphabet.bits();
        table = new int[bits <= TABLE_BITS ? 1 << bits : 0];
    }

    /** The words seen, and their reverses. */
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Whether words were passed over. */
    public boolean overflowed() {
        return overflowed;
    }

    /** The counts of a group, by the number of the word. */
    public double[] counts(int index) {
        double[] result = new double[vocabulary.size()];
        addCounts(index, result);
        return result;
    }

    /** Adds those counts to others. */
    public void addCounts(int index, double[] sums) {
        long[] own = counts[index];
        for (int id = Math.min(sums.length, own.length) - 1; id >= 0; id--) {
            sums[id] += (double) own[id];
        }
    }

    /** The words of full length in a group, whether counted or passed over. */
    public long windows(int index) {
        return windows[index];
    }

    /** The letters in a group that follow another. */
    public long steps(int index) {
        return steps[index];
    }

    /** Credits the following words to another unit, without breaking the sequence. */
    public void moveTo(int unit) {
        group = groupOfUnit.applyAsInt(unit);
        makeRoom();
    }

    @Override
    public void begin(Piece piece) {
        moveTo(piece.unit());
        held = 0;
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        int[] letters = chunk.symbols();
        steps[group] += held == 0 ? Math.max(0, to - from - 1) : to - from;
        int at = from;
        for (; at < to && held < length - 1; at++) {
            code = code << alphabet.bits() | letters[at];
            count(alphabet.word(code, ++held), 1);
        }
        if (at < to) {
            held = length;
            windows[group] += to - at;
            if (table.length > 0) {
                countByTable(letters, at, to);
            } else {
                countByHash(letters, at, to);
            }
        }
    }

    /** Credits the current group with words of two plain letters, counted at [first × symbols + second]. */
    public void addPairs(long[] pairs) {
        for (int pair = 0; pair < pairs.length; pair++) {
            if (pairs[pair] > 0) {
                long letters = (long) (pair / alphabet.symbols()) << alphabet.bits() | pair % alphabet.symbols();
                count(alphabet.word(letters, 2), pairs[pair]);
                windows[group] += pairs[pair];
                steps[group] += pairs[pair];
            }
        }
    }

    private void countByTable(int[] letters, int from, int to) {
        for (int at = countKnown(letters, from, to); at < to; at = countKnown(letters, at + 1, to)) {
            table[(int) (code & alphabet.mask(length))] = count(alphabet.word(code, length), 1) + 1;
        }
    }

    /** Stops at the first new word and returns its place. A loop without calls keeps its state in registers. */
    private int countKnown(int[] letters, int from, int to) {
        int bits = alphabet.bits();
        int mask = (int) alphabet.mask(length);
        int[] known = table;
        long[] tally = counts[group];
        int running = (int) code;
        int at = from;
        for (; at < to; at++) {
            running = running << bits | letters[at];
            int entry = known[running & mask];
            if (entry == 0) {
                break;
            }
            tally[entry - 1]++;
        }
        code = running;
        return at;
    }

    private void countByHash(int[] letters, int from, int to) {
        int bits = alphabet.bits();
        long mask = alphabet.mask(length);
        long lead = 1L << (length * bits);
        long running = code;
        for (int at = from; at < to; at++) {
            running = running << bits | letters[at];
            count((running & mask) | lead, 1);
        }
        code = running;
    }

    private int count(long word, long times) {
        int id = vocabulary.find(word);
        if (id == Vocabulary.ABSENT) {
            if (vocabulary.size() >= limit) {
                overflowed = true;
                return id;
            }
            id = vocabulary.add(word);
            makeRoom();
        }
        counts[group][id] += times;
        return id;
    }

    private void makeRoom() {
        int needed = vocabulary.size();
        if (counts[group].length < needed) {
            counts[group] = Arrays.copyOf(counts[group], Math.min(limit, needed + needed / 4 + 16));
        }
    }
}
