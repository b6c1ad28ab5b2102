package org.timearrow.runner.power;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Value;
import org.timearrow.report.content.PlanContent;

class PowerStudyTest {
    private static PlanContent.Chance chance(int traces, double interval, int found) {
        return new PlanContent.Chance(Value.Mapping.EMPTY, traces, interval, 20, found, 0);
    }

    @Test
    void theIntervalIsWilsons() {
        assertEquals(0.5840, chance(1, 1, 16).low(), 1e-4);
        assertEquals(0.9193, chance(1, 1, 16).high(), 1e-4);
        assertEquals(0, chance(1, 1, 0).low());
        assertEquals(0.1611, chance(1, 1, 0).high(), 1e-4);
    }

    @Test
    void aLuckyShareIsNoAdvice() {
        assertEquals(
                List.of(
                        "Detection four times in five at dt = 0.1 s is reached with 40 traces.",
                        "Detection four times in five at dt = 0.2 s takes more than 20 traces."),
                PowerStudy.advice(List.of(
                        chance(10, 0.1, 17),
                        chance(20, 0.1, 15),
                        chance(40, 0.1, 16),
                        chance(80, 0.1, 20),
                        chance(10, 0.2, 3),
                        chance(20, 0.2, 9))));
    }
}
