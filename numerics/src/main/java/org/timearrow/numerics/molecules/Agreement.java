package org.timearrow.numerics.molecules;

import java.util.List;
import org.apache.commons.math3.special.Gamma;

/** Tests whether independent residuals agree within their groups, which they do if the groups truly differ. */
final class Agreement {
    private Agreement() {}

    /**
     * The sum of the products of all pairs within a group, over the root of the sum of their squares, needs no
     * variance and bears heavy tails. With k like groups it is distributed as (χ²(k) − k) / √(2k), or less skewed.
     */
    static double pValue(List<double[]> groups) {
        double products = 0;
        double variance = 0;
        double deviations = 0;
        for (double[] group : groups) {
            double sum = 0;
            double squares = 0;
            double own = 0;
            for (double residual : group) {
                products += residual * sum;
                own += residual * residual * squares;
                sum += residual;
                squares += residual * residual;
            }
            variance += own;
            deviations += Math.sqrt(own);
        }
        if (!(products > 0 && variance > 0 && Double.isFinite(variance))) {
            return 1;
        }
        double freedom = deviations * deviations / variance;
        return Gamma.regularizedGammaQ(freedom / 2, (freedom + products * Math.sqrt(2 * freedom / variance)) / 2);
    }
}
