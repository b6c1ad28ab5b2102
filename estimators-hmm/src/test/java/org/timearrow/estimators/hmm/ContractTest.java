package org.timearrow.estimators.hmm;

import org.junit.jupiter.api.Nested;
import org.timearrow.api.Estimator;
import org.timearrow.testkit.EstimatorContract;
import org.timearrow.testkit.Subject;

class ContractTest {
    @Nested
    class Fitted extends EstimatorContract {
        @Override
        protected Subject<Estimator> subject() {
            return Subject.of(new HmmEstimator(), s -> s.with("states", 3));
        }
    }

    @Nested
    class Bound extends EstimatorContract {
        @Override
        protected Subject<Estimator> subject() {
            return Subject.of(new HmmBoundEstimator(), s -> s.with("states", 3));
        }
    }
}
