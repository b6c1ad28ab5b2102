package org.timearrow.formats.photon;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** The photons of one file, which can be decoded block by block from any place that an earlier pass reached. */
public interface PhotonSource {
    /** Where a block starts, and whatever the decoder carries over from before, such as the clock's overflows. */
    record Position(long offset, long carry) {
        /** The start of the photons. */
        public static final Position START = new Position(0, 0);
    }

    /** One pass over the photons, for use by one thread. */
    interface Cursor extends Closeable {
        /** Where the next block starts. */
        Position position();

        /** Adds photons to an empty block until it is full or the file ends. */
        void fill(PhotonBlock block) throws IOException;
    }

    /** The file. */
    Path file();

    /** Which part of the file it is, where the file holds several streams. */
    default String part() {
        return "";
    }

    /** What the file says about the instrument. */
    Setup setup();

    /** Starts a pass. */
    Cursor open(Position from) throws IOException;

    /** Where a photon is in the file, from the mark that was added with it. */
    String place(long mark);

    /** What the file calls a detector. */
    default String detectorName(int number) {
        return Integer.toString(number);
    }
}
