package org.timearrow.estimators.hmm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.fixtures.Experiment;

class HmmEstimatorTest {
    private static final double[] MOTOR = {-3, 2, 1, 1, -3, 2, 2, 1, -3};
    private static final Layout SIGNAL =
            Layout.builder(Kind.SIGNAL).channels(List.of("signal")).build();

    private static void assertRecovers(double[] rates, double truth, Estimate estimate) {
        assertEquals(Status.OK, estimate.status(), estimate::toString);
        double[] fitted = Cases.detail(estimate, "rates");
        double[] errors = Cases.detail(estimate, "rate_errors");
        assertEquals(rates.length, fitted.length, "the square of the number of states");
        for (int k = 0; k < rates.length; k++) {
            assertTrue(errors[k] < 0.25 * Math.abs(rates[k]), "error of rate " + k);
            assertEquals(rates[k], fitted[k], 4 * errors[k], "rate " + k);
        }
        assertEquals(
                truth,
                estimate.value().orElseThrow(),
                4 * estimate.standardError().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"symbols", "strobe", "camera", "shutter", "photons"})
    void recoversTheMotorFromManyTraces(String instrument) {
        Estimate estimate = Cases.fit(Cases.motor(instrument, 2).stored(1000, 30, 1));
        assertRecovers(MOTOR, Math.log(2), estimate);
        assertTrue(estimate.pValue().orElseThrow() < 1e-10);
    }

    @Test
    void theErrorsOfFluxAndAffinityMatchTheirScatterAboutTheTruth() {
        Map<String, Double> truths = Map.of("flux", 1.0 / 3, "affinity", 3 * Math.log(2));
        List<Value.Mapping> cycles = IntStream.range(0, 20)
                .mapToObj(seed -> Cases.run(
                        new HmmEstimator(), Cases.motor("symbols", 2).stored(5000, 1, seed), s -> s.with("states", 3)))
                .map(fit -> (Value.Sequence) fit.details().entries().get("cycles"))
                .map(list -> (Value.Mapping) list.items().get(0))
                .toList();
        truths.forEach((name, truth) -> {
            double squares = cycles.stream()
                    .mapToDouble(cycle -> (((Value.Numeric) cycle.entries().get(name)).value() - truth)
                            / ((Value.Numeric) cycle.entries().get(name + "_stderr")).value())
                    .map(z -> z * z)
                    .sum();
            // The 0.1 and 99.9 % points of χ² with 20 degrees of freedom.
            assertTrue(squares > 5.9 && squares < 45.3, name + ": " + squares);
        });
    }

    @Test
    void findsBrightnessAndColoursInShortBursts() {
        Recording bursts = Cases.motor("photons", 2).stored(30, 1000, 2);
        Estimate estimate = Cases.run(new HmmEstimator(), bursts, s -> s.with("states", 3));
        assertRecovers(MOTOR, Math.log(2), estimate);
        assertArrayEquals(new double[] {30, 50, 80}, Cases.detail(estimate, "brightness"), 3);
        assertArrayEquals(
                new double[] {.8, .1, .1, .1, .8, .1, .1, .1, .8}, Cases.detail(estimate, "error_matrix"), 0.025);
    }

    @Test
    void coloursAloneSufficeAtRatesOfMillions() {
        Recording recording = Cases.ring(3, 2e6, 1e6)
                .sampler("photons", s -> s.with("rate", 4e7))
                .noise("ring", s -> s.with("epsilon", 0.1))
                .stored(30_000, 1, 3);
        Estimate estimate = Cases.run(new HmmEstimator(), recording, s -> s.with("brightness", false));
        assertRecovers(Arrays.stream(MOTOR).map(rate -> rate * 1e6).toArray(), 1e6 * Math.log(2), estimate);
    }

    @Test
    void recoversAWalkInDiscreteTime() {
        Experiment walk = Cases.walk();
        assertRecovers(
                new double[] {-1, .6, .4, .4, -1, .6, .6, .4, -1}, walk.truth(), Cases.fit(walk.stored(30_000, 1, 1)));
    }

    @Test
    void recoversRatesFromDwells() {
        assertRecovers(MOTOR, Math.log(2), Cases.fit(Cases.small("dwells", 5000)));
    }

    @Test
    void findsMoreStatesThanTheSearchGrowsIfEachHasASymbol() {
        Experiment ring = Cases.ring(10, 3, 1).sampler("strobe", s -> s.with("interval", 0.1));
        Estimate estimate = Cases.fit(ring.stored(10_000, 1, 1));
        assertEquals(10, Cases.detail(estimate, "states")[0]);
        assertEquals(
                ring.truth(),
                estimate.value().orElseThrow(),
                4 * estimate.standardError().orElseThrow());
    }

