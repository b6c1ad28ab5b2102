package org.timearrow.cleaning.drift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.cleaning.Robust;
import org.timearrow.cleaning.Specimens;

/**
 * The quantities whose means stay put in a stationary process, summed along a trace. Each belongs to a pair of
 * successive samples. A position or an angle is not among them, since it may wander or advance freely; its steps are.
 */
final class Observables {
    /** Further symbols share the sums of these. */
    private static final int MOST_SYMBOLS = 32;

    private static final int SAMPLES_FOR_CENTRE = 20_000;

    private final Layout layout;
    private final List<String> names = new ArrayList<>();
    private final int symbols;
    private final double[] centres;
    private final double[] sums;
    private final double[] squares;
    private final double[] lastValues;
    private int lastSymbol;
    private double lastTime;
    private long pairs;

    Observables(Recording recording) {
        layout = recording.layout();
        symbols = Math.min(layout.symbols().size(), MOST_SYMBOLS);
        boolean level = !layout.kind().hasSymbols() && !isFree();
        centres = new double[layout.kind() == Kind.FRET ? 1 : layout.channels().size()];
        if (level) {
            List<Chunk> specimens = Specimens.of(recording, SAMPLES_FOR_CENTRE).toList();
            Arrays.setAll(
                    centres,
                    channel -> layout.isOdd(channel)
                            ? 0
                            : Robust.median(specimens.stream()
                                    .flatMapToDouble(frames -> Arrays.stream(frames.values(channel)))
                                    .toArray()));
        }
        if (layout.kind() == Kind.VECTOR) {
            layout.channels()
                    .forEach(name -> names.addAll(List.of(
                            "'" + name + "'",
                            "the spread of '" + name + "'",
                            "the size of the fluctuations of '" + name + "'")));
        } else if (level) {
            names.addAll(List.of(
                    layout.kind() == Kind.FRET ? "the efficiency" : "the signal",
                    "the spread of the signal",
                    "the size of the fluctuations"));
        } else if (isFree()) {
            layout.channels()
                    .forEach(axis -> names.addAll(List.of("the velocity in " + axis, "the step size in " + axis)));
        } else {
            layout.symbols().stream().limit(symbols).forEach(symbol -> names.add("the share of '" + symbol + "'"));
            names.add("the frequency of changes");
            if (!layout.kind().hasFrames()) {
                names.add(layout.kind() == Kind.DWELLS ? "the dwell time" : "the time between photons");
            }
        }
        sums = new double[names.size()];
        squares = new double[names.size()];
        lastValues = new double[layout.channels().size()];
    }

    private boolean isFree() {
        return layout.kind() == Kind.POSITION || layout.kind() == Kind.ANGLE;
    }

    /** Whether it changes sign when time is reversed, as a velocity does. */
    boolean isOdd(int observable) {
        return layout.kind() == Kind.VECTOR
                ? observable % 3 == 0 && layout.isOdd(observable / 3)
                : isFree() && observable % 2 == 0;
    }

    int count() {
        return names.size();
    }

    String name(int observable) {
        return names.get(observable);
    }

    /** The sums over everything passed so far. */
    double[] sums() {
        return sums.clone();
    }

    /** The standard deviation over everything passed so far. */
    double spread(int observable) {
        double mean = sums[observable] / (double) pairs;
        return Math.sqrt(Math.max(squares[observable] / (double) pairs - mean * mean, 0));
    }

    /** Takes a sample as the first of the next pair. */
    void startAt(Chunk chunk, int index) {
        lastSymbol = symbols > 0 ? chunk.symbols()[index] : 0;
        lastTime = layout.kind().hasFrames() ? 0 : chunk.times()[index];
        Arrays.setAll(lastValues, channel -> chunk.values(channel)[index]);
    }

    /** Adds the pairs that end in these samples, of which there is at least one. */
    void pass(Chunk chunk, int from, int to) {
        if (symbols > 0) {
            passSymbols(chunk.symbols(), from, to);
        } else {
            for (int axis = 0; axis < (isFree() || layout.kind() == Kind.VECTOR ? lastValues.length : 1); axis++) {
                passValues(axis, chunk.values(axis), from, to);
            }
        }
        if (!layout.kind().hasFrames()) {
            passTimes(chunk.times(), from, to);
        }
        pairs += to - from;
        startAt(chunk, to - 1);
    }

    private void passSymbols(int[] values, int from, int to) {
        int last = lastSymbol;
        for (int i = from; i < to; last = values[i++]) {
            if (values[i] == last) {
                add(last % MOST_SYMBOLS, 1);
            } else {
                add(last % MOST_SYMBOLS, 0.5);
                add(values[i] % MOST_SYMBOLS, 0.5);
                add(symbols, 1);
            }
        }
    }

    /** The fourth root tames the long tail of waiting times, like a logarithm, but also takes zero. */
    private void passTimes(double[] times, int from, int to) {
        boolean dwells = layout.kind() == Kind.DWELLS;
        double last = lastTime;
        for (int i = from; i < to; last = times[i++]) {
            add(symbols + 1, Math.sqrt(Math.sqrt(dwells ? times[i] + last : times[i] - last)));
        }
    }

    private void passValues(int axis, double[] values, int from, int to) {
        boolean free = isFree();
        double centre = centres[axis];
        // An efficiency measured in little light can be any number, and would swamp the rest.
        double reach = layout.kind() == Kind.FRET ? Math.max(1, Math.abs(centre)) : Double.POSITIVE_INFINITY;
        double last = Math.max(centre - reach, Math.min(centre + reach, lastValues[axis]));
        for (int i = from; i < to; i++) {
            double value = Math.max(centre - reach, Math.min(centre + reach, values[i]));
            double step = value - last;
            if (free) {
                add(2 * axis, step);
                add(2 * axis + 1, Math.abs(step));
            } else {
                double offset = (value + last) / 2 - centre;
                add(3 * axis, offset);
                add(3 * axis + 1, Math.abs(offset));
                add(3 * axis + 2, Math.abs(step));
            }
            last = value;
        }
    }

    private void add(int observable, double value) {
        sums[observable] += value;
        squares[observable] += value * value;
    }
}
