import org.jspecify.annotations.NullMarked;

/** The order-k estimator and the held-out bound on word counts. */
@NullMarked
module org.timearrow.estimators.markov {
    requires static org.jspecify;
    requires org.timearrow.api;
    requires org.timearrow.numerics;
    requires commons.math3;

    provides org.timearrow.api.Estimator with
            org.timearrow.estimators.markov.counting.MarkovEstimator,
            org.timearrow.estimators.markov.bound.HeldOutEstimator;
}
