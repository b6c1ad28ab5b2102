package org.timearrow.estimators.markov;

import org.junit.jupiter.api.Nested;
import org.timearrow.api.Estimator;
import org.timearrow.api.Provider;
import org.timearrow.estimators.markov.counting.MarkovEstimator;
import org.timearrow.testkit.ArchitectureContract;
import org.timearrow.testkit.EstimatorContract;
import org.timearrow.testkit.Subject;

class MarkovContractTest {
    @Nested
    class DistinctStates extends EstimatorContract {
        @Override
        protected Subject<Estimator> subject() {
            return Subject.of(new MarkovEstimator(), s -> s.with("order", 2).with("distinct", true));
        }
    }

    @Nested
    class Architecture extends ArchitectureContract {
        @Override
        protected Class<? extends Provider> provider() {
            return MarkovEstimator.class;
        }
    }
}
