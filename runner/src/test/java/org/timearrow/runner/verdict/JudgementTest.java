package org.timearrow.runner.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.runner.Result;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.Verdict.Finding;
import org.timearrow.runner.scale.TimeScale;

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

    private static final Layout FRAMES =
            Layout.builder(Kind.STATES).symbols(3).interval(0.1).build();

    private static Bounds<Result> bounds(boolean ownVoice, Estimate... estimates) {
        return new Bounds<>(
                Arrays.stream(estimates)
                        .map(bound -> answer(Guarantee.LOWER_BOUND, bound))
                        .toList(),
                result -> ownVoice);
    }

    private static Examination exam(
            double response, OptionalDouble ideal, OptionalDouble beyond, Optional<ControlCheck> control) {
        return new Examination(
                new Memory(response, Memory.Source.DECLARED, ""),
                ideal,
                beyond,
                Optional.of(new TimeScale(response)),
                response,
                List.of(),
                control,
                100,
                true);
    }

    private static Judgement.Circumstances facts(List<String> obstacles) {
        return new Judgement.Circumstances(FRAMES, obstacles, Optional.empty(), List.of());
    }

    /** Plug-ins without features, on an ideal instrument. */
    private static Verdict judge(List<String> obstacles, Estimate... estimates) {
        Examination exam = exam(0, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
        return Judgement.of(exam, bounds(true, estimates), bounds(true, estimates), List.of(), facts(obstacles), 0.01);
    }

    /** The sign test behind a filter, with a bound of 2 as recorded and of 1 beyond the response. */
    private static Verdict filtered(
            double beyond, Optional<ControlCheck> control, Judgement.Circumstances facts, Result... fits) {
        return Judgement.of(
                exam(0.3, OptionalDouble.of(1e-9), OptionalDouble.of(beyond), control),
                bounds(false, estimate(2, 1e-9).build()),
                bounds(false, estimate(1, 1e-9).build()),
                List.of(fits),
                facts,
                0.01);
    }

    @Test
    void theFindingAndTheLimitComeFromBeyondTheResponse() {
        Verdict slow = filtered(1e-3, Optional.empty(), facts(List.of()));
        assertEquals(1e-3, slow.pValue().orElseThrow());
        assertEquals(1 - 0.1644854, slow.atLeast(), 1e-6);
        Verdict fast = filtered(0.4, Optional.empty(), facts(List.of()));
        assertEquals(Finding.INCONCLUSIVE, fast.finding());
        assertTrue(fast.sentence().contains("instrument's own time scale, below 0.3 s"), fast.sentence());
        assertEquals(0, fast.atLeast());
        assertEquals(2 - 0.1644854, fast.atLeastIdeal(), 1e-6);
        assertEquals(slow.atLeastIdeal(), fast.atLeastIdeal());
    }

    @Test
    void aControlWithAnArrowLeavesTheFindingToTheExcess() {
        for (double excess : new double[] {1e-4, 0.3}) {
            ControlCheck control =
                    new ControlCheck(Finding.IRREVERSIBLE, excess, false, OptionalInt.empty(), List.of());
            Verdict verdict = filtered(1e-9, Optional.of(control), facts(List.of()));
            assertEquals(excess < 0.01 ? Finding.IRREVERSIBLE : Finding.INCONCLUSIVE, verdict.finding());
            assertEquals(excess, verdict.pValue().orElseThrow());
        }
    }

    @Test
    void aBoundThatDoesNotApplyGivesNoLimit() {
        Verdict verdict = filtered(
                1e-9,
                Optional.empty(),
                new Judgement.Circumstances(FRAMES, List.of(), Optional.of("It is dragged."), List.of()));
        assertEquals(Finding.IRREVERSIBLE, verdict.finding());
        assertEquals(0, verdict.atLeast() + verdict.atLeastIdeal());
        assertTrue(verdict.sentence().endsWith("It is dragged."));
    }

    @Test
    void aFindingAtUnevenTimesSaysWhatItAssumes() {
        Layout tracks = Layout.builder(Kind.POSITION)
                .channels(List.of("x", "y"))
                .interval(0.1)
                .uneven(true)
                .build();
        Judgement.Circumstances uneven = new Judgement.Circumstances(tracks, List.of(), Optional.empty(), List.of());
        assertTrue(filtered(1e-9, Optional.empty(), uneven).warnings().get(0).contains("localised more often"));
        assertEquals(List.of(), filtered(0.4, Optional.empty(), uneven).warnings());
    }

    @Test
    void oneSentenceSaysWhetherToBelieveAFitThatDisagrees() {
        Result driven = answer(Guarantee.MODEL_DEPENDENT, estimate(3, 1e-9).build());
        Result balanced = answer(Guarantee.MODEL_DEPENDENT, estimate(0, 1).build());
        assertTrue(filtered(0.4, Optional.empty(), facts(List.of()), driven)
                .warnings()
                .get(0)
                .contains("finds driving and the verdict does not; believe the verdict"));
        assertTrue(filtered(1e-9, Optional.empty(), facts(List.of()), balanced)
                .warnings()
                .get(0)
                .contains("finds less driving"));
        assertEquals(
                List.of(),
                filtered(1e-9, Optional.empty(), facts(List.of()), driven).warnings());
    }

    @Test
    void aBoundThatKnowsNoResponseIsShrunkAsForOneStep() {
        Recording smoothed = Recording.of(FRAMES.toBuilder().response(0.3).build(), List.of());
        Estimate shrunk =
                ShortestWindow.shrunk(estimate(2, 1e-3).build(), smoothed).build();
        assertEquals(0.5, shrunk.value().orElseThrow(), 1e-12);
        assertEquals((2 - 0.1 * Z_975) / 4, shrunk.low().orElseThrow(), 1e-12);
        assertEquals(1e-3, shrunk.pValue().orElseThrow());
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
                Examination.none(new Memory(0, Memory.Source.DECLARED, "")),
                bounds(true),
                bounds(true),
                List.of(answer(Guarantee.MODEL_DEPENDENT, estimate(5, 0).build())),
                facts(List.of()),
                0.01);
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
