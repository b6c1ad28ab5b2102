package org.timearrow.estimators.hmm.bound;

/**
 * Evenly spaced windows in a piece. Each holds an opening sample and then {@code blocks} runs of {@code hop} samples.
 *
 * @param first where the first one starts
 */
record Windows(int first, int count, int hop, int blocks) {
    /**
     * Windows of about the wanted length that overlap about {@code overlap} deep, centred so that neither end of the
     * piece is favoured. A shorter piece is one window.
     *
     * @param late where an odd sample is left over, whether it is left at the start
     */
    static Windows in(int samples, int wanted, int overlap, boolean late) {
        int hop = Math.max(1, (int) Math.round((wanted - 1.0) / overlap));
        int blocks = (int) Math.round((wanted - 1.0) / hop);
        int spare = samples - 1 - blocks * hop;
        if (spare < hop) {
            return new Windows(0, 1, samples - 1, 1);
        }
        return new Windows((spare % hop + (late ? 1 : 0)) / 2, spare / hop + 1, hop, blocks);
    }

    int length() {
        return 1 + blocks * hop;
    }

    int start(int window) {
        return first + window * hop;
    }

    /** The same windows, last first, in the piece played backwards. */
    Windows mirrored(int samples) {
        return new Windows(samples - start(count - 1) - length(), count, hop, blocks);
    }

    /** The weight with which the windows together count as much as the piece. */
    double weight(int samples) {
        return samples / ((double) count * length());
    }
}
