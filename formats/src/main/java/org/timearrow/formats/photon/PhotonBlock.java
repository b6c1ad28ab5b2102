package org.timearrow.formats.photon;

import java.io.IOException;
import java.util.Arrays;

/** Consecutive photons as the file has them, with a placeholder wherever some are known to be missing. */
public final class PhotonBlock {
    /** Detectors are numbered from 0 up to but excluding this. */
    public static final int MOST_DETECTORS = 4096;

    /** The detector of a placeholder. */
    static final int GAP = -1;

    private static final int FULL = 1 << 14;

    int size;
    double[] times = new double[256];
    long[] ticks = new long[256];
    int[] detectors = new int[256];
    int[] nanotimes = new int[256];
    long[] traces = new long[256];
    long[] marks = new long[256];

    /** Whether some time was no whole number of ticks. */
    boolean fractional;

    private long trace;

    PhotonBlock() {}

    /** Whether the block is large enough to be handed on. More may still be added. */
    public boolean isFull() {
        return size >= FULL;
    }

    /** Sets the trace of the photons to come. Only a change of the value matters. */
    public void setTrace(long id) {
        trace = id;
    }

    /** Adds a photon, with a mark from which {@link PhotonSource#place} tells where it is. */
    public void add(long tick, int detector, int nanotime, long mark) {
        if (size == times.length) {
            grow();
        }
        times[size] = (double) tick;
        ticks[size] = tick;
        detectors[size] = detector;
        nanotimes[size] = nanotime;
        traces[size] = trace;
        marks[size++] = mark;
    }

    /** Adds a photon whose time need not be whole. */
    public void addTime(double time, int detector, int nanotime, long mark) {
        add((long) time, detector, nanotime, mark);
        fractional |= times[size - 1] != time;
        times[size - 1] = time;
    }

    /** Notes that photons are missing here. */
    public void addGap() {
        add(0, GAP, 0, 0);
    }

    private void grow() {
        times = Arrays.copyOf(times, 2 * size);
        ticks = Arrays.copyOf(ticks, 2 * size);
        detectors = Arrays.copyOf(detectors, 2 * size);
        nanotimes = Arrays.copyOf(nanotimes, 2 * size);
        traces = Arrays.copyOf(traces, 2 * size);
        marks = Arrays.copyOf(marks, 2 * size);
    }

    /** Replaces the content by the cursor's next block, and tells whether there was one. */
    boolean load(PhotonSource.Cursor cursor) throws IOException {
        size = 0;
        cursor.fill(this);
        return size > 0;
    }
}
