package org.timearrow.numerics.counting;

import java.util.Arrays;

/**
 * The running count of a pass: all pairs of neighbouring symbols (lag 1), and those of neighbours among samples 0, 2,
 * 4 and so on of a trace (lag 2). One addition counts a triple, which holds all three pairs. For use by one thread.
 *
 * @since 0.2
 */
public final class RunningPairs {
    /** The longest lag that is counted. */
    public static final int LAGS = 2;

    private static final int BITS = 5;

    /** The size of the largest alphabet. */
    public static final int MOST_SYMBOLS = 1 << BITS;

    /**
     * In slow dynamics one triple recurs, and each addition would wait for the one before. So a triple has this many
     * counters, which take turns.
     */
    private static final int TURNS = 4;

    /** Fewer samples are not worth a table of triples. */
    private static final long FEWEST_SAMPLES = 1 << 17;

    private final int symbols;
    private final long[][] pairs;
    private int[] triples = new int[0];
    private long samplesInTriples;
    private long samples;
    private Stretch latest = Stretch.NONE;

    /** What the next stretch continues: the samples of its trace so far, and the last two of them. */
    private long position;

    private int last;
    private int secondLast;

    /** For symbols from 0 up to but excluding this number. */
    public RunningPairs(int symbols) {
        if (symbols > MOST_SYMBOLS) {
            throw new IllegalArgumentException(symbols + " symbols");
        }
        this.symbols = symbols;
        pairs = new long[LAGS][symbols * symbols];
    }

    /** No pair reaches across this call. */
    public void beginTrace() {
        position = 0;
    }

    /** Counts the pairs that end at these samples. {@link #among} may look at the array until the next call. */
    public void add(int[] array, int from, int to) {
        if (from == to) {
            return;
        }
        latest = new Stretch(array, from, to, position, secondLast, last);
        samples += to - from;
        int firstEven = from + (int) (position & 1);
        int rounds = samples < FEWEST_SAMPLES ? 0 : (to - 1 - firstEven) / (2 * TURNS);
        if (rounds > 0) {
            int end = firstEven + 2 * TURNS * rounds;
            addSingly(pairs, 1, from, firstEven + 1);
            makeRoom(end - firstEven);
            addTriples(triples, array, firstEven, end);
            addSingly(pairs, 1, end + 1, to);
        } else {
            addSingly(pairs, 1, from, to);
        }
        position += to - from;
        secondLast = latest.sample(to - 2);
        last = latest.sample(to - 1);
    }

    /**
     * The pairs among the first samples of the pass, at [lag − 1][first × symbols + second].
     *
     * @param count leaves out no more samples than the latest call added
     */
    long[][] among(long count) {
        long excess = samples - count;
        if (excess < 0 || excess > latest.to() - latest.from()) {
            throw new IllegalStateException("asked for " + count + " samples when " + samples + " are counted");
        }
        splitTriples();
        long[][] counts = {pairs[0].clone(), pairs[1].clone()};
        addSingly(counts, -1, latest.to() - (int) excess, latest.to());
        return counts;
    }

    private void addSingly(long[][] counts, int weight, int from, int to) {
        for (int at = from; at < to; at++) {
            long place = latest.position() + at - latest.from();
            if (place > 0) {
                counts[0][latest.sample(at - 1) * symbols + latest.sample(at)] += weight;
                if ((place & 1) == 0) {
                    counts[1][latest.sample(at - 2) * symbols + latest.sample(at)] += weight;
                }
            }
        }
    }

    private void makeRoom(int more) {
        if (triples.length == 0) {
            triples = new int[triple(Integer.highestOneBit(2 * symbols - 1), 0, 0)];
        }
        if (samplesInTriples + more > Integer.MAX_VALUE) {
            splitTriples();
        }
        samplesInTriples += more;
    }

    private static void addTriples(int[] counts, int[] array, int from, int to) {
        // The length is a power of two, and the mask spares each addition its range check.
        int mask = counts.length - 1;
        for (int at = from; at < to; at += 2 * TURNS) {
            counts[triple(array[at], array[at + 1], array[at + 2]) & mask]++;
            counts[(triple(array[at + 2], array[at + 3], array[at + 4]) + 1) & mask]++;
            counts[(triple(array[at + 4], array[at + 5], array[at + 6]) + 2) & mask]++;
            counts[(triple(array[at + 6], array[at + 7], array[at + 8]) + 3) & mask]++;
        }
    }

    /** The first of the triple's counters. */
    private static int triple(int first, int second, int third) {
        return ((first << (2 * BITS)) + (second << BITS) + third) * TURNS;
    }

    private void splitTriples() {
        for (int pair = 0; pair < symbols * symbols && samplesInTriples > 0; pair++) {
            int first = pair / symbols;
            int second = pair % symbols;
            for (int third = 0; third < symbols; third++) {
                int at = triple(first, second, third);
                int count = triples[at] + triples[at + 1] + triples[at + 2] + triples[at + 3];
                if (count > 0) {
                    pairs[0][pair] += count;
                    pairs[0][second * symbols + third] += count;
                    pairs[1][first * symbols + third] += count;
                    Arrays.fill(triples, at, at + TURNS, 0);
                }
            }
        }
        samplesInTriples = 0;
    }

    /** Samples of one trace, the first at the given position in it, with the two that came before. */
    private record Stretch(int[] array, int from, int to, long position, int secondLast, int last) {
        static final Stretch NONE = new Stretch(new int[0], 0, 0, 0, 0, 0);

        int sample(int at) {
            return at >= from ? array[at] : at == from - 1 ? last : secondLast;
        }
    }
}
