package org.example.waiting;

import org.timearrow.api.Provider;
import org.timearrow.testkit.ArchitectureContract;

class ArchitectureTest extends ArchitectureContract {
    @Override
    protected Class<? extends Provider> provider() {
        return WaitingTimes.class;
    }
}
