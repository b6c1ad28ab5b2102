package org.timearrow.estimators.markov.counting;

import java.util.Arrays;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.process.GaussianLaw;
import org.timearrow.api.process.LinearDiffusion;
import org.timearrow.numerics.linear.GaussianStep;
import org.timearrow.numerics.linear.Matrices;

/** The exact law of a window of increments of a filmed linear diffusion. */
final class ExactIncrements {
    private final int axes;
    private final int size;

    /** The joint mean and covariance of the hidden position, followed by the frames. */
    private double[] mean;

    private double[][] covariance;

    private ExactIncrements(LinearDiffusion equation, int frames) {
        axes = equation.velocity().size();
        size = axes * (frames + 1);
        mean = new double[size];
        covariance = new double[size][size];
        double[][] drift = equation.drift().toArray();
        if (Matrices.norm(drift) > 0) {
            double[] centre = Matrices.solve(
                    drift, equation.velocity().stream().mapToDouble(v -> -v).toArray());
            double[][] spread = GaussianStep.stationaryCovariance(equation);
            for (int i = 0; i < axes; i++) {
                mean[i] = centre[i];
                System.arraycopy(spread[i], 0, covariance[i], 0, axes);
            }
        }
    }

    static Estimate estimate(GaussianLaw law, int order) {
        try {
            double divergence = new ExactIncrements(law.equation(), order + 1)
                    .film(law, order)
                    .divergence();
            return Double.isFinite(divergence)
                    ? Estimate.of(divergence / law.layout().timeCovered(order + 1L))
                            .detail("order", order)
                            .build()
                    : Estimate.notApplicable("The diffusion is too weak beside the drift to compute the value.");
        } catch (SingularMatrixException e) {
            return Estimate.notApplicable("The diffusion must be free, or trapped in every direction.");
        }
    }

    private GaussianWindow film(GaussianLaw law, int order) {
        double exposure = law.layout().exposure();
        GaussianStep dark = GaussianStep.of(law.equation(), law.layout().interval() - exposure);
        GaussianStep exposed = GaussianStep.of(law.equation(), exposure);
        for (int frame = 1; frame <= order + 1; frame++) {
            advance(dark, frame * axes, 0);
            if (exposure > 0) {
                advance(exposed, frame * axes, exposure);
            }
            for (int i = frame * axes; i < (frame + 1) * axes; i++) {
                covariance[i][i] += law.noise() * law.noise();
            }
        }
        double[][] differences = new double[order * axes][size];
        for (int i = 0; i < differences.length; i++) {
            differences[i][axes + i] = -1;
            differences[i][2 * axes + i] = 1;
        }
        transform(differences);
        return new GaussianWindow(mean, covariance, axes);
    }

    /** Takes a step, and writes to the frame at the slot the mean position over the exposure, or else the last one. */
    private void advance(GaussianStep step, int slot, double exposure) {
        double[][] fromStep = new double[size][2 * axes + 1];
        double[][] kept = Matrices.identity(size);
        double[][] toStep = new double[2 * axes + 1][size];
        for (int i = 0; i < axes; i++) {
            toStep[i][i] = 1;
            kept[i][i] = 0;
            kept[slot + i][slot + i] = 0;
            fromStep[i][i] = 1;
            fromStep[slot + i][exposure > 0 ? axes + i : i] = exposure > 0 ? 1 / exposure : 1;
        }
        double[][] moved = Matrices.multiply(fromStep, step.mean());
        transform(Matrices.add(kept, 1, Matrices.multiply(moved, toStep)));
        Arrays.setAll(mean, i -> mean[i] + moved[i][2 * axes]);
        covariance = Matrices.add(covariance, 1, sandwich(fromStep, step.covariance()));
    }

    private void transform(double[][] map) {
        mean = Matrices.multiply(map, mean);
        covariance = sandwich(map, covariance);
    }

    private static double[][] sandwich(double[][] map, double[][] symmetric) {
        return Matrices.multiply(map, Matrices.transpose(Matrices.multiply(map, symmetric)));
    }
}
