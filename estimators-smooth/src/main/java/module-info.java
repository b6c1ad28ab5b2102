import org.jspecify.annotations.NullMarked;

/** The held-out bound for smooth signals, positions and angles. */
@NullMarked
module org.timearrow.estimators.smooth {
    requires static org.jspecify;
    requires org.timearrow.api;
    requires org.timearrow.numerics;

    provides org.timearrow.api.Estimator with
            org.timearrow.estimators.smooth.SmoothBoundEstimator;
}
