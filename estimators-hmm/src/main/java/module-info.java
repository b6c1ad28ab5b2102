import org.jspecify.annotations.NullMarked;
import org.timearrow.api.Estimator;
import org.timearrow.estimators.hmm.HmmBoundEstimator;
import org.timearrow.estimators.hmm.HmmEstimator;

/** Hidden Markov fits and the held-out bound with such a critic. */
@NullMarked
module org.timearrow.estimators.hmm {
    requires static org.jspecify;
    requires commons.math3;
    requires org.timearrow.api;
    requires org.timearrow.numerics;

    provides Estimator with
            HmmEstimator,
            HmmBoundEstimator;
}
