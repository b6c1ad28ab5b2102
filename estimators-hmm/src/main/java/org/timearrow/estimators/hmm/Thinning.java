package org.timearrow.estimators.hmm;

/** Picks evenly spread pieces, by their lengths alone, so that about {@code limit} of {@code total} samples remain. */
final class Thinning {
    private final double share;
    private long passed;
    private long kept;

    Thinning(long limit, long total) {
        share = (double) limit / total;
    }

    /** Whether to keep the next piece. The first is always kept. */
    boolean keeps(int length) {
        boolean keep = kept <= share * passed;
        passed += length;
        kept += keep ? length : 0;
        return keep;
    }
}
