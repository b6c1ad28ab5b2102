package org.timearrow.estimators.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Status;
import org.timearrow.estimators.markov.bound.HeldOutEstimator;
import org.timearrow.fixtures.Experiment;
import org.timearrow.fixtures.Prerequisites;

class HeldOutTest {
    private static Estimate estimate(Recording recording) {
        HeldOutEstimator heldOut = new HeldOutEstimator();
        return heldOut.estimate(recording, Settings.of(heldOut), EstimationContext.of(1));
    }

    private static void assertRecovers(double share, double truth, Estimate estimate) {
        assertEquals(List.of(), estimate.warnings());
        assertTrue(estimate.pValue().orElseThrow() < 1e-4, estimate.toString());
        assertTrue(estimate.value().orElseThrow() > share * truth, estimate.toString());
        assertTrue(estimate.low().orElseThrow() < truth, estimate.toString());
    }

    @Test
    void findsTheDrivenKinsoftSet() throws IOException {
        Estimate estimate = estimate(Cases.kinsoft(Prerequisites.shared("data/kinsoft/level2"), 0.1));
        assertRecovers(0.06 / 0.2353, 0.2353, estimate);
        assertTrue(estimate.low().orElseThrow() > 0.06, estimate.toString());
        assertTrue(estimate.details().entries().keySet().containsAll(List.of("boundaries", "order", "stride", "scan")));
    }

    @Test
    void findsNothingInTheEquilibriumKinsoftSet() throws IOException {
        Estimate estimate = estimate(Cases.kinsoft(Prerequisites.shared("data/kinsoft/level1"), 0.2));
        assertTrue(estimate.pValue().orElseThrow() > 0.05, estimate.toString());
    }

    @Test
    void isTightWhereTheSamplesAreAMarkovChain() {
        Experiment walk = Cases.walk(0.7, 0);
        assertRecovers(0.9, walk.truth(), estimate(walk.recording(50_000, 1, 1)));
        Experiment drift = Cases.drift(1, 1).sampler("strobe", s -> s.with("interval", 0.1));
        assertRecovers(0.8, drift.truth(), estimate(drift.recording(1000, 100, 1)));
    }

    /** The paper's order 1 keeps 1.6 % here. */
    @Test
    void seesThroughPhotonNoise() {
        assertRecovers(0.2, Math.log(2), estimate(Cases.motor(100, 0.1).recording(500_000, 1, 1)));
    }

    /** Two symbols alternate, so only the durations can tell: a long dwell in 0 tends to precede a long one in 1. */
    @Test
    void usesTheDurationsOfDwells() {
        double[][] rates = {{0, 0, 1, 0.05}, {0, 0, 0.5, 10}, {0.5, 0.5, 0, 0}, {5, 5, 0, 0}};
        Experiment hidden = Experiment.model("network", s -> s.with("rates", rates))
                .sampler("strobe", s -> s.with("interval", 0.01))
                .noise("matrix", s -> s.with("rows", new double[][] {{1, 0}, {1, 0}, {0, 1}, {0, 1}}));
        Estimate estimate = estimate(Cases.dwells(hidden.stored(1_500_000, 1, 1)));
        assertRecovers(0, hidden.truth(), estimate);
        assertTrue(Cases.detail(estimate, "duration_classes") > 1);
    }

    @Test
    void oneWayCycleGivesAFiniteSignificantBound() {
        Estimate estimate = estimate(
                Cases.states(3, IntStream.range(0, 3000).map(at -> at % 3).toArray()));
        assertTrue(estimate.pValue().orElseThrow() < 1e-4 && estimate.low().orElseThrow() > 3, estimate.toString());
    }

    /** Background makes both edges of a burst differ from its middle, which a stride must not turn into an arrow. */
    @Test
    void burstsWithSymmetricEdgesShowNothing() {
        SplittableRandom random = new SplittableRandom(1);
        int[][] bursts = Stream.generate(() -> {
                    int length = random.nextInt(20, 60);
                    return IntStream.range(0, length)
                            .map(at -> random.nextDouble() < (Math.min(at, length - 1 - at) < 4 ? 0.1 : 0.8) ? 1 : 0)
                            .toArray();
                })
                .limit(5000)
                .toArray(int[][]::new);
        Estimate estimate = estimate(Cases.states(2, bursts));
        assertTrue(estimate.pValue().orElseThrow() > 0.01, estimate.toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 6, 7})
    void doesNotDependOnTheChunks(int seed) {
        Recording recording = Battery.draw(seed, true).recording();
        assertEquals(
                estimate(recording).toString(),
                estimate(Cases.trickled(recording)).toString());
    }

    @Test
    void saysWhenItCannotTell() {
        int[] fewJumps = IntStream.range(0, 10_000).map(at -> at / 1000 % 3).toArray();
        for (Recording recording : List.of(
                Cases.states(3),
                Cases.states(3, new int[] {1}),
                Cases.states(3, new int[5000]),
                Cases.states(3, fewJumps))) {
            assertEquals(Status.NOT_APPLICABLE, estimate(recording).status());
        }
    }
}
