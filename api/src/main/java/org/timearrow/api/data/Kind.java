package org.timearrow.api.data;

import java.util.Locale;

/** What the samples of a recording are. Later releases may add constants. */
public enum Kind {
    /** A symbol for each frame. */
    STATES,
    /** A symbol and a duration for each dwell. */
    DWELLS,
    /** One real value for each frame, such as a current. */
    SIGNAL,
    /** The FRET efficiency of each frame in channel 0, then any intensities that {@link Layout#channels()} names. */
    FRET,
    /** One to three coordinates for each frame, or for each localisation if the times are {@linkplain Layout#uneven() uneven}. */
    POSITION,
    /** An unwrapped angle in radians for each frame. */
    ANGLE,
    /** A symbol (the colour) and an arrival time for each photon. */
    PHOTONS,
    /**
     * Any number of simultaneous real values for each frame, which stay within a range.
     *
     * @since 0.2
     */
    VECTOR;

    /** The name in scenarios and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether samples are symbols rather than real values. */
    public boolean hasSymbols() {
        return this == STATES || this == DWELLS || this == PHOTONS;
    }

    /** Whether samples are evenly spaced frames rather than events with times of their own. */
    public boolean hasFrames() {
        return this != DWELLS && this != PHOTONS;
    }
}
