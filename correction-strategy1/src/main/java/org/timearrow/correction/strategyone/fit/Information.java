package org.timearrow.correction.strategyone.fit;

import java.util.Arrays;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.numerics.linear.Matrices;

/** A Fisher information matrix. It is solved with a unit diagonal, because rates differ by orders of magnitude. */
final class Information {
    /** Gives a direction that the data says nothing about a huge variance instead of none. */
    static final double LEAST_DAMPING = 1e-13;

    private final double[][] entries;

    /** The dot products of the slopes. */
    Information(double[][] slopes) {
        entries = new double[slopes.length][slopes.length];
        for (int a = 0; a < slopes.length; a++) {
            for (int b = 0; b <= a; b++) {
                entries[a][b] = Matrices.dot(slopes[a], slopes[b]);
                entries[b][a] = entries[a][b];
            }
        }
    }

    double[] times(double[] change) {
        return Matrices.multiply(entries, change);
    }

    /** The covariance of the free parameters while the others are held; those have rows and columns of 0. */
    double[][] covariance(boolean[] free) {
        return solve(free, LEAST_DAMPING, Matrices.identity(entries.length));
    }

    /** The Levenberg–Marquardt step of the free parameters. */
    double[] step(boolean[] free, double damping, double[] gradient) {
        return Matrices.transpose(solve(free, damping, Matrices.transpose(new double[][] {gradient})))[0];
    }

    private double[][] solve(boolean[] free, double damping, double[][] right) {
        int size = entries.length;
        double[] scale = new double[size];
        Arrays.setAll(scale, a -> free[a] && entries[a][a] > 0 ? 1 / Math.sqrt(entries[a][a]) : 0);
        double[][] unit = new double[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                unit[a][b] = a == b ? 1 + damping : scale[a] * entries[a][b] * scale[b];
            }
        }
        return PairModel.weighted(scale, Matrices.solve(unit, PairModel.weighted(scale, right)));
    }
}
