package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.timearrow.api.Estimator;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Status;

/**
 * What every {@link Estimator} must do. Extend it in a JUnit test.
 *
 * <p>The estimator is given small seeded recordings of every kind, driven and at equilibrium. It may decline any of
 * them, but must answer one. Its answers must be reproducible, indifferent to chunks, threads and the unit of time, zero
 * at equilibrium, and under the truth if it claims a bound. Empty, constant and one-sample data must not break it, and
 * it must not join traces. A lower bound must find no arrow in traces that were each reversed at random. Passing shows the absence of gross faults; it does not calibrate an interval.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class EstimatorContract {
    private static final int TRACES = 32;
    private static final int LENGTH = 400;
    private static final int SHORT_LENGTH = 40;
    private static final int SHORT_RECORDINGS = 24;
    private static final double DRIVE = 1;
    /** The finite-data bias allowed to estimators that are no lower bound, as a share of the driven truth. */
    private static final double BIAS = 0.05;
    /** The leeway, as such a share, for a value that comes with no standard error. */
    private static final double SCATTER = 0.15;

    private static final double SMALLEST_P = 1e-4;

    private final List<Answer> answers = new ArrayList<>();

    private record Answer(Reference driven, Reference resting, Recording recording, Estimate estimate) {}

    /** For subclasses. */
    protected EstimatorContract() {}

    /** The estimator to test. */
    protected abstract Subject<Estimator> subject();

    @Test
    final void isDeclaredProperly() {
        subject().checkDeclaration();
        assertNotNull(subject().provider().guarantee(), "the guarantee");
        assertDoesNotThrow(() -> subject().provider().check(subject().settings()));
    }

    @Test
    final void answersSomeRecordingInFull() {
        List<Estimate> sound = answers().stream()
                .map(Answer::estimate)
                .filter(estimate -> estimate.status() == Status.OK)
                .toList();
        assertFalse(sound.isEmpty(), "no reference recording got the status ok");
        if (guarantee() == Guarantee.LOWER_BOUND) {
            assertTrue(
                    sound.stream()
                            .allMatch(each ->
                                    each.low().isPresent() && each.pValue().isPresent()),
                    "a verdict needs an interval and a p-value from a lower bound");
        }
    }

    @Test
    final void isReproducibleFromTheSeed() {
        // One instance serves every recording, as in a run, so state left by one shows in the next.
        Subject<Estimator> shared = subject();
        for (int run = 0; run < 2 && !answers().isEmpty(); run++) {
            Answer answer = answers().get(0);
            assertSame(answer, estimate(shared, answer.recording(), answer.driven(), 1), "when run again");
        }
    }

    @Test
    final void ignoresChunking() {
        for (Answer answer : oneOfEachKind()) {
            Layout layout = answer.recording().layout();
            List<Trace> traces = answer.recording().traces().stream()
                    .map(trace -> Samples.trickling(trace, layout))
                    .toList();
            assertSame(answer, estimate(Recording.of(layout, traces), answer.driven()), "in smaller chunks");
        }
    }

    @Test
    final void ignoresTheNumberOfThreads() {
        for (Answer answer : oneOfEachKind()) {
            assertSame(answer, estimate(subject(), answer.recording(), answer.driven(), 3), "on three threads");
        }
    }

    @Test
    final void rescalesWithTheUnitOfTime() {
        // A setting with a unit may be a time, which would have to change too.
        boolean unitFree = subject().provider().parameters().stream()
                .allMatch(each ->
                        each.unit().isEmpty() || subject().settings().find(each).isEmpty());
        for (Answer answer : oneOfEachKind()) {
            Estimate before = answer.estimate();
            if (unitFree
                    && before.status() == Status.OK
                    && !answer.recording().layout().discreteTime()) {
                double factor = 0x1p-20;
                Estimate after = estimate(AlteredRecordings.rescaled(answer.recording(), factor), answer.driven());
                assertEquals(
                        before.value().orElseThrow(),
                        after.value().orElse(Double.NaN) * factor,
                        0.01 * answer.driven().truth() + before.standardError().orElse(0),
                        answer.driven() + ", a million times faster: " + after);
            }
        }
    }

    @Test
    final void readsZeroAtEquilibrium() {
        for (Answer answer : answers()) {
            Reference resting = answer.resting();
            Estimate estimate = estimate(resting.recording(TRACES, LENGTH, 2), resting);
            assertFindsNothing(estimate, answer, resting.toString());
        }
    }

    @Test
    final void keepsAClaimedBoundUnderTheTruth() {
        for (Answer answer : answers()) {
            if (guarantee() != Guarantee.MODEL_DEPENDENT) {
                assertAtMost(
                        answer.driven().truth(),
                        answer.estimate(),
                        answer,
                        answer.driven().toString());
            }
        }
    }

    @Test
    final void keepsALowerBoundOnLittleData() {
        if (guarantee() != Guarantee.LOWER_BOUND || answers().isEmpty()) {
            return;
        }
        Reference resting = answers().get(0).resting();
        double[] values = IntStream.range(0, SHORT_RECORDINGS)
                .mapToObj(seed -> estimate(resting.recording(TRACES, SHORT_LENGTH, 100L + seed), resting))
                .mapToDouble(each -> each.status() == Status.OK ? each.value().orElseThrow() : 0)
                .toArray();
        Mean.of(values).assertAtMost(0, "the mean over short recordings of " + resting);
    }

    @Test
    final void keepsItsPromiseWithUnlimitedData() {
        Subject<Estimator> subject = subject();
        for (Reference reference : Stream.of(0.0, DRIVE)
                .flatMap(drive -> References.all(drive).stream())
                .filter(each -> each.law().isPresent())
                .toList()) {
            Estimate exact = assertDoesNotThrow(() ->
                    subject.provider().exact(reference.law().orElseThrow(), subject.settings(), reference.context()));
            if (exact.status() == Status.OK && (reference.truth() == 0 || guarantee() != Guarantee.MODEL_DEPENDENT)) {
                new Mean(exact.value().orElseThrow(), 0)
                        .assertAtMost(reference.truth() + 1e-6, "the exact value for " + reference);
            }
        }
    }

    @Test
    final void neverJoinsTraces() {
        for (Answer answer : oneOfEachKind()) {
            Recording cycle =
                    AlteredRecordings.cycleOfSingleSamples(answer.recording().layout());
            assertFindsNothing(
                    estimate(cycle, answer.resting()), answer, "traces of one sample each, " + cycle.layout());
        }
    }

    @Test
    final void favoursNoDirectionOfTime() {
        for (Answer answer : guarantee() == Guarantee.LOWER_BOUND ? oneOfEachKind() : List.<Answer>of()) {
            for (Recording recording : List.of(
                    AlteredRecordings.reversedAtRandom(answer.driven(), 1000, 14, 1),
                    AlteredRecordings.reversedAtRandom(answer.driven(), TRACES, LENGTH / 2, 2))) {
                Estimate estimate = estimate(recording, answer.resting());
                assertTrue(
                        estimate.status() != Status.OK || estimate.pValue().orElse(1) >= SMALLEST_P,
                        recording.traces().size() + " traces of " + recording.layout()
                                + ", each reversed at random, got " + estimate);
            }
        }
    }

    @Test
    final void survivesDegenerateData() {
        for (Reference reference : References.all(0)) {
            assertDoesNotThrow(() -> subject().provider().suits(reference.layout()));
            for (Recording recording : AlteredRecordings.degenerate(reference)) {
                Estimate estimate = estimate(recording, reference);
                assertTrue(
                        estimate.status() != Status.OK || estimate.pValue().orElse(1) >= SMALLEST_P,
                        "an arrow of time in empty or constant " + recording.layout() + ": " + estimate);
            }
        }
    }

    private Guarantee guarantee() {
        return subject().provider().guarantee();
    }

    /** The driven references that got a value. */
    private List<Answer> answers() {
        if (answers.isEmpty()) {
            List<Reference> driven = References.all(DRIVE);
            List<Reference> resting = References.all(0);
            answers.addAll(IntStream.range(0, driven.size())
                    .mapToObj(i -> {
                        Recording recording = driven.get(i).recording(TRACES, LENGTH, 1);
                        return new Answer(driven.get(i), resting.get(i), recording, estimate(recording, driven.get(i)));
                    })
                    .filter(answer -> answer.estimate().value().isPresent())
                    .toList());
        }
        return answers;
    }

    private List<Answer> oneOfEachKind() {
        Set<Kind> seen = EnumSet.noneOf(Kind.class);
        return answers().stream()
                .filter(answer -> seen.add(answer.recording().layout().kind()))
                .toList();
    }

    private Estimate estimate(Recording recording, Reference reference) {
        return estimate(subject(), recording, reference, 1);
    }

    private static Estimate estimate(
            Subject<Estimator> subject, Recording recording, Reference reference, int threads) {
        String what =
                recording.traces().size() + " traces with " + recording.samples() + " samples of " + reference.name();
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            // A FutureTask, unlike the pool's own tasks, is never run by the thread that waits for it.
            FutureTask<Estimate> task = new FutureTask<>(
                    () -> subject.provider().estimate(recording, subject.settings(), reference.context()));
            pool.execute(task);
            Estimate estimate = assertDoesNotThrow(() -> task.get(), what);
            assertNotNull(estimate, what);
            assertNotEquals(Status.FAILED, estimate.status(), what + ": " + estimate);
            return estimate;
        } finally {
            pool.shutdown();
        }
    }

    private static void assertSame(Answer answer, Estimate again, String circumstance) {
        String what = answer.driven() + ": " + answer.estimate() + " became " + again + " " + circumstance;
        assertEquals(answer.estimate().status(), again.status(), what);
        List<Function<Estimate, OptionalDouble>> numbers =
                List.of(Estimate::value, Estimate::standardError, Estimate::low, Estimate::high, Estimate::pValue);
        for (Function<Estimate, OptionalDouble> number : numbers) {
            assertEquals(number.apply(answer.estimate()), number.apply(again), what);
        }
    }

    private void assertFindsNothing(Estimate estimate, Answer answer, String what) {
        assertAtMost(0, estimate, answer, what);
        assertTrue(
                estimate.status() != Status.OK || estimate.pValue().orElse(1) >= SMALLEST_P,
                what + " is reversible, but got " + estimate);
    }

    private void assertAtMost(double truth, Estimate estimate, Answer answer, String what) {
        if (estimate.status() == Status.OK) {
            double share = (guarantee() == Guarantee.LOWER_BOUND ? 0 : BIAS)
                    + (estimate.standardError().isPresent() ? 0 : SCATTER);
            new Mean(estimate.value().orElseThrow(), estimate.standardError().orElse(0))
                    .assertAtMost(truth + share * answer.driven().truth(), what);
        }
    }
}
