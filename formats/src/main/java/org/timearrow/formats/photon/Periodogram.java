package org.timearrow.formats.photon;

import java.util.stream.IntStream;

/** The squared magnitude of the discrete Fourier transform. */
final class Periodogram {
    /** The cosine and sine of -pi / 2^level. */
    private static final double[] COS = IntStream.range(0, 31)
            .mapToDouble(level -> Math.cos(Math.scalb(Math.PI, -level)))
            .toArray();

    private static final double[] SIN = IntStream.range(0, 31)
            .mapToDouble(level -> -Math.sin(Math.scalb(Math.PI, -level)))
            .toArray();

    private Periodogram() {}

    /** For frequencies from 0 to below half the length, which is a power of two. The values are overwritten. */
    static double[] of(double[] real) {
        int size = real.length;
        double[] imaginary = new double[size];
        for (int half = size / 2; half > 0; half /= 2) {
            for (int start = 0; start < size; start += 2 * half) {
                butterflies(real, imaginary, start, half);
            }
        }
        double[] power = new double[size / 2];
        for (int k = 0; k < power.length; k++) {
            // Decimation in frequency leaves the result in bit-reversed order.
            int at = Integer.reverse(k) >>> (Integer.numberOfLeadingZeros(size) + 1);
            power[k] = real[at] * real[at] + imaginary[at] * imaginary[at];
        }
        return power;
    }

    private static void butterflies(double[] real, double[] imaginary, int start, int half) {
        int level = Integer.numberOfTrailingZeros(half);
        double cos = 1;
        double sin = 0;
        for (int i = start; i < start + half; i++) {
            double x = real[i] - real[i + half];
            double y = imaginary[i] - imaginary[i + half];
            real[i] += real[i + half];
            imaginary[i] += imaginary[i + half];
            real[i + half] = x * cos - y * sin;
            imaginary[i + half] = x * sin + y * cos;
            double turned = cos * COS[level] - sin * SIN[level];
            sin = cos * SIN[level] + sin * COS[level];
            cos = turned;
        }
    }
}
