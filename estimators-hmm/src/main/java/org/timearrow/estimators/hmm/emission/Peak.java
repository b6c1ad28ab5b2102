package org.timearrow.estimators.hmm.emission;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.timearrow.estimators.hmm.kernel.Score;
import org.timearrow.numerics.linear.Matrices;

/**
 * The distribution of the signal over the bins, for a frame within one state or with jumps.
 *
 * @param parameters the indices in the model of the parameters that it depends on
 * @param slopes the derivative of each probability by each of them
 */
record Peak(double[] probabilities, int[] parameters, double[][] slopes) {
    /** The most that outliers may make up of a state, lest they stand in for another one. */
    private static final double MOST_OUTLIERS = 0.1;

    /** Frames with a jump are too few to fit a share of outliers of their own. */
    private static final double JUMP_OUTLIERS = 1e-4;

    /** Levels closer than this many widths are moved apart, so that the formula for a jump does not cancel. */
    private static final double LEAST_JUMP = 0.01;

    private static final double HEIGHT = 1 / Math.sqrt(2 * Math.PI);
    private static final double REACH = 8;
    private static final int NODES_PER_UNIT = 128;
    private static final double[] NORMAL = IntStream.rangeClosed(0, (int) (2 * REACH * NODES_PER_UNIT))
            .mapToDouble(k -> Erf.erfc((REACH - (double) k / NODES_PER_UNIT) / Math.sqrt(2)) / 2)
            .toArray();
    private static final double[] DENSITY = IntStream.range(0, NORMAL.length)
            .mapToDouble(k -> density((double) k / NODES_PER_UNIT - REACH))
            .toArray();

    /** A Gaussian, and outliers that fall in any bin. The state's level, log width and outlier logit begin {@code at}. */
    static Peak ofState(double[] edges, double[] model, int at) {
        double width = Math.exp(model[at + 1]);
        double[][] cumulative = cumulative(3, edges);
        for (int k = 0; k < edges.length; k++) {
            double z = (edges[k] - model[at]) / width;
            double density = density(z);
            cumulative[0][k] = normal(z);
            cumulative[1][k] = -density / width;
            cumulative[2][k] = -density * z;
        }
        double logistic = 1 / (1 + Math.exp(-model[at + 2]));
        double outliers = MOST_OUTLIERS * logistic;
        double[] byOutliers = differences(cumulative[0], 1);
        Arrays.setAll(byOutliers, bin -> (1.0 / byOutliers.length - byOutliers[bin]) * outliers * (1 - logistic));
        return new Peak(mixed(cumulative[0], outliers), new int[] {at, at + 1, at + 2}, new double[][] {
            differences(cumulative[1], 1 - outliers), differences(cumulative[2], 1 - outliers), byOutliers
        });
    }

    /**
     * A value uniform between two mixtures of levels, plus noise of the mean width. One jump at a uniform moment of the
     * exposure gives this, between the levels themselves.
     *
     * @param at where the parameters of each state involved begin
     * @param one the weight of each of these states at one end
     * @param other their weights at the other end
     */
    static Peak between(double[] edges, double[] model, int[] at, double[] one, double[] other) {
        double[] levels = Arrays.stream(at).mapToDouble(index -> model[index]).toArray();
        double[] widths = Arrays.stream(at)
                .mapToDouble(index -> Math.exp(model[index + 1]) / at.length)
                .toArray();
        double[][] cumulative =
                blurred(edges, Matrices.dot(one, levels), Matrices.dot(other, levels), Matrices.sum(widths));
        double share = 1 - JUMP_OUTLIERS;
        double[] byOne = differences(cumulative[1], share);
        double[] byOther = differences(cumulative[2], share);
        int[] parameters = new int[2 * at.length];
        double[][] slopes = new double[2 * at.length][];
        for (int k = 0; k < at.length; k++) {
            parameters[2 * k] = at[k];
            slopes[2 * k] = Matrices.multiply(new double[] {one[k], other[k]}, new double[][] {byOne, byOther});
            parameters[2 * k + 1] = at[k] + 1;
            slopes[2 * k + 1] = differences(cumulative[3], share * widths[k]);
        }
        return new Peak(mixed(cumulative[0], JUMP_OUTLIERS), parameters, slopes);
    }

