package org.timearrow.cleaning.twins;

import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.cleaning.Fingerprints;

/**
 * One bit for each inner frame and channel of a trace: whether it bends up or down there. The noise decides that, so
 * two molecules disagree in half their bits even if they bleach or are driven alike.
 */
final class Bends {
    /** An overlap is judged by so many frames from its middle, and not at all by fewer than the second number. */
    private static final int COMPARED = 2048;

    static final int FEWEST = 40;

    private final long[][] bits;
    private final long length;

    /** Where a trace runs straight the bit is random, by the seed, so that flat stretches agree no more than others. */
    Bends(Trace trace, Layout layout, int[] channels, long seed) {
        length = Math.max(trace.length() - 2, 0);
        bits = new long[channels.length][(int) (length / Long.SIZE) + 2];
        Chunk chunk = Chunk.of(layout, (int) Math.max(1, Math.min(trace.length(), 4096)));
        double[] last = new double[channels.length];
        double[] lastStep = new double[channels.length];
        long passed = 0;
        try (TraceReader reader = trace.open()) {
            for (int count = reader.read(chunk); count > 0; passed += count, count = reader.read(chunk)) {
                for (int channel = 0; channel < channels.length; channel++) {
                    double[] values = chunk.values(channels[channel]);
                    for (int i = 0; i < count; i++) {
                        double step = values[i] - last[channel];
                        long at = passed + i - 2;
                        if (at >= 0) {
                            long bit = step == lastStep[channel]
                                    ? Fingerprints.join(seed * channels.length + channel, at) & 1
                                    : Double.doubleToRawLongBits(step - lastStep[channel]) >>> 63;
                            bits[channel][(int) (at / Long.SIZE)] |= bit << at;
                        }
                        last[channel] = values[i];
                        lastStep[channel] = step;
                    }
                }
            }
        }
    }

    long length() {
        return length;
    }

    /** The 64 bits from a place on, with zeros beyond the end. */
    long word(int channel, long from) {
        int index = (int) (from >>> 6);
        return (bits[channel][index] >>> from) | (bits[channel][index + 1] << 1 << ~from);
    }

    /** The number of bits that {@link #correlation} rests on. */
    long compared(Bends other, long shift) {
        return bits.length * Math.min(Math.min(length, other.length - shift) - Math.max(0, -shift), COMPARED);
    }

    /** Between bit t here and bit t + shift of the other; NaN if they overlap too little. */
    double correlation(Bends other, long shift) {
        long from = Math.max(0, -shift);
        long to = Math.min(length, other.length - shift);
        if (to - from < FEWEST) {
            return Double.NaN;
        }
        long margin = Math.max(to - from - COMPARED, 0) / 2;
        from += margin;
        to -= margin;
        long unlike = 0;
        for (int channel = 0; channel < bits.length; channel++) {
            for (long at = from; at < to; at += Long.SIZE) {
                long differences = word(channel, at) ^ other.word(channel, at + shift);
                unlike += Long.bitCount(differences << Math.max(Long.SIZE - (to - at), 0));
            }
        }
        return 1 - 2.0 * (double) unlike / (double) (bits.length * (to - from));
    }
}
