package org.timearrow.cleaning.hum;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The power of one tapered window at any frequency up to a limit. Frequencies are in cycles per sample. */
final class SegmentSpectrum {
    private final double[] power;
    private final int thinning;

    /** A fast recording is first thinned to three times the highest frequency wanted, by triangular averages. */
    SegmentSpectrum(double[] tapered, double highest) {
        thinning = thinning(highest);
        double[] values = thinning == 1 ? tapered : thinned(tapered, thinning);
        int size = 4 * Integer.highestOneBit(values.length);
        double[][] transform = {Arrays.copyOf(values, size), new double[size]};
        FastFourierTransformer.transformInPlace(transform, DftNormalization.STANDARD, TransformType.FORWARD);
        power = new double[size / 2 + 1];
        Arrays.setAll(power, bin -> transform[0][bin] * transform[0][bin] + transform[1][bin] * transform[1][bin]);
    }

    static int thinning(double highest) {
        return (int) Math.max(1, 1 / (3 * highest));
    }

    private static double[] thinned(double[] values, int factor) {
        int half = values.length / (2 * factor) + 1;
        double[] sums = new double[2 * half + 1];
        for (int t = 0; t < values.length; t++) {
            double place = half + (t - (values.length - 1) / 2.0) / factor;
            int below = (int) place;
            sums[below] += (below + 1 - place) * values[t];
            sums[below + 1] += (place - below) * values[t];
        }
        return sums;
    }

    /** Where a frequency appears after sampling, from 0 to ½. */
    static double alias(double frequency) {
        return Math.abs(frequency - Math.rint(frequency));
    }

    /** Interpolated by a Catmull–Rom spline. */
    double at(double frequency) {
        double place = alias(frequency * thinning) * 2 * (power.length - 1);
        int bin = (int) place;
        double t = place - bin;
        double a = bin(bin - 1);
        double b = bin(bin);
        double c = bin(bin + 1);
        double d = bin(bin + 2);
        return Math.max(0, b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))));
    }

    private double bin(int index) {
        int last = power.length - 1;
        return power[index > last ? 2 * last - index : Math.abs(index)];
    }
}