    @Test
    void intervalsCoverTheTruthAndEquilibriumIsNotRejected() {
        int covered = 0;
        int alarms = 0;
        for (int seed = 0; seed < 40; seed++) {
            Estimate driven = Cases.run(
                    new HmmEstimator(), Cases.motor("symbols", 2).stored(5000, 1, seed), s -> s.with("states", 3));
            Estimate still = Cases.run(
                    new HmmEstimator(), Cases.motor("symbols", 1).stored(5000, 1, seed), s -> s.with("states", 3));
            covered += driven.low().orElseThrow() < Math.log(2)
                            && Math.log(2) < driven.high().orElseThrow()
                    ? 1
                    : 0;
            alarms += still.pValue().orElseThrow() < 0.05 ? 1 : 0;
        }
        // 2 of 40 are due in each count, with a standard deviation of 1.4.
        assertTrue(covered >= 34, covered + " covered");
        assertTrue(alarms <= 6, alarms + " false alarms");
    }

    @Test
    void levelsThatDifferBetweenMoleculesAddNoState() {
        Recording alike = Cases.motor("camera", 2).stored(600, 50, 1);
        RandomGenerator random = new SplittableRandom(1);
        Chunk[] molecules = alike.traces().stream()
                .map(trace -> {
                    double offset = 0.07 * random.nextGaussian();
                    double[] values = trace.load(alike.layout(), 600).values(0);
                    return Chunk.ofValues(
                            Arrays.stream(values).map(value -> value + offset).toArray());
                })
                .toArray(Chunk[]::new);
        assertRecovers(MOTOR, Math.log(2), Cases.fit(Cases.of(alike.layout(), molecules)));
    }

    @Test
    void wildOutliersChangeLittle() {
        Recording recording = Cases.small("camera", 20_000);
        Chunk samples = Cases.samples(recording);
        for (int t = 100; t < 20_000; t += 400) {
            samples.values(0)[t] = t == 100 ? 1e300 : t % 3 == 0 ? 1e4 + t : -t;
        }
        Estimate estimate = Cases.fit(Cases.of(recording.layout(), samples));
        assertRecovers(MOTOR, Math.log(2), estimate);
        assertArrayEquals(new double[] {0, 1, 2}, Cases.detail(estimate, "levels"), 0.02);
    }

    @Test
    void aDarkGapOfYearsLeavesAFiniteAnswer() {
        Recording recording = Cases.small("photons", 10_000);
        Chunk photons = Cases.samples(recording);
        Arrays.setAll(photons.times(), t -> photons.times()[t] + (t < 5000 ? 0 : 1e8));
        Estimate estimate =
                Cases.run(new HmmEstimator(), Cases.of(recording.layout(), photons), s -> s.with("states", 3));
        assertRecovers(MOTOR, Math.log(2), estimate);
    }

    @Test
    void stoppingAtTheLimitIsNotConvergence() {
        Estimate estimate = Cases.run(new HmmEstimator(), Cases.small("symbols", 5000), s -> s.with("iterations", 1));
        Cases.assertSays(estimate, Status.UNRELIABLE, "did not converge");
        assertEquals(Value.of(false), estimate.details().entries().get("converged"));
    }

    @Test
    void statesThatLookAlikeAreNotIdentifiable() {
        double[][] rates = {{0, 5, 0.5}, {1, 0, 0.3}, {0.2, 0.1, 0}};
        Cases.assertSays(
                Cases.fit(Cases.dwells(rates, new int[] {0, 1, 1}, 10_000, 1)), Status.UNRELIABLE, "not identifiable");
    }

    @Test
    void aDeadTimeIsNotTakenForAnArrowOfTime() {
        Recording recording = Cases.dwells(new double[][] {{0, 1}, {1, 0}}, new int[] {0, 1}, 3000, 1);
        Chunk dwells = Cases.samples(recording);
        Arrays.setAll(dwells.times(), t -> dwells.times()[t] + 0.3);
        Estimate estimate =
                Cases.run(new HmmEstimator(), Cases.of(recording.layout(), dwells), s -> s.with("states", 4));
        Cases.assertSays(estimate, Status.UNRELIABLE, "backwards in time");
    }

    @Test
    void aStateTooManyIsFlagged() {
        Recording twoStates = Cases.ring(2, 1, 1)
                .sampler("strobe", s -> s.with("interval", 0.05))
                .stored(10_000, 1, 1);
        Estimate estimate = Cases.run(new HmmEstimator(), twoStates, s -> s.with("states", 3));
        assertEquals(Status.UNRELIABLE, estimate.status(), estimate::toString);
    }

    @Test
    void aOneWayCycleIsFlagged() {
        Recording recording = Cases.ring(3, 1, 0)
                .sampler("strobe", s -> s.with("interval", 0.01))
                .stored(20_000, 1, 1);
        Cases.assertSays(Cases.fit(recording), Status.UNRELIABLE, "never seen reversed");
    }

