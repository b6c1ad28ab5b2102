package org.timearrow.cleaning;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Levels and noise of a series that jumps and has outliers. */
public final class Robust {
    /** The median of |x| for a standard normal number. */
    private static final double MEDIAN_SIZE = 0.6745;

    private Robust() {}

    /** The median of a range, or 0 if it is empty. */
    public static double median(double[] values, int from, int to) {
        return from < to ? new Median().evaluate(values, from, to - from) : 0;
    }

    public static double median(double[] values) {
        return median(values, 0, values.length);
    }

    /** The standard deviation of white noise, from successive differences, which rare jumps do not disturb. */
    public static double noise(double[] values) {
        double[] steps = new double[Math.max(values.length - 1, 0)];
        Arrays.setAll(steps, i -> values[i + 1] - values[i]);
        return spread(steps) / Math.sqrt(2);
    }

    /** The standard deviation of numbers that are centred on zero, outliers aside. */
    public static double spread(double[] values) {
        return median(Arrays.stream(values).map(Math::abs).toArray()) / MEDIAN_SIZE;
    }

    /** The centred running median; the window narrows at the ends. */
    public static double[] smoothed(double[] values, int reach) {
        double[] smooth = new double[values.length];
        double[] window = new double[2 * reach + 1];
        for (int i = 0; i < values.length; i++) {
            int from = Math.max(i - reach, 0);
            int size = Math.min(i + reach + 1, values.length) - from;
            System.arraycopy(values, from, window, 0, size);
            Arrays.sort(window, 0, size);
            smooth[i] = (window[(size - 1) / 2] + window[size / 2]) / 2;
        }
        return smooth;
    }
}
