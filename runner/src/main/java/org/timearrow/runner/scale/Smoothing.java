package org.timearrow.runner.scale;

import java.util.Arrays;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.linear.Matrices;

/**
 * A symmetric Gaussian, cut off at three standard deviations, followed by thinning to every second one. A causal filter
 * shifts phases by a delay, which is harmless, and by ω³ and higher powers, which this removes with the high frequencies.
 * Block means or plain thinning would let those through.
 *
 * @param sigma the standard deviation in frames
 */
record Smoothing(double sigma) {
    int taps() {
        return 2 * (int) (3 * sigma + 1e-9) + 1;
    }

    int stride() {
        return (int) Math.round(2 * sigma);
    }

    /** The smoothed frames of a trace: only those whose kernel lies wholly inside it. */
    long points(long frames) {
        return frames < taps() ? 0 : (frames - taps()) / stride() + 1;
    }

    /** Uneven times are smoothed like one more channel, which gives each point the time that it stands for. */
    SampleFilter filter(long frames, Layout layout, boolean late) {
        int values = layout.channels().size();
        int channels = values + (layout.uneven() ? 1 : 0);
        int taps = taps();
        int stride = stride();
        double[] weights = new double[taps];
        Arrays.setAll(weights, tap -> Math.exp(-Math.pow((tap - (taps - 1) / 2.0) / sigma, 2) / 2));
        double total = Matrices.sum(weights);
        long leading = (Math.max(0, frames - taps) % stride + (late ? 1 : 0)) / 2;
        return new SampleFilter() {
            /** The latest frames, twice over, so that those under the kernel are always adjacent. */
            private final double[][] recent = new double[channels][2 * taps];

            private final double[] point = new double[channels];
            private int oldest;
            private long due = leading + taps;

            @Override
            public void accept(Chunk chunk, int count, SampleQueue out) {
                for (int at = 0; at < count; at++) {
                    for (int channel = 0; channel < channels; channel++) {
                        recent[channel][oldest] = channel < values ? chunk.values(channel)[at] : chunk.times()[at];
                        recent[channel][oldest + taps] = recent[channel][oldest];
                    }
                    oldest = oldest + 1 == taps ? 0 : oldest + 1;
                    if (--due == 0) {
                        Arrays.setAll(point, channel -> mean(recent[channel]));
                        out.addValues(point);
                        due = stride;
                    }
                }
            }

            /** Mirrored taps are added first, so that even the rounding is the same in both directions. */
            private double mean(double[] values) {
                double sum = weights[taps / 2] * values[oldest + taps / 2];
                for (int tap = 0; tap < taps / 2; tap++) {
                    sum += weights[tap] * (values[oldest + tap] + values[oldest + taps - 1 - tap]);
                }
                return sum / total;
            }
        };
    }
}
