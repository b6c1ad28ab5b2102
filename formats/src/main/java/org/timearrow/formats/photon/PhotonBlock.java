package org.timearrow.formats.photon;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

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

    /** An empty block. */
    public PhotonBlock() {}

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

    /** Adds a row of a table, a gap if it lacks time or detector. Tells whether the detector is a possible one. */
    public boolean addRow(double time, double detector, double nanotime, long mark) {
        if (!Double.isFinite(time + detector) || detector == -1) {
            addGap();
        } else if (isDetector(detector)) {
            addTime(time, (int) detector, (int) nanotime, mark);
        } else {
            return false;
        }
        return true;
    }

    /** Whether a detector can have this number. */
    public static boolean isDetector(double number) {
        return number == ((int) number & (MOST_DETECTORS - 1));
    }

    /** The first block of a source. */
    public static PhotonBlock first(PhotonSource source) throws IOException {
        PhotonBlock block = new PhotonBlock();
        try (PhotonSource.Cursor cursor = source.open(PhotonSource.Position.START)) {
            cursor.fill(block);
        }
        return block;
    }

    /** How often a time is earlier than the one before it. */
    public long stepsBack() {
        return IntStream.range(1, size)
                .filter(i -> detectors[i] != GAP && times[i] < times[i - 1])
                .count();
    }

    /** The times of one detector's photons. */
    public long[] ticksOf(int detector) {
        return IntStream.range(0, size)
                .filter(i -> detectors[i] == detector)
                .mapToLong(i -> ticks[i])
                .toArray();
    }

    /** The number of entries. */
    public int size() {
        return size;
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
