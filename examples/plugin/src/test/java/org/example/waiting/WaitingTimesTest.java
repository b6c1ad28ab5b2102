package org.example.waiting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.testkit.EstimatorContract;
import org.timearrow.testkit.Subject;

/** Inherits the contract of an estimator, and adds what is special to this one. */
class WaitingTimesTest extends EstimatorContract {
    private static final int DWELLS = 200_000;

    @Override
    protected Subject<Estimator> subject() {
        return Subject.of(new WaitingTimes());
    }

    @Test
    void recoversWhatAWindowHoldsOfAMarkovRing() {
        RandomGenerator random = new SplittableRandom(1);
        int[] states = new int[DWELLS];
        for (int i = 1; i < DWELLS; i++) {
            states[i] = (states[i - 1] + (random.nextDouble() < 2.0 / 3 ? 1 : 2)) % 3;
        }
        double[] times = DoubleStream.generate(() -> random.nextExponential() / 3)
                .limit(DWELLS)
                .toArray();
        // σ = (forward − backward) ln(forward / backward), at the rates that this very path shows.
        long steps = IntStream.range(1, DWELLS)
                .filter(i -> states[i] == (states[i - 1] + 1) % 3)
                .count();
        double time = Arrays.stream(times).sum();
        double forward = (double) steps / time;
        double backward = (double) (DWELLS - 1 - steps) / time;
        assertNear((forward - backward) * Math.log(forward / backward), estimate(states, times));
    }

    /** Symbols 0 and 2 are joined only through 1, so no current flows; but the way up is faster than the way down. */
    @Test
    void seesWhatOnlyTheTimesShow() {
        RandomGenerator random = new SplittableRandom(1);
        int[] states =
                IntStream.range(0, DWELLS).map(i -> i % 2 == 1 ? 1 : i % 4).toArray();
        double[] times = new double[DWELLS];
        Arrays.setAll(times, i -> i % 2 == 0 ? 1 : random.nextDouble() < (i % 4 == 1 ? 0.75 : 0.25) ? 0.4 : 1.6);
        // A window holds 3 passages through 1. Each adds ±(ln 3) / 2 to f, at odds of 3 to 1, so ⟨exp(−f)⟩ = (√3 / 2)³.
        double score = 3 * Math.log(3) / 4 + 1 - Math.pow(Math.sqrt(3) / 2, 3);
        Estimate estimate = estimate(states, times);
        double error = estimate.standardError().orElseThrow();
        assertTrue(error < 0.03 * Math.log(3) / 8, estimate.toString());
        // The window covers 9 dwells of mean length 1.
        assertEquals(score / 9, estimate.value().orElseThrow(), 4 * error);
    }

    private static Estimate estimate(int[] states, double[] times) {
        Estimator estimator = new WaitingTimes();
        Recording recording = Recording.of(
                Layout.builder(Kind.DWELLS).symbols(3).build(),
                List.of(Trace.of("dwells", Chunk.ofEvents(states, times))));
        return estimator.estimate(recording, Settings.of(estimator), EstimationContext.of(1));
    }

    /** A window of 8 dwells holds 6 passages and covers 9 jumps. Its critic is exact only if the passages are independent. */
    private static void assertNear(double whole, Estimate estimate) {
        double value = estimate.value().orElseThrow();
        double error = estimate.standardError().orElseThrow();
        assertTrue(error < 0.03 * whole, estimate.toString());
        assertEquals(whole * 6 / 9, value, 0.05 * whole + 4 * error);
    }
}
