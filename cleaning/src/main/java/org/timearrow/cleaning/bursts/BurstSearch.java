package org.timearrow.cleaning.bursts;

import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/**
 * The sliding-window burst search in one photon stream. A burst is a union of overlapping windows of photons that
 * each arrive fast enough, so the reversed stream has the same bursts.
 */
final class BurstSearch {
    /** The photons in a window. */
    static final int WINDOW = 10;

    /** The median duration of the window that a random instant lies in, in mean gaps of a Poisson stream. */
    private static final double MEDIAN_WINDOW = WINDOW - 1.0 / 3;

    /** So many of the longest gaps are taken for pauses of the measurement and not for background. */
    private static final int PAUSES = 5;

    /** The leading bits of a positive double are its logarithm, in bins of 1/16 octave. */
    private static final int BIN_SHIFT = 48;

    /** Receives each window in turn. */
    private interface WindowSink {
        void accept(long firstPhoton, double start, double end);
    }

    /** Receives each burst in turn: its photons up to but excluding {@code to}, and the time that they take. */
    interface BurstSink {
        void accept(long from, long to, double duration);
    }

    private final Trace stream;
    private final Layout layout;
    private double background;
    private double duration;

    /** Reads the stream once, to measure its background. */
    BurstSearch(Trace stream, Layout layout) {
        this.stream = stream;
        this.layout = layout;
        measureBackground();
    }

    /** The photon rate at a typical instant; 0 if the stream is too short to say. */
    double background() {
        return background;
    }

    /** The time that the stream lasts, without pauses. */
    double duration() {
        return duration;
    }

    private void measureBackground() {
        long[] windows = new long[1 << (Long.SIZE - 1 - BIN_SHIFT)];
        slide((first, start, end) ->
                windows[(int) (Double.doubleToRawLongBits(Math.abs(end - start)) >>> BIN_SHIFT)]++);
        long pauses = Math.min(PAUSES * (WINDOW - 1L), stream.length() / 100);
        double total = 0;
        for (int bin = windows.length - 1; bin > 0; bin--) {
            long skipped = Math.min(pauses, windows[bin]);
            pauses -= skipped;
            windows[bin] -= skipped;
            total += windows[bin] > 0 ? (double) windows[bin] * middle(bin) : 0;
        }
        duration = total / (WINDOW - 1);
        double passed = 0;
        for (int bin = 1; passed < total / 2; bin++) {
            passed += (double) windows[bin] * middle(bin);
            background = MEDIAN_WINDOW / middle(bin);
        }
    }

    private static double middle(int bin) {
        return Double.longBitsToDouble((2L * bin + 1) << (BIN_SHIFT - 1));
    }

    /** Reads the stream again and reports the bursts whose rate is {@code threshold} times the background or more. */
    void find(double threshold, int fewestPhotons, BurstSink sink) {
        if (background > 0) {
            Union union = new Union((WINDOW - 1) / (threshold * background), fewestPhotons, sink);
            slide(union);
            union.close();
        }
    }

    private void slide(WindowSink sink) {
        double[] recent = new double[Integer.highestOneBit(WINDOW) * 2];
        int mask = recent.length - 1;
        Chunk chunk = Chunk.of(layout);
        double[] times = chunk.times();
        long photon = 0;
        try (TraceReader reader = stream.open()) {
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                for (int i = 0; i < count; i++, photon++) {
                    recent[(int) photon & mask] = times[i];
                    long first = photon - (WINDOW - 1);
                    if (first >= 0) {
                        sink.accept(first, recent[(int) first & mask], times[i]);
                    }
                }
            }
        }
    }

    private static final class Union implements WindowSink {
        private final double longestWindow;
        private final int fewestPhotons;
        private final BurstSink sink;
        private long from;
        private long to;
        private double burstStart;
        private double burstEnd;

        Union(double longestWindow, int fewestPhotons, BurstSink sink) {
            this.longestWindow = longestWindow;
            this.fewestPhotons = fewestPhotons;
            this.sink = sink;
        }

        @Override
        public void accept(long firstPhoton, double start, double end) {
            if (end - start <= longestWindow) {
                if (firstPhoton >= to) {
                    close();
                    from = firstPhoton;
                    burstStart = start;
                }
                to = firstPhoton + WINDOW;
                burstEnd = end;
            }
        }

        void close() {
            if (to - from >= fewestPhotons) {
                sink.accept(from, to, burstEnd - burstStart);
            }
        }
    }
}
