package org.timearrow.estimators.smooth;

import org.junit.jupiter.api.Nested;
import org.timearrow.api.Estimator;
import org.timearrow.api.Provider;
import org.timearrow.testkit.ArchitectureContract;
import org.timearrow.testkit.EstimatorContract;
import org.timearrow.testkit.Subject;

class SmoothContractTest {
    @Nested
    class Defaults extends EstimatorContract {
        @Override
        protected Subject<Estimator> subject() {
            return Subject.of(new SmoothBoundEstimator());
        }
    }

    @Nested
    class Architecture extends ArchitectureContract {
        @Override
        protected Class<? extends Provider> provider() {
            return SmoothBoundEstimator.class;
        }
    }
}
