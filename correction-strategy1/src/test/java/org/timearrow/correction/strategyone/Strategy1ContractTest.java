package org.timearrow.correction.strategyone;

import org.junit.jupiter.api.Nested;
import org.timearrow.api.Estimator;
import org.timearrow.api.Provider;
import org.timearrow.testkit.ArchitectureContract;
import org.timearrow.testkit.EstimatorContract;
import org.timearrow.testkit.Subject;

class Strategy1ContractTest {
    @Nested
    class Likelihood extends EstimatorContract {
        @Override
        protected Subject<Estimator> subject() {
            return Subject.of(new Strategy1Estimator());
        }
    }

    @Nested
    class Inverse extends EstimatorContract {
        @Override
        protected Subject<Estimator> subject() {
            return Subject.of(new Strategy1Estimator(), s -> s.with("method", "inverse"));
        }
    }

    @Nested
    class Architecture extends ArchitectureContract {
        @Override
        protected Class<? extends Provider> provider() {
            return Strategy1Estimator.class;
        }
    }
}
