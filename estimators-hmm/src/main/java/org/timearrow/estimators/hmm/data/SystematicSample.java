package org.timearrow.estimators.hmm.data;

/**
 * Picks evenly spread pieces, by their lengths alone, so that about {@code limit} of {@code total} samples remain.
 *
 * <p>This is systematic sampling with probability in proportion to size (Madow, 1949), from a fixed start instead of a
 * random one.
 */
final class SystematicSample {
    private final double share;
    private long passed;
    private long kept;

    SystematicSample(long limit, long total) {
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
