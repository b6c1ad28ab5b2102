package org.timearrow.numerics.heldout;

/**
 * An unbroken stretch of one trace that belongs to one unit.
 *
 * @param unit the number of its unit
 * @param trace the index of the trace in the recording
 * @param from its first sample
 * @param to the sample after its last
 * @param late a fair coin, which says at which end of the piece an odd sample is left over
 * @since 0.2
 */
public record Piece(int unit, int trace, long from, long to, boolean late) {
    /** The number of samples. */
    public long length() {
        return to - from;
    }

    /** How many of the spare samples to leave at the start, so that neither direction of time is favoured. */
    public long leading(long spare) {
        return (spare + (late ? 1 : 0)) / 2;
    }

    Piece inUnit(int other) {
        return new Piece(other, trace, from, to, late);
    }
}
