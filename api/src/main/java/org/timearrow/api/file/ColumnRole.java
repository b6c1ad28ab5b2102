package org.timearrow.api.file;

import java.util.Locale;

/** What a column of a table holds. Later releases may add constants. */
public enum ColumnRole {
    /** The time of a frame or the arrival time of a photon. */
    TIME,
    /** Which trace, track or burst a row belongs to. */
    TRACE,
    /** A state, as a number or a name. */
    STATE,
    /** The length of a dwell. */
    DURATION,
    /** A real-valued signal. */
    SIGNAL,
    /** The donor's intensity. */
    DONOR,
    /** The acceptor's intensity under donor excitation. */
    ACCEPTOR,
    /** The FRET efficiency. */
    FRET,
    /** The first coordinate. */
    X,
    /** The second coordinate. */
    Y,
    /** The third coordinate. */
    Z,
    /** An angle. */
    ANGLE,
    /** The detector of a photon. */
    DETECTOR,
    /**
     * The force on a bead along its first coordinate.
     *
     * @since 0.2
     */
    FORCE,
    /**
     * The centre of the trap that holds a bead, along its first coordinate.
     *
     * @since 0.2
     */
    TRAP;

    /** The name in scenarios and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
