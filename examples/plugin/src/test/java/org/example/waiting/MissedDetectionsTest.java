package org.example.waiting;

import org.timearrow.api.NoiseChannel;
import org.timearrow.testkit.NoiseChannelContract;
import org.timearrow.testkit.Subject;

class MissedDetectionsTest extends NoiseChannelContract {
    @Override
    protected Subject<NoiseChannel> subject() {
        return Subject.of(new MissedDetections(), settings -> settings.with("efficiency", 0.4));
    }
}