    /** The distribution function of uniform plus normal, and its derivatives by both ends and by the width. */
    private static double[][] blurred(double[] edges, double one, double other, double width) {
        double span = Math.copySign(Math.max(Math.abs(other - one), LEAST_JUMP * width), other - one);
        double from = (one + other - span) / 2;
        double[][] cumulative = cumulative(4, edges);
        for (int k = 0; k < edges.length; k++) {
            double a = (edges[k] - from) / width;
            double b = a - span / width;
            double belowA = normal(a);
            double belowB = normal(b);
            double densities = density(a) - density(b);
            // The integral of Φ(z) is z Φ(z) + φ(z).
            double below = a > REACH && b > REACH ? 1 : (a * belowA - b * belowB + densities) * width / span;
            cumulative[0][k] = below;
            cumulative[1][k] = (below - belowA) / span;
            cumulative[2][k] = (belowB - below) / span;
            cumulative[3][k] = densities / span;
        }
        return cumulative;
    }

    /** Adds the gradient, the information and the misfit that follow from the expected samples in each bin. */
    void score(double[] counts, Score score, double[] information) {
        double total = Matrices.sum(counts);
        for (int k = 0; k < parameters.length; k++) {
            double[] own = slopes[k];
            double gradient = 0;
            double expected = 0;
            double observed = 0;
            for (int bin = 0; bin < counts.length; bin++) {
                double slope = own[bin] / probabilities[bin];
                gradient += counts[bin] * slope;
                observed += counts[bin] * slope * slope;
                expected += own[bin] * slope;
            }
            score.gradient[parameters[k]] += gradient;
            information[parameters[k]] += Math.max(total * expected, observed);
        }
        double misfit = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            double expected = total * probabilities[bin];
            // Chance alone gains about 1/2 in each bin that is in use.
            misfit -= expected > 0.5 ? 0.5 : expected;
            misfit += counts[bin] > 1e-3 ? counts[bin] * Math.log(counts[bin] / expected) : 0;
        }
        score.misfit += Math.max(0, misfit);
    }

    /** Rows for a distribution function and its derivatives at each edge, and at infinity. */
    private static double[][] cumulative(int rows, double[] edges) {
        double[][] cumulative = new double[rows][edges.length + 1];
        cumulative[0][edges.length] = 1;
        return cumulative;
    }

    private static double[] differences(double[] cumulative, double factor) {
        double[] result = new double[cumulative.length];
        for (int bin = 0; bin < result.length; bin++) {
            result[bin] = (cumulative[bin] - (bin == 0 ? 0 : cumulative[bin - 1])) * factor;
        }
        return result;
    }

    private static double[] mixed(double[] cumulative, double outliers) {
        double[] result = differences(cumulative, 1 - outliers);
        double floor = outliers / result.length;
        for (int bin = 0; bin < result.length; bin++) {
            result[bin] = (result[bin] < 0 ? 0 : result[bin]) + floor;
        }
        return result;
    }

    private static double density(double z) {
        return Math.abs(z) > REACH ? 0 : Math.exp(-z * z / 2) * HEIGHT;
    }

    /** The normal distribution function to 1e-11, by cubic Hermite interpolation: the library's series is too slow. */
    private static double normal(double z) {
        double position = (z + REACH) * NODES_PER_UNIT;
        if (!(position > 0 && position < NORMAL.length - 1)) {
            return z > 0 ? 1 : 0;
        }
        int k = (int) position;
        double t = position - k;
        double rise = NORMAL[k + 1] - NORMAL[k];
        double left = DENSITY[k] / NODES_PER_UNIT - rise;
        double right = DENSITY[k + 1] / NODES_PER_UNIT - rise;
        return NORMAL[k] + t * rise + t * (1 - t) * ((1 - t) * left - t * right);
    }
}
