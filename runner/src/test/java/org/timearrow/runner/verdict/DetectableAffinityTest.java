package org.timearrow.runner.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Value;
import org.timearrow.report.content.Details;
import org.timearrow.runner.result.DrivenCycle;

class DetectableAffinityTest {
    @Test
    void oneCycleNeedsTheSumOfTwoQuantiles() {
        assertEquals(2.5758 + 0.8416, DetectableAffinity.errorsNeeded(1, 100_000, 0.01), 1e-3);
        // Student's t with 10 degrees of freedom.
        assertEquals(3.1693 + 0.8416, DetectableAffinity.errorsNeeded(1, 11, 0.01), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.4, 2})
    void anEvenRingLosesInformationAsItsClosedFormSays(double interval) {
        Value cycle = Value.Mapping.EMPTY
                .with("states", Value.of(new double[] {0, 1, 2}))
                .with("flux", 0)
                .with("flux_stderr", 1)
                .with("affinity", 0)
                .with("affinity_stderr", 1);
        DrivenCycle ring = DrivenCycle.bestKnown(new Details(Value.Mapping.EMPTY
                        .with("rates", Value.of(new double[][] {{0, 1, 1}, {1, 0, 1}, {1, 1, 0}}))
                        .with("cycles", Value.of(List.of(cycle)))))
                .orElseThrow();
        // Three edges with a traffic of 2/3 each; correlations decay at the rate 3.
        double decay = 3 * interval;
        assertEquals(4.5, DetectableAffinity.information(ring, 0), 1e-3);
        assertEquals(
                4.5 * decay * Math.exp(-2 * decay) / -Math.expm1(-decay),
                DetectableAffinity.information(ring, interval),
                1e-4);
    }
}