    /** A chain of three levels that a rare jump closes. Two quick jumps through the middle look much like it. */
    private static Estimate closedChain(double down, double up, long seed) {
        double[][] rates = {{0, 1, up}, {0.8, 0, 1}, {down, 0.9, 0}};
        Chunk dwells = Cases.samples(Cases.dwells(rates, new int[] {0, 1, 2}, 3000, seed));
        RandomGenerator random = new SplittableRandom(seed);
        double[] frames = new double[15_000];
        int dwell = 0;
        double end = dwells.times()[0];
        for (int frame = 0; frame < frames.length; frame++) {
            while (end < 0.1 * frame) {
                end += dwells.times()[++dwell];
            }
            frames[frame] = dwells.symbols()[dwell] + 0.17 * random.nextGaussian();
        }
        Layout layout = SIGNAL.toBuilder().interval(0.1).exposure(0).build();
        return Cases.run(new HmmEstimator(), Cases.of(layout, Chunk.ofValues(frames)), s -> s.with("states", 3));
    }

    private static double ofCycle(Estimate fit, String name) {
        Value.Sequence cycles = (Value.Sequence) fit.details().entries().get("cycles");
        return ((Value.Numeric)
                        ((Value.Mapping) cycles.items().get(0)).entries().get(name))
                .value();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aRateThatCannotBeToldFromZeroGivesNoAffinity(int seed) {
        // The truth is 6.5 kBT, and the prior would make it about 3 ± 1.
        Estimate oneWay = closedChain(0.1, 0.0002, seed);
        Cases.assertSays(oneWay, Status.UNRELIABLE, "never seen reversed");
        Cases.assertSays(oneWay, Status.UNRELIABLE, "No affinity");
        Cases.assertSays(oneWay, Status.UNRELIABLE, "too rare to measure");
        assertEquals(Double.NaN, ofCycle(oneWay, "affinity"));
        assertEquals(Double.NaN, ofCycle(oneWay, "affinity_stderr"));
        assertEquals(0.0307, ofCycle(oneWay, "flux"), 3 * ofCycle(oneWay, "flux_stderr"));

        // One open chain in 20 seems driven by chance, and is then doubted.
        Estimate open = closedChain(0, 0, seed);
        Cases.assertSays(open, open.pValue().orElseThrow() < 0.05 ? Status.UNRELIABLE : Status.OK, "No affinity");

        Estimate both = closedChain(0.4, 0.1, seed);
        assertEquals(Status.OK, both.status(), both::toString);
        assertEquals(Math.log(0.4 / 0.072), ofCycle(both, "affinity"), 3 * ofCycle(both, "affinity_stderr"));
    }

    @Test
    void aOneWayCycleIsFlaggedBehindErrorsToo() {
        Recording recording = Cases.ring(3, 1, 0)
                .sampler("strobe", s -> s.with("interval", 0.2))
                .noise("uniform", s -> s.with("epsilon", 0.05))
                .stored(30_000, 1, 1);
        Cases.assertSays(Cases.fit(recording), Status.UNRELIABLE, "never seen reversed");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 10})
    void findsTheStatesOfAWalkThatNeverRests(int states) {
        Recording walk = Experiment.model("walk", s -> s.with("states", states).with("p", 0.7))
                .sampler("strobe", s -> s)
                .stored(10_000, 1, 1);
        Estimate fit = Cases.fit(walk);
        assertEquals(states, Cases.detail(fit, "states")[0]);
        double tolerance = 3 * fit.standardError().orElseThrow();
        assertEquals(0.4 * Math.log(7.0 / 3), fit.value().orElseThrow(), tolerance, fit::toString);
    }

    @Test
    void samplesTooFarApartGiveNoConfidentZero() {
        Estimate fit = Cases.fit(Cases.ring(3, 2, 1)
                .sampler("strobe", s -> s.with("interval", 5.0))
                .stored(2000, 1, 1));
        Cases.assertSays(fit, Status.UNRELIABLE, "single state");
        assertTrue(fit.high().isEmpty());
    }

    @Test
    void anExposureWithManyJumpsIsFlagged() {
        Experiment blurred = Cases.ring(3, 2, 1)
                .sampler("camera", s -> s.with("interval", 0.15))
                .noise("gaussian", s -> s.with("sigma", 0.15));
        Cases.assertSays(Cases.fit(blurred.stored(5000, 1, 1)), Status.UNRELIABLE, "one exposure");
    }

    @Test
    void whiteNoiseHasOneState() {
        double[] noise = DoubleStream.generate(new SplittableRandom(1)::nextGaussian)
                .limit(3000)
                .toArray();
        Cases.assertSays(Cases.fit(Cases.of(SIGNAL, Chunk.ofValues(noise))), Status.UNRELIABLE, "single state");
    }

    @Test
    void refusesWhatItCannotFit() {
        Cases.assertSays(Cases.fit(Cases.of(SIGNAL)), Status.NOT_APPLICABLE, "too little");
        Cases.assertSays(Cases.fit(Cases.motor("symbols", 2).stored(1, 500, 1)), Status.NOT_APPLICABLE, "too little");
        Chunk flat = Chunk.ofValues(new double[500]);
        Cases.assertSays(Cases.fit(Cases.of(SIGNAL, flat)), Status.NOT_APPLICABLE, "constant");
        Layout track = SIGNAL.toBuilder().kind(Kind.POSITION).build();
        Cases.assertSays(Cases.fit(Cases.of(track, flat)), Status.NOT_APPLICABLE, "levels");
    }
}
