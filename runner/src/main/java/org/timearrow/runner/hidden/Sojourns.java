package org.timearrow.runner.hidden;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/** The complete dwells of a recording, read in one pass. The first and the last of each trace may be cut short, and are left out. */
final class Sojourns {
    /** More would add nothing that a test or a limit could use. */
    private static final int MOST = 1 << 21;

    private static final int NONE = -1;

    /** The class of one sample of a chunk. */
    interface Classifier {
        int of(Chunk chunk, int sample);
    }

    private final Layout layout;
    private final double smoothing;
    private int[] classes = new int[1024];
    private double[] durations = new double[classes.length];
    private final BitSet returns = new BitSet();
    private int count;
    private double time;

    /** Of the traces that hold a complete dwell: their number, and the time in which one was sure to be seen. */
    private int windows;

    private double windowTime;

    /** @param smoothing the rise time that smoothing has added to the instrument's */
    Sojourns(Recording recording, Classifier classifier, double smoothing) {
        layout = recording.layout();
        this.smoothing = smoothing;
        Chunk chunk = Chunk.of(layout);
        for (Trace trace : recording.traces()) {
            if (count < MOST) {
                read(trace, classifier, chunk);
            }
        }
    }

    static Sojourns ofSymbols(Recording recording) {
        return new Sojourns(recording, (chunk, sample) -> chunk.symbols()[sample], 0);
    }

    private void read(Trace trace, Classifier classifier, Chunk chunk) {
        boolean frames = layout.kind().hasFrames();
        int first = count;
        int before = NONE;
        int current = NONE;
        double duration = 0;
        double total = 0;
        try (TraceReader reader = trace.open()) {
            for (int read = reader.read(chunk); read > 0 && count < MOST; read = reader.read(chunk)) {
                for (int sample = 0; sample < read; sample++) {
                    int seen = classifier.of(chunk, sample);
                    if (seen != current) {
                        if (before != NONE) {
                            add(current, duration * (frames ? layout.interval() : 1), seen == before);
                        }
                        total += duration;
                        before = current;
                        current = seen;
                        duration = 0;
                    }
                    duration += frames ? 1 : chunk.times()[sample];
                }
            }
        }
        total = (total + duration) * (frames ? layout.interval() : 1);
        time += total;
        if (count > first) {
            windows++;
            // A list may have lost the incomplete dwells at its ends already, so its true window is not known.
            windowTime +=
                    frames ? total : Arrays.stream(durations, first, count).sum();
        }
    }

    private void add(int of, double duration, boolean returned) {
        if (count == classes.length) {
            classes = Arrays.copyOf(classes, 2 * count);
            durations = Arrays.copyOf(durations, 2 * count);
        }
        classes[count] = of;
        returns.set(count, returned);
        durations[count++] = duration;
    }

    /** Which dwells: those that end in the class from which they began, those that lead on to a third, or both. */
    enum Course {
        RETURNING,
        PASSING,
        ANY
    }

    /** The durations in each class, in their order. */
    List<double[]> byClass(Course course) {
        Map<Integer, DoubleStream.Builder> found = new TreeMap<>();
        for (int index = 0; index < count; index++) {
            if (course == Course.ANY || returns.get(index) == (course == Course.RETURNING)) {
                found.computeIfAbsent(classes[index], unused -> DoubleStream.builder())
                        .add(durations[index]);
            }
        }
        return found.values().stream().map(own -> own.build().toArray()).toList();
    }

    /** The frame of which all durations are multiples; 0 for a list. */
    double tick() {
        return layout.kind().hasFrames() ? layout.interval() : 0;
    }

    /** Whether the classes were assigned before the data came here, by a rule that is not known. */
    boolean isIdealised() {
        return layout.kind().hasSymbols();
    }

    double smoothing() {
        return smoothing;
    }

    /** All the time that was read. */
    double time() {
        return time;
    }

    /** The mean length of a trace, or less. */
    double window() {
        return windowTime / Math.max(1, windows);
    }

    double dwellsInAWindow() {
        return count / (double) Math.max(1, windows);
    }
}
