import org.jspecify.annotations.NullMarked;

/** Recovery of the generator through a known error matrix. */
@NullMarked
module org.timearrow.correction.strategyone {
    requires static org.jspecify;
    requires commons.math3;
    requires org.timearrow.api;
    requires org.timearrow.numerics;

    provides org.timearrow.api.Estimator with
            org.timearrow.correction.strategyone.Strategy1Estimator;
}
