package org.timearrow.estimators.hmm.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Status;
import org.timearrow.estimators.hmm.Cases;
import org.timearrow.estimators.hmm.HmmBoundEstimator;
import org.timearrow.estimators.hmm.HmmEstimator;
import org.timearrow.fixtures.Experiment;

class HmmBoundEstimatorTest {
    private static void assertBounds(double truth, double leastShare, Estimate estimate) {
        assertEquals(Status.OK, estimate.status(), estimate::toString);
        assertTrue(estimate.low().orElseThrow() < truth, estimate::toString);
        assertTrue(estimate.high().orElseThrow() > leastShare * truth, estimate::toString);
        assertTrue(estimate.pValue().orElseThrow() < 1e-3, estimate::toString);
    }

    @Test
    void reachesHalfOfThePhotonMotor() {
        Experiment motor = Cases.ring(3, 2, 1)
                .sampler("photons", s -> s.with("rate", 100))
                .noise("ring", s -> s.with("epsilon", 0.1));
        Estimate estimate =
                Cases.run(new HmmBoundEstimator(), motor.recording(500_000, 1, 2), s -> s.with("states", 3));
        // The colour sequence itself holds 59 % of the entropy production.
        assertBounds(0.59 * Math.log(2), 0.5 / 0.59, estimate);
    }

    @ParameterizedTest
    @ValueSource(strings = {"symbols", "camera", "shutter", "photons"})
    void detectsADrivenRingAndStaysUnderTheTruth(String instrument) {
        Experiment motor = Cases.motor(instrument, 4);
        assertBounds(motor.truth(), 0.1, Cases.bound(motor.stored(250, 80, 1)));
    }

    @Test
    void isTightOnDwellsWithoutOvershooting() {
        assertBounds(Math.log(2), 0.7, Cases.bound(Cases.small("dwells", 10_000)));
    }

    @Test
    void survivesAWrongNumberOfStates() {
        Experiment ring = Cases.ring(5, 4, 1).sampler("strobe", s -> s.with("interval", 0.1));
        assertBounds(
                ring.truth(),
                0.05,
                Cases.run(new HmmBoundEstimator(), ring.stored(20_000, 1, 1), s -> s.with("states", 3)));
    }

    @Test
    void rarelyRaisesAFalseAlarm() {
        int alarms = 0;
        for (int seed = 0; seed < 36; seed++) {
            String instrument = List.of("symbols", "camera", "photons").get(seed % 3);
            Estimate estimate = Cases.run(
                    new HmmBoundEstimator(),
                    Cases.motor(instrument, 1).stored(3000, 1, seed),
                    s -> s.with("states", 3));
            alarms += estimate.pValue().orElseThrow() < 0.05 ? 1 : 0;
        }
        // At most 1.8 are due, with a standard deviation of 1.3.
        assertTrue(alarms <= 5, alarms + " false alarms");
    }

    @Test
    void photonsInOneTickDoNotBuyExtraStates() {
        Recording recording = Cases.motor("photons", 1).stored(5000, 1, 1);
        Chunk photons = Cases.samples(recording);
        Arrays.setAll(photons.times(), t -> Math.floor(photons.times()[t] * 500) / 500);
        Estimate estimate = Cases.bound(Cases.of(recording.layout(), photons));
        assertTrue(
                Arrays.stream(Cases.detail(estimate, "states")).allMatch(states -> states <= 4),
                estimate.details()::toString);
        assertTrue(estimate.low().orElseThrow() <= 0, estimate::toString);
    }

    @Test
    void neitherThreadsNorAKnownErrorMatrixChangeAResult() throws Exception {
        Experiment motor = Cases.motor("photons", 2);
        Recording recording = motor.recording(70_000, 1, 1);
        for (Estimator estimator : List.of(new HmmEstimator(), new HmmBoundEstimator())) {
            Settings settings = Settings.of(estimator).with("states", 3);
            Estimate one = inPool(1, () -> estimator.estimate(recording, settings, EstimationContext.of(1)));
            Estimate three = inPool(3, () -> estimator.estimate(recording, settings, motor.context(1)));
            assertEquals(one.toString(), three.toString());
            assertEquals(one.details(), three.details());
        }
    }

    private static Estimate inPool(int threads, Callable<Estimate> task) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(task).get();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void saysWhenThereIsNothingToScore() {
        Layout states = Layout.builder(Kind.STATES).symbols(3).build();
        Cases.assertSays(Cases.bound(Cases.of(states)), Status.NOT_APPLICABLE, "too little");
        Cases.assertSays(Cases.bound(Cases.motor("camera", 2).stored(1, 500, 1)), Status.NOT_APPLICABLE, "too little");
        int[] symbols = new int[5000];
        Cases.assertSays(Cases.bound(Cases.of(states, Chunk.ofSymbols(symbols))), Status.NOT_APPLICABLE, "has none");
        Arrays.fill(symbols, 1000, 2000, 1);
        Cases.assertSays(Cases.bound(Cases.of(states, Chunk.ofSymbols(symbols))), Status.NOT_APPLICABLE, "has 2");
    }
}
