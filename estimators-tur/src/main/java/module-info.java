import org.jspecify.annotations.NullMarked;

/** The thermodynamic uncertainty relation. */
@NullMarked
module org.timearrow.estimators.tur {
    requires static org.jspecify;
    requires commons.math3;
    requires org.timearrow.api;
    requires org.timearrow.numerics;

    provides org.timearrow.api.Estimator with
            org.timearrow.estimators.tur.TurEstimator;
}
