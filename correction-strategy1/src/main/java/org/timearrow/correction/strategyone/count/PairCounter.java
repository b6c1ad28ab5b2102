package org.timearrow.correction.strategyone.count;

import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/** Counts the pairs at one lag that start at every stride-th sample of a trace, unit by unit. */
final class PairCounter implements PieceSink {
    private final int lag;
    private final int stride;
    private final int overlap;
    private final int symbols;
    private final long[][] counts;

    /** The latest samples taken, as a ring whose length is a power of two. */
    private final int[] history;

    private int unit;
    private long taken;
    /** The samples to pass before the next one is taken. */
    private int skip;

    /** @param stride divides the lag */
    PairCounter(int lag, int stride, int symbols, int units) {
        this.lag = lag;
        this.symbols = symbols;
        this.stride = stride;
        overlap = lag / stride;
        counts = new long[units][symbols * symbols];
        history = new int[2 * Integer.highestOneBit(overlap)];
    }

    @Override
    public void begin(Piece piece) {
        unit = piece.unit();
        if (piece.from() == 0) {
            taken = 0;
            skip = 0;
        }
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        if (skip >= to - from) {
            skip -= to - from;
            return;
        }
        int[] samples = chunk.symbols();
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

    /** The counts so far, at [unit][first × symbols + second]. The arrays are lent. */
    long[][] tables() {
        return counts;
    }
}
