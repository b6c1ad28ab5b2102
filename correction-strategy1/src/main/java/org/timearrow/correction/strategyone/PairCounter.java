package org.timearrow.correction.strategyone;

import java.util.Optional;

/** Counts the pairs at one lag that start at every stride-th sample of a trace, unit by unit. */
final class PairCounter {
    private final int lag;
    private final int stride;
    private final int overlap;
    private final int symbols;
    private final long[][] counts;

    /** The latest samples taken, as a ring whose length is a power of two. */
    private final int[] history;

    private long taken;
    /** The samples to pass before the next one is taken. */
    private int skip;

    /** @param mostOverlap a power of two; a lag that it does not divide is counted at every sample */
    PairCounter(int lag, int mostOverlap, int symbols, int units) {
        this.lag = lag;
        this.symbols = symbols;
        stride = stride(lag, mostOverlap);
        overlap = lag / stride;
        counts = new long[units][symbols * symbols];
        history = new int[2 * Integer.highestOneBit(overlap)];
    }

    static int stride(int lag, int mostOverlap) {
        return lag % mostOverlap == 0 ? lag / mostOverlap : 1;
    }

    int lag() {
        return lag;
    }

    void beginTrace() {
        taken = 0;
        skip = 0;
    }

    void add(int unit, int[] samples, int from, int to) {
        if (skip >= to - from) {
            skip -= to - from;
            return;
        }
        int mask = history.length - 1;
        int at = from + skip;
        for (; at < to && taken < overlap; at += stride) {
            history[(int) taken++ & mask] = samples[at];
        }
        long[] table = counts[unit];
        int first = at;
        // The first pairs reach back before this chunk; the others lie within it.
        for (int slot = (int) taken - overlap; at < to && at - lag < first; at += stride) {
            table[history[slot++ & mask] * symbols + samples[at]]++;
        }
        at = addWithin(table, samples, at, to);
        taken += (at - first) / stride;
        for (int back = Math.min(overlap, (at - first) / stride); back > 0; back--) {
            history[(int) (taken - back) & mask] = samples[at - back * stride];
        }
        skip = at - to;
    }

    /** Counts the pairs that end at {@code from} and at each stride after it, and returns where the next would end. */
    private int addWithin(long[] table, int[] samples, int from, int to) {
        // The compiler unrolls a loop, and drops its range checks, only if the step is a constant.
        return switch (stride) {
            case 1 -> addEvery(1, table, samples, from, to);
            case 2 -> addEvery(2, table, samples, from, to);
            case 4 -> addEvery(4, table, samples, from, to);
            default -> addEvery(stride, table, samples, from, to);
        };
    }

    private int addEvery(int step, long[] table, int[] samples, int from, int to) {
        int at = from;
        for (; at < to; at += step) {
            table[samples[at - lag] * symbols + samples[at]]++;
        }
        return at;
    }

    /** Empty if no pair was counted. */
    Optional<Pairs> pairs() {
        return Pairs.counted(lag, overlap, symbols, counts);
    }
}
