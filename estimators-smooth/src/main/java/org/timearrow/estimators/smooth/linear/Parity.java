package org.timearrow.estimators.smooth.linear;

import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;

/**
 * Splits each step into a part that reversal leaves alone and a part that it negates. For an ordinary signal those are
 * the midpoint and the change; for an odd one, the change and the midpoint.
 */
final class Parity {
    private final boolean[] odd;

    /** Values are taken from here, lest their offset swamp their moments. */
    private final double[] origin;

    /** The two parts of successive steps, with a row for each step. */
    record Split(double[][] even, double[][] odd) {}

    /** The origin is the first frame of the chunk. */
    Parity(Layout layout, Chunk first) {
        odd = new boolean[layout.channels().size()];
        origin = new double[odd.length];
        for (int channel = 0; channel < odd.length; channel++) {
            odd[channel] = layout.isOdd(channel);
            origin[channel] = odd[channel] ? 0 : first.values(channel)[0];
        }
    }

    int size() {
        return odd.length;
    }

    boolean hasOdd() {
        return IntStream.range(0, odd.length).anyMatch(channel -> odd[channel]);
    }

    boolean areAlike(int one, int other) {
        return odd[one] == odd[other];
    }

    /** So many steps between the means of {@code stride} frames, from the frame {@code first} on. */
    Split split(Chunk frames, int first, int stride, int steps) {
        Split split = new Split(new double[steps][odd.length], new double[steps][odd.length]);
        for (int channel = 0; channel < odd.length; channel++) {
            double[] values = frames.values(channel);
            double[][] midpoints = odd[channel] ? split.odd : split.even;
            double[][] changes = odd[channel] ? split.even : split.odd;
            double last = mean(values, first, stride, origin[channel]);
            for (int step = 0; step < steps; step++) {
                double next = mean(values, first + (step + 1) * stride, stride, origin[channel]);
                midpoints[step][channel] = (last + next) / 2;
                changes[step][channel] = next - last;
                last = next;
            }
        }
        return split;
    }

    private static double mean(double[] values, int from, int count, double origin) {
        double sum = 0;
        for (int at = from; at < from + count; at++) {
            sum += values[at] - origin;
        }
        return sum / count;
    }
}
