package org.timearrow.cleaning.hum;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/**
 * Windows that overlap by about half and lie mirror-wise about the middle of a trace.
 *
 * @param samples the length of the trace
 * @param length that of a window, odd if the trace's is
 * @param hop from one start to the next, before rounding
 */
record Segments(long samples, int length, int count, double hop) {
    /** Long enough to take only a few tenths of a hertz from the signal, short enough for the mains to hold still. */
    static final double SECONDS = 4;

    private static final int LONGEST = 1 << 20;

    /** The samples in a window, where the traces allow. */
    static int preferredLength(Layout layout) {
        return (int) Math.max(2, Math.min(SECONDS / layout.interval(), LONGEST));
    }

    /** Windows of about the given length that reach from end to end. */
    static Segments covering(long samples, int about) {
        int count = (int) Math.max(1, Math.round(2.0 * (double) samples / about) - 1);
        int length = withParity(2 * samples / (count + 1), samples);
        return new Segments(samples, length, count, count > 1 ? (double) (samples - length) / (count - 1) : 1);
    }

    /** At most so many windows of the given length, or one sample less, in the middle of a trace that holds one. */
    static Segments central(long samples, int length, int most) {
        int count = (int) Math.min(most, 2 * samples / length - 1);
        return new Segments(samples, withParity(length, samples), count, Math.floor(length / 2.0));
    }

    private static int withParity(long length, long samples) {
        return (int) (length - (samples - length) % 2);
    }

    long start(int window) {
        return (samples - length) / 2 + (long) Math.rint((window - (count - 1) / 2.0) * hop);
    }

    double centre(int window) {
        return (double) start(window) + (length - 1) / 2.0;
    }

    /** Hann's weights. */
    double[] taper() {
        double[] weights = new double[length];
        Arrays.setAll(weights, t -> Math.pow(Math.sin(Math.PI * (t + 0.5) / length), 2));
        return weights;
    }

    /** Reads the trace once and passes each window by channel, freed of its straight line and tapered. */
    void read(Trace trace, Layout layout, Consumer<double[][]> sink) {
        double[] taper = taper();
        Chunk window = Chunk.of(layout, length);
        Chunk chunk = Chunk.of(layout, Math.min(length, 4096));
        int filled = 0;
        int next = 0;
        try (TraceReader reader =
                trace.slice(start(0), start(count - 1) + length).open()) {
            for (int read = reader.read(chunk); read > 0; read = reader.read(chunk)) {
                for (int used = 0; used < read; ) {
                    int taken = Math.min(read - used, length - filled);
                    chunk.copyTo(used, window, filled, taken);
                    used += taken;
                    filled += taken;
                    if (filled == length) {
                        sink.accept(IntStream.range(0, layout.channels().size())
                                .mapToObj(channel -> tapered(window.values(channel), taper))
                                .toArray(double[][]::new));
                        next++;
                        filled = next < count ? length - (int) (start(next) - start(next - 1)) : 0;
                        window.copyTo(length - filled, window, 0, filled);
                    }
                }
            }
        }
    }

    private static double[] tapered(double[] values, double[] taper) {
        double middle = (values.length - 1) / 2.0;
        double sum = 0;
        double weights = 0;
        double moment = 0;
        double leverage = 0;
        for (int t = 0; t < values.length; t++) {
            sum += taper[t] * values[t];
            weights += taper[t];
            moment += taper[t] * (t - middle) * values[t];
            leverage += taper[t] * (t - middle) * (t - middle);
        }
        double mean = sum / weights;
        double slope = moment / leverage;
        double[] result = new double[values.length];
        Arrays.setAll(result, t -> taper[t] * (values[t] - mean - slope * (t - middle)));
        return result;
    }
}
