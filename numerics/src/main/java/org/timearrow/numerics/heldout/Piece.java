package org.timearrow.numerics.heldout;

/**
 * An unbroken stretch of one trace that belongs to one unit.
 *
 * @param trace the index of the trace in the recording
 * @param from its first sample
 * @param to the sample after its last
 */
public record Piece(int unit, int trace, long from, long to) {
    /** The number of samples. */
    public long length() {
        return to - from;
    }
}
