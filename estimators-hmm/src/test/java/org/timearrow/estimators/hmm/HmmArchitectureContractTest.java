package org.timearrow.estimators.hmm;

import org.timearrow.api.Provider;
import org.timearrow.testkit.ArchitectureContract;

class HmmArchitectureContractTest extends ArchitectureContract {
    @Override
    protected Class<? extends Provider> provider() {
        return HmmEstimator.class;
    }
}
