package org.timearrow.estimators.markov;

import org.junit.jupiter.api.Nested;
import org.timearrow.api.Estimator;
import org.timearrow.estimators.markov.bound.HeldOutEstimator;
import org.timearrow.estimators.markov.counting.MarkovEstimator;
import org.timearrow.testkit.EstimatorContract;
import org.timearrow.testkit.Subject;

class ContractsTest {
    @Nested
    class Markov extends EstimatorContract {
        @Override
        protected Subject<Estimator> subject() {
            return Subject.of(new MarkovEstimator());
        }
    }

    @Nested
    class HeldOut extends EstimatorContract {
        @Override
        protected Subject<Estimator> subject() {
            return Subject.of(new HeldOutEstimator());
        }
    }
}
