package org.timearrow.numerics.counting;

/**
 * Counts pairs of neighbouring symbols in long stretches, three times as fast as one addition for each pair. In slow
 * dynamics nearly every such addition goes to the same cell and has to wait for the one before. Here one addition
 * counts a triple, which is two pairs, and four parts of the stretch take turns. For use by one thread.
 */
public final class NeighbourPairs {
    private static final int BITS = 5;
    private static final int PARTS = 4;

    /** Fewer pairs are not worth a table of triples. */
    private static final int FEWEST_PAIRS = 512;

    /** Receives the count of one pair. */
    @FunctionalInterface
    public interface Receiver {
        /** The count is positive. */
        void accept(int first, int second, long count);
    }

    private final int symbols;
    private final long[] pairs;
    private long[] triples = new long[0];
    private boolean hasTriples;

    /** For symbols from 0 up to but excluding this number. Beyond 32 it counts pair by pair. */
    public NeighbourPairs(int symbols) {
        this.symbols = symbols;
        pairs = new long[symbols * symbols];
    }

    /** Counts one pair. */
    public void add(int first, int second) {
        pairs[first * symbols + second]++;
    }

    /**
     * Counts the pairs of neighbours among the samples at {@code first}, {@code first + step} and so on.
     *
     * @return the first such place that is not below {@code to}
     */
    public int add(int[] samples, int first, int step, int to) {
        int count = (to - 1 - first) / step;
        int at = first + step;
        if (count >= FEWEST_PAIRS && symbols <= 1 << BITS) {
            int part = count / (2 * PARTS) * 2 * step;
            addTriples(samples, first, step, part);
            at += PARTS * part;
        }
        for (; at < to; at += step) {
            add(samples[at - step], samples[at]);
        }
        return at;
    }

    private void addTriples(int[] samples, int first, int step, int part) {
        if (triples.length == 0) {
            triples = new long[symbols << (2 * BITS)];
        }
        hasTriples = true;
        // The compiler drops the range checks of a loop only if its step is a constant.
        switch (step) {
            case 1 -> addParts(samples, first, 1, part);
            case 2 -> addParts(samples, first, 2, part);
            default -> addParts(samples, first, step, part);
        }
    }

    private void addParts(int[] samples, int first, int step, int part) {
        long[] counts = triples;
        for (int at = first; at < first + part; at += 2 * step) {
            counts[triple(samples, at, step)]++;
            counts[triple(samples, at + part, step)]++;
            counts[triple(samples, at + 2 * part, step)]++;
            counts[triple(samples, at + 3 * part, step)]++;
        }
    }

    private static int triple(int[] samples, int at, int step) {
        return samples[at] << (2 * BITS) | samples[at + step] << BITS | samples[at + 2 * step];
    }

    /** Hands over the pairs counted since the last call, in an order that depends on nothing but the symbols. */
    public void drain(Receiver receiver) {
        if (hasTriples) {
            splitTriples();
        }
        for (int pair = 0; pair < pairs.length; pair++) {
            if (pairs[pair] > 0) {
                receiver.accept(pair / symbols, pair % symbols, pairs[pair]);
                pairs[pair] = 0;
            }
        }
    }

    private void splitTriples() {
        for (int pair = 0; pair < pairs.length; pair++) {
            int second = pair % symbols;
            int row = (pair / symbols) << (2 * BITS) | second << BITS;
            for (int third = 0; third < symbols; third++) {
                pairs[pair] += triples[row + third];
                pairs[second * symbols + third] += triples[row + third];
                triples[row + third] = 0;
            }
        }
        hasTriples = false;
    }
}
