package org.timearrow.numerics.heldout;

/**
 * Evenly spaced windows in a piece of a trace.
 *
 * @param first the sample at which the first one starts
 * @param count how many there are
 * @param hop the samples from the start of one to that of the next
 * @param length the samples in each
 * @since 0.2
 */
public record Windows(int first, int count, int hop, int length) {
    /** The sample at which a window starts. */
    public int start(int window) {
        return first + window * hop;
    }

    /** The weight with which the windows together count as much as the steps of their piece of so many samples. */
    public double weight(int samples) {
        return (samples - 1.0) / count / (length - 1);
    }
}
