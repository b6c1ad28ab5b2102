package org.timearrow.runner.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.runner.Result;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.Verdict.Finding;

class JudgementTest {
    private static final double Z_975 = 1.959964;

    private record Answer(
            Guarantee guarantee,
            Estimate estimate,
            Value.Mapping cell,
            int replicate,
            String estimator,
            String label,
            String unit,
            OptionalDouble truth)
            implements Result {}

    private static Result answer(Guarantee guarantee, Estimate estimate) {
        return new Answer(guarantee, estimate, Value.Mapping.EMPTY, 0, "id", "label", "kB/s", OptionalDouble.empty());
    }

    private static Estimate.Builder estimate(double value, double p) {
        return Estimate.of(value)
                .interval(value - 0.1 * Z_975, value + 0.1 * Z_975)
                .pValue(p);
    }

    private static Verdict judge(List<String> obstacles, Estimate... bounds) {
        return Judgement.of(
                Arrays.stream(bounds)
                        .map(bound -> answer(Guarantee.LOWER_BOUND, bound))
                        .toList(),
                0.01,
                obstacles,
                List.of());
    }

    @Test
    void oneBoundGivesItsOneSidedLimit() {
        Verdict verdict = judge(List.of(), estimate(1, 1e-5).build());
        assertEquals(Finding.IRREVERSIBLE, verdict.finding());
        assertEquals(1 - 0.1644854, verdict.atLeast(), 1e-6);
        assertTrue(verdict.sentence().contains("at least 0.835 kB/s"), "rounded down: " + verdict.sentence());
    }

    @Test
    void tryingSeveralBoundsCostsEvidenceAndLimit() {
        Verdict strong =
                judge(List.of(), estimate(1, 1e-5).build(), estimate(0.1, 0.2).build());
        assertEquals(2e-5, strong.pValue().orElseThrow());
        assertEquals(1 - 0.1 * Z_975, strong.atLeast(), 1e-6);
        Verdict weak = judge(
                List.of(), estimate(0.25, 0.006).build(), estimate(0.1, 0.2).build());
        assertEquals(Finding.NOT_DETECTED, weak.finding());
        assertEquals(0, weak.atLeast());
    }

    @Test
    void otherGuaranteesNeverDecide() {
        Verdict verdict = Judgement.of(
                List.of(
                        answer(Guarantee.ASYMPTOTIC_BOUND, estimate(5, 0).build()),
                        answer(Guarantee.MODEL_DEPENDENT, estimate(5, 0).build())),
                0.01,
                List.of(),
                List.of());
        assertEquals(Finding.INCONCLUSIVE, verdict.finding());
        assertEquals(OptionalDouble.empty(), verdict.pValue());
    }

    @Test
    void anArrowThatMayNotBeTheMoleculesIsInconclusive() {
        Verdict drifting =
                judge(List.of("The signal drifts."), estimate(1, 1e-5).build());
        Verdict lonely = judge(
                List.of(),
                estimate(1, 1e-5).unreliable("It rests on one trace.").build(),
                estimate(0, 0.5).build());
        assertEquals(
                List.of(Finding.INCONCLUSIVE, Finding.INCONCLUSIVE), List.of(drifting.finding(), lonely.finding()));
        assertEquals(0, drifting.atLeast() + lonely.atLeast());
        assertTrue(drifting.sentence().endsWith("The signal drifts.")
                && lonely.sentence().endsWith("It rests on one trace."));
    }

    @Test
    void anObstacleAlsoForbidsSayingThatNothingWasDetected() {
        Verdict verdict = judge(List.of("The signal drifts."), estimate(0, 0.5).build());
        assertEquals(Finding.INCONCLUSIVE, verdict.finding());
        assertEquals("These data cannot tell. The signal drifts.", verdict.sentence());
    }

    @Test
    void noUsableBoundIsInconclusiveWithItsReason() {
        Verdict verdict = judge(List.of(), Estimate.notApplicable("Too short."));
        assertEquals(Finding.INCONCLUSIVE, verdict.finding());
        assertTrue(verdict.sentence().endsWith("Too short."));
    }
}
