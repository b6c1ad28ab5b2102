import org.jspecify.annotations.NullMarked;

/** The held-out bound for smooth signals, positions, angles and vectors, and the heat under a known force. */
@NullMarked
module org.timearrow.estimators.smooth {
    requires static org.jspecify;
    requires org.timearrow.api;
    requires org.timearrow.numerics;
    requires commons.math3;

    provides org.timearrow.api.Estimator with
            org.timearrow.estimators.smooth.SmoothBoundEstimator,
            org.timearrow.estimators.smooth.heat.HeatEstimator;
}
