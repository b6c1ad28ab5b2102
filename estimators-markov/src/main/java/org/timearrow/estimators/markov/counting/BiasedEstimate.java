package org.timearrow.estimators.markov.counting;

import org.timearrow.api.estimate.Estimate;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.text.Figures;

/** A plug-in divergence is a sum of squares near equilibrium, so noise alone lifts it above zero. */
final class BiasedEstimate {
    /** A bias beyond this share of the value is comparable to it. */
    private static final double TOLERATED_SHARE = 0.25;

    private BiasedEstimate() {}

    /** Starts an estimate whose interval reaches lower by the expected bias. */
    static Estimate.Builder of(double value, Jackknife error, double bias) {
        Estimate.Builder estimate = error.around(value).detail("bias", bias);
        if (error.isKnown()) {
            estimate.interval(value - bias - error.halfWidth(), value + error.halfWidth());
        }
        if (value > 0 && bias > TOLERATED_SHARE * value) {
            estimate.unreliable("Noise alone adds about " + Figures.number(bias) + " to this value of "
                    + Figures.number(value) + ", so it is no evidence of irreversibility; held-out has no such bias.");
        }
        return estimate;
    }
}
