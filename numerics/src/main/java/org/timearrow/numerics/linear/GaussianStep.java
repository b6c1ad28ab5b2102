package org.timearrow.numerics.linear;

import org.timearrow.api.process.LinearDiffusion;

/**
 * The exact step of a linear diffusion over a finite time, for the column z = (position, its integral over the step,
 * 1): afterwards z is Gaussian with mean {@code mean} × (position, 0, 1) and this covariance.
 *
 * @param mean carries z across the step
 * @param covariance what the noise adds during the step
 * @since 0.2
 */
public record GaussianStep(double[][] mean, double[][] covariance) {
    /** Van Loan's block exponential over a short time, then doubled up, which stays stable in a stiff trap. */
    public static GaussianStep of(LinearDiffusion equation, double duration) {
        int dimensions = equation.velocity().size();
        int size = 2 * dimensions + 1;
        double[][] drift = new double[size][size];
        double[][] noise = new double[size][size];
        for (int i = 0; i < dimensions; i++) {
            for (int j = 0; j < dimensions; j++) {
                drift[i][j] = equation.drift().get(i, j);
                noise[i][j] = 2 * equation.diffusivity().get(i, j);
            }
            drift[i][size - 1] = equation.velocity().get(i);
            drift[dimensions + i][i] = 1;
        }
        // Only the trap limits the step: the series in the other entries ends after a few terms.
        int halvings = Matrices.halvings(2 * Matrices.norm(equation.drift().toArray()) * duration);
        double step = Math.scalb(duration, -halvings);
        double[][] block = new double[2 * size][2 * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                block[i][j] = drift[i][j] * step;
                block[i][size + j] = noise[i][j] * step;
                block[size + i][size + j] = -drift[j][i] * step;
            }
        }
        double[][] exponential = Matrices.series(block, 24);
        double[][] mean = new double[size][size];
        double[][] corner = new double[size][size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(exponential[i], 0, mean[i], 0, size);
            System.arraycopy(exponential[i], size, corner[i], 0, size);
        }
        double[][] covariance = Matrices.multiply(corner, Matrices.transpose(mean));
        for (int i = 0; i < halvings; i++) {
            double[][] carried = Matrices.multiply(Matrices.multiply(mean, covariance), Matrices.transpose(mean));
            covariance = Matrices.add(covariance, 1, carried);
            mean = Matrices.multiply(mean, mean);
        }
        return new GaussianStep(mean, covariance);
    }

    /** The steady-state covariance C in a stable trap: drift C + C driftᵀ + 2 diffusivity = 0. */
    public static double[][] stationaryCovariance(LinearDiffusion equation) {
        int size = equation.velocity().size();
        double[][] system = new double[size * size][size * size];
        double[] source = new double[size * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                for (int k = 0; k < size; k++) {
                    system[i * size + j][k * size + j] += equation.drift().get(i, k);
                    system[i * size + j][i * size + k] += equation.drift().get(j, k);
                }
                source[i * size + j] = -2 * equation.diffusivity().get(i, j);
            }
        }
        double[] flat = Matrices.solve(system, source);
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(flat, i * size, covariance[i], 0, size);
        }
        return covariance;
    }
}
