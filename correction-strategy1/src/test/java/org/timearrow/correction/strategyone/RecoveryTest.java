package org.timearrow.correction.strategyone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.timearrow.correction.strategyone.Cases.DEFAULTS;
import static org.timearrow.correction.strategyone.Cases.MOTOR;
import static org.timearrow.correction.strategyone.Cases.NETWORK;
import static org.timearrow.correction.strategyone.Cases.RING;
import static org.timearrow.correction.strategyone.Cases.STRATEGY;
import static org.timearrow.correction.strategyone.Cases.assertRecovers;
import static org.timearrow.correction.strategyone.Cases.assertSays;
import static org.timearrow.correction.strategyone.Cases.covers;
import static org.timearrow.correction.strategyone.Cases.detail;
import static org.timearrow.correction.strategyone.Cases.items;
import static org.timearrow.correction.strategyone.Cases.matrix;
import static org.timearrow.correction.strategyone.Cases.network;
import static org.timearrow.correction.strategyone.Cases.number;
import static org.timearrow.correction.strategyone.Cases.run;
import static org.timearrow.correction.strategyone.Cases.strobed;
import static org.timearrow.correction.strategyone.Cases.vector;
import static org.timearrow.correction.strategyone.Cases.walk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Matrix;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.fixtures.Experiment;

class RecoveryTest {
    @ParameterizedTest
    @CsvSource({"0.01, 0.1", "0.5, 0", "2, 0.1"})
    void findsTheRingAndItsEntropyProduction(double dwells, double epsilon) {
        Experiment experiment = strobed(RING, dwells, epsilon);
        Estimate estimate = run(experiment, (long) Math.max(3e5, 1e5 / dwells), 1, DEFAULTS);
        assertRecovers(experiment.truth(), estimate);
        assertEquals(20, items(detail(estimate, "edges")).size());
        assertTrue(estimate.standardError().orElseThrow() < 0.02 * experiment.truth(), estimate.toString());
    }

    @Test
    void givenEdgesReachThreeDwells() {
        Experiment experiment = strobed(RING, 3, 0.1);
        assertRecovers(experiment.truth(), run(experiment, 300_000, 2, DEFAULTS.with("edges", "ring")));
    }

    @Test
    void recoversEveryRateOfTheNetwork() {
        Experiment experiment = strobed(NETWORK, 0.3, 0.05);
        Estimate estimate = run(experiment, 3_000_000, 3, DEFAULTS);
        assertRecovers(experiment.truth(), estimate);
        assertRates(experiment, estimate);
    }

    private static void assertRates(Experiment experiment, Estimate estimate) {
        Matrix truth = ((HiddenMarkovLaw) experiment.law()).chain().generator();
        double[][] rates = matrix(detail(estimate, "rates"));
        double[][] errors = matrix(detail(estimate, "rate_errors"));
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j < rates.length; j++) {
                assertEquals(truth.get(i, j), rates[i][j], 4.5 * errors[i][j]);
            }
        }
    }

    @Test
    void theInverseReportsItsNegativeRates() {
        Experiment experiment = strobed(RING, 0.5, 0.05);
        Estimate estimate = run(experiment, 1_000_000, 4, DEFAULTS.with("method", "inverse"));
        assertRecovers(experiment.truth(), estimate);
        assertSays(Status.OK, "negative rates", estimate);
        // Half of the 340 absent rates, give or take.
        assertEquals(170, number(detail(estimate, "negative_rates")), 50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"likelihood", "inverse"})
    void recoversRatesAndBrightnessFromBursts(String method) {
        double[] brightness = {30, 60, 120};
        Experiment experiment =
                MOTOR.sampler("photons", s -> s.with("rate", brightness)).noise("ring", s -> s.with("epsilon", 0.1));
        Estimate estimate = STRATEGY.estimate(
                experiment.recording(5000, 200, 5), DEFAULTS.with("method", method), experiment.context(5));
        assertRecovers(Math.log(2), estimate);
        assertRates(experiment, estimate);
        assertArrayEquals(brightness, vector(detail(estimate, "photon_rates")), 1.5);
    }

    @Test
    void intervalsCoverTheWalk() {
        Experiment walk = walk(0.6, 0.05);
        List<Estimate> estimates = IntStream.range(0, 200)
                .mapToObj(seed -> run(walk, 100_000, seed, DEFAULTS))
                .toList();
        assertTrue(estimates.stream()
                        .filter(estimate -> covers(estimate, walk.truth()))
                        .count()
                >= 180);
        double mean = estimates.stream()
                .mapToDouble(e -> e.value().orElseThrow())
                .average()
                .orElseThrow();
        double error = estimates.get(0).standardError().orElseThrow();
        assertEquals(0.2 * Math.log(1.5), mean, 4 * error / Math.sqrt(200));
        assertTrue(error < 0.06 * mean);
    }

    @Test
    void intervalsCoverZeroWithManyCycles() {
        double[][] rates = new double[6][6];
        for (int i = 0; i < 6; i++) {
            Arrays.fill(rates[i], 1);
            rates[i][i] = 0;
        }
        Experiment experiment = strobed(network(rates), 0.3, 0.02);
        long covered = IntStream.range(0, 40)
                .filter(seed -> covers(run(experiment, 30_000, seed, DEFAULTS), 0))
                .count();
        assertTrue(covered >= 35, covered + " of 40");
    }

    @Test
    void aParameterDeclaresMeasuredStepsDiscrete() {
        Experiment walk = walk(0.6, 0.05);
        Recording simulated = walk.recording(100_000, 1, 6);
        Recording measured = Recording.of(
                simulated.layout().toBuilder().discreteTime(false).interval(0.5).build(), simulated.traces());
        assertRecovers(
                2 * walk.truth(), STRATEGY.estimate(measured, DEFAULTS.with("discrete-time", true), walk.context(6)));
        assertSays(Status.UNRELIABLE, "time is discrete", STRATEGY.estimate(measured, DEFAULTS, walk.context(6)));
    }
}
