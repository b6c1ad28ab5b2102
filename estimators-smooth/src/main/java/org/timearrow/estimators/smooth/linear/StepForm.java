package org.timearrow.estimators.smooth.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.linear.Matrices;

/** The raw critic of one step, oᵀ (weights (e − centre) + offset). It changes sign with the step, whatever its numbers. */
record StepForm(double[][] weights, double[] centre, double[] offset) {
    /** Its running sum over so many steps between the means of {@code stride} frames, from 0. */
    double[] running(Parity parity, Chunk frames, int first, int stride, int steps) {
        double[] sums = new double[steps + 1];
        double[] shift = MathArrays.ebeSubtract(offset, Matrices.multiply(weights, centre));
        for (int from = 0; from < steps; from += StepMoments.BATCH) {
            int count = Math.min(StepMoments.BATCH, steps - from);
            Parity.Split split = parity.split(frames, first + from * stride, stride, count);
            for (int step = 0; step < count; step++) {
                double[] odd = split.odd()[step];
                double raw =
                        Matrices.dot(Matrices.multiply(odd, weights), split.even()[step]) + Matrices.dot(odd, shift);
                // A value so far beyond the training data that it overflows says nothing either way.
                sums[from + step + 1] = sums[from + step] + (Double.isFinite(raw) ? raw : 0);
            }
        }
        return sums;
    }

    /** What each entry of the weights adds to the mean over these steps. */
    double[][] parts(StepMoments moments) {
        double[][] currents = moments.currents(centre);
        return moments.entries((i, j) -> weights[i][j] * currents[i][j]);
    }

    double mean(StepMoments moments) {
        return Arrays.stream(parts(moments)).mapToDouble(Matrices::sum).sum() + Matrices.dot(offset, moments.oddMean());
    }

    /** The variance of one step's value, if the steps are Gaussian and their arrow of time is faint. */
    double variance(StepMoments moments) {
        double[][] odd = moments.oddSquares();
        double[][] left = Matrices.multiply(odd, weights);
        double[][] right = Matrices.multiply(weights, moments.evenSquares(centre));
        return IntStream.range(0, left.length)
                        .mapToDouble(i -> Matrices.dot(left[i], right[i]))
                        .sum()
                + Matrices.dot(offset, Matrices.multiply(odd, offset));
    }
}
