package org.timearrow.estimators.smooth.linear;

import java.util.Arrays;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.linear.Matrices;

/** The sums of the even parts e and the odd parts o of steps, and of their products. Each step costs d² for d signals. */
final class StepMoments {
    /** So many steps are multiplied at once, and stay in the processor's cache. */
    static final int BATCH = 256;

    private final Parity parity;
    private final double[] even;
    private final double[] odd;
    private double[][] evenEven;
    private double[][] oddOdd;
    private double[][] oddEven;
    private double steps;

    StepMoments(Parity parity) {
        this.parity = parity;
        int size = parity.size();
        even = new double[size];
        odd = new double[size];
        evenEven = new double[size][size];
        oddOdd = new double[size][size];
        oddEven = new double[size][size];
    }

    /** Adds the steps between the means of {@code stride} frames. Frames left over are dropped from both ends. */
    void add(Chunk frames, int stride) {
        int count = frames.capacity() / stride - 1;
        for (int from = 0; from < count; from += BATCH) {
            int first = frames.capacity() % stride / 2 + from * stride;
            Parity.Split split = parity.split(frames, first, stride, Math.min(BATCH, count - from));
            double[][] evens = Matrices.transpose(split.even());
            double[][] odds = Matrices.transpose(split.odd());
            evenEven = Matrices.add(evenEven, 1, Matrices.multiply(evens, split.even()));
            oddOdd = Matrices.add(oddOdd, 1, Matrices.multiply(odds, split.odd()));
            oddEven = Matrices.add(oddEven, 1, Matrices.multiply(odds, split.even()));
            Arrays.setAll(even, i -> even[i] + Matrices.sum(evens[i]));
            Arrays.setAll(odd, i -> odd[i] + Matrices.sum(odds[i]));
            steps += split.even().length;
        }
    }

    /** Adds the steps of the other, and returns this. */
    StepMoments include(StepMoments other) {
        evenEven = Matrices.add(evenEven, 1, other.evenEven);
        oddOdd = Matrices.add(oddOdd, 1, other.oddOdd);
        oddEven = Matrices.add(oddEven, 1, other.oddEven);
        Arrays.setAll(even, i -> even[i] + other.even[i]);
        Arrays.setAll(odd, i -> odd[i] + other.odd[i]);
        steps += other.steps;
        return this;
    }

    Parity parity() {
        return parity;
    }

    double steps() {
        return steps;
    }

    double[] evenMean() {
        return Arrays.stream(even).map(sum -> sum / Math.max(1, steps)).toArray();
    }

    double[] oddMean() {
        return Arrays.stream(odd).map(sum -> sum / Math.max(1, steps)).toArray();
    }

    /** ⟨(e − centre)(e − centre)ᵀ⟩. */
    double[][] evenSquares(double[] centre) {
        double[] mean = evenMean();
        return entries((i, j) -> evenEven[i][j] / steps - mean[i] * centre[j] - centre[i] * (mean[j] - centre[j]));
    }

    /** ⟨o oᵀ⟩. */
    double[][] oddSquares() {
        return Matrices.scale(oddOdd, 1 / steps);
    }

    /**
     * ⟨o (e − centre)ᵀ⟩, which vanishes at equilibrium. Between signals of one parity its symmetric part is the change
     * of their product from end to end, which is noise and is left out.
     */
    double[][] currents(double[] centre) {
        double[][] raw = entries((i, j) -> (oddEven[i][j] - odd[i] * centre[j]) / Math.max(1, steps));
        return entries((i, j) -> parity.areAlike(i, j) ? (raw[i][j] - raw[j][i]) / 2 : raw[i][j]);
    }

    /** One entry of a matrix. */
    interface Entry {
        double at(int row, int column);
    }

    /** A matrix with a row and a column for each signal. */
    double[][] entries(Entry entry) {
        double[][] matrix = new double[even.length][even.length];
        for (int i = 0; i < matrix.length; i++) {
            int row = i;
            Arrays.setAll(matrix[row], column -> entry.at(row, column));
        }
        return matrix;
    }
}
