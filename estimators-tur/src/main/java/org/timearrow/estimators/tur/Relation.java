package org.timearrow.estimators.tur;

import java.util.List;
import org.timearrow.api.estimate.Estimate;

/**
 * A form of the relation. With x = 2 mean² / variance rate, σ ≥ x in continuous time (Barato and Seifert), and
 * σ ≥ ln(1 + x step) / step for a chain that moves in steps (Proesmans and Van den Broeck).
 *
 * @param step the time of one step, or 0
 * @param warnings what the user should know about the choice
 */
record Relation(double step, List<String> warnings) {
    static final Relation CONTINUOUS = new Relation(0, List.of());

    /** The bound, from 2 mean² / variance rate. */
    double bound(double precision) {
        return step == 0 ? precision : Math.log1p(precision * step) / step;
    }

    /** The derivative of {@link #bound}. */
    double slope(double precision) {
        return 1 / (1 + precision * step);
    }

    Estimate.Builder estimate(IntegratedCurrent current, Cumulants cumulants) {
        Estimate.Builder estimate = Estimate.of(bound(cumulants.precision()))
                .detail("mean_current", cumulants.mean())
                .detail("variance_rate", cumulants.variance())
                .detail("form", step == 0 ? "continuous" : "discrete");
        current.describe(estimate);
        warnings.forEach(estimate::warning);
        return estimate;
    }
}
