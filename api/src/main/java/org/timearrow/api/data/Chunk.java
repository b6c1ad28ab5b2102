package org.timearrow.api.data;

import java.util.Arrays;

/**
 * Columns of consecutive samples, as a buffer that a {@link TraceReader} fills again and again. The arrays are the
 * buffer itself, not copies; a column that the kind lacks has length 0.
 */
public final class Chunk {
    /** Large enough to hide the cost of a call, small enough to stay in the processor's cache. */
    private static final int DEFAULT_CAPACITY = 4096;

    private final int capacity;
    private final int[] symbols;
    private final double[] times;
    private final double[][] values;
    private final double[] forces;

    private Chunk(int capacity, int[] symbols, double[] times, double[][] values) {
        this(capacity, symbols, times, values, new double[0]);
    }

    private Chunk(int capacity, int[] symbols, double[] times, double[][] values, double[] forces) {
        this.capacity = capacity;
        this.symbols = symbols;
        this.times = times;
        this.values = values;
        this.forces = forces;
    }

    /** A buffer of a size that suits streaming. */
    public static Chunk of(Layout layout) {
        return of(layout, DEFAULT_CAPACITY);
    }

    /** A buffer for the given number of samples. */
    public static Chunk of(Layout layout, int capacity) {
        Kind kind = layout.kind();
        return new Chunk(
                capacity,
                new int[kind.hasSymbols() ? capacity : 0],
                new double[kind.hasFrames() && !layout.uneven() ? 0 : capacity],
                new double[layout.channels().size()][capacity],
                new double[layout.hasForce() ? capacity : 0]);
    }

    /** Wraps states without copying them. */
    public static Chunk ofSymbols(int[] symbols) {
        return new Chunk(symbols.length, symbols, new double[0], new double[0][]);
    }

    /** Wraps photons or dwells without copying them. */
    public static Chunk ofEvents(int[] symbols, double[] times) {
        requireLength(times, symbols.length);
        return new Chunk(symbols.length, symbols, times, new double[0][]);
    }

    /** Wraps one array for each channel without copying them. */
    public static Chunk ofValues(double[]... channels) {
        for (double[] channel : channels) {
            requireLength(channel, channels[0].length);
        }
        return new Chunk(channels[0].length, new int[0], new double[0], channels.clone());
    }

    private static void requireLength(double[] column, int length) {
        if (column.length != length) {
            throw new IllegalArgumentException("columns of " + length + " and " + column.length + " samples");
        }
    }

    /** The number of samples that fit. */
    public int capacity() {
        return capacity;
    }

    /** The symbols, as indices into {@link Layout#symbols()}. */
    public int[] symbols() {
        return symbols;
    }

    /** For photons and uneven positions their times, which never decrease within a trace; for dwells their durations. */
    public double[] times() {
        return times;
    }

    /** The finite values of one of {@link Layout#channels()}. */
    public double[] values(int channel) {
        return values[channel];
    }

    /**
     * The {@linkplain Layout#hasForce() known force}, in kBT for each unit of length.
     *
     * @since 0.2
     */
    public double[] forces() {
        return forces;
    }

    /** Copies samples in every column to a chunk of the same layout, or within this one. */
    public void copyTo(int from, Chunk target, int at, int count) {
        if (symbols.length > 0) {
            System.arraycopy(symbols, from, target.symbols, at, count);
        }
        if (times.length > 0) {
            System.arraycopy(times, from, target.times, at, count);
        }
        // A buffer of coordinates alone still suits a position whose force is known.
        if (forces.length > 0 && target.forces.length > 0) {
            System.arraycopy(forces, from, target.forces, at, count);
        }
        for (int channel = 0; channel < values.length; channel++) {
            System.arraycopy(values[channel], from, target.values[channel], at, count);
        }
    }

    /**
     * All its samples played backwards, as a new chunk. Photons and uneven positions keep their gaps, and the times of the
     * first and the last. Odd channels change sign.
     *
     * @since 0.2
     */
    public Chunk reversed(Layout layout) {
        Chunk result = of(layout, capacity);
        int last = capacity - 1;
        boolean arrivals = layout.kind() == Kind.PHOTONS || layout.uneven();
        Arrays.setAll(result.forces, i -> forces.length == 0 ? 0 : forces[last - i]);
        Arrays.setAll(result.symbols, i -> symbols[last - i]);
        Arrays.setAll(result.times, i -> arrivals ? times[0] + (times[last] - times[last - i]) : times[last - i]);
        for (int channel = 0; channel < values.length; channel++) {
            double[] column = values[channel];
            boolean odd = layout.isOdd(channel);
            Arrays.setAll(result.values[channel], i -> odd ? 0 - column[last - i] : column[last - i]);
        }
        return result;
    }
}
