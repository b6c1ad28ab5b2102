package org.timearrow.runner.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Value;
import org.timearrow.numerics.linear.Cycles;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.report.content.Details;

class DrivenCycleTest {
    private static DrivenCycle of(double[][] rates) {
        Value cycle = Value.Mapping.EMPTY
                .with("states", Value.of(new double[] {0, 1, 2}))
                .with("flux", 0.1)
                .with("flux_stderr", 0.1)
                .with("affinity", 1)
                .with("affinity_stderr", 1);
        return DrivenCycle.bestKnown(new Details(
                        Value.Mapping.EMPTY.with("rates", Value.of(rates)).with("cycles", Value.of(List.of(cycle)))))
                .orElseThrow();
    }

    @Test
    void anEvenRingGetsTheRatioOfItsRates() {
        DrivenCycle ring = of(new double[][] {{0, 1.5, 1.5}, {1.5, 0, 1.5}, {1.5, 1.5, 0}});
        assertArrayEquals(new double[] {0, 2, 1}, ring.rates(3 * Math.log(2))[0], 1e-9);
        assertEquals(3 * Math.log(2), ring.affinity(1.0 / 3), 1e-9);
        assertEquals(Double.POSITIVE_INFINITY, ring.affinity(1.01));
    }

    @Test
    void anyNetworkKeepsItsOccupanciesAndDwellTimes() {
        double[][] fitted = {{0, 3, 0.2, 0}, {1, 0, 0.7, 0}, {0.5, 2, 0, 4}, {0, 0, 0.3, 0}};
        double[][] driven = of(fitted).rates(2.5);
        assertEquals(2.5, Cycles.affinity(driven, new int[] {0, 1, 2}), 1e-9);
        assertArrayEquals(Generators.stationary(fitted), Generators.stationary(driven), 1e-12);
        for (int state = 0; state < fitted.length; state++) {
            assertEquals(Generators.escapeRate(fitted, state), Generators.escapeRate(driven, state), 1e-12);
        }
    }
}
