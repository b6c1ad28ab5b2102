package org.timearrow.estimators.hmm.data;

/** The equal parts into which a long piece is cut. */
public final class Parts {
    /** Bounds the memory of a pass, and is far longer than any window. */
    public static final int LONGEST = 1 << 20;

    private Parts() {}

    /** The length of the first of the fewest equal parts that are no longer than the limit. */
    public static int firstLength(long samples, int longest) {
        return (int) (samples / ((samples + longest - 1) / longest));
    }
}
