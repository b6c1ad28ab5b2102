package org.timearrow.estimators.tur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.timearrow.estimators.tur.Cases.DEFAULTS;
import static org.timearrow.estimators.tur.Cases.detail;
import static org.timearrow.estimators.tur.Cases.exact;
import static org.timearrow.estimators.tur.Cases.filmed;
import static org.timearrow.estimators.tur.Cases.motor;
import static org.timearrow.estimators.tur.Cases.ring;
import static org.timearrow.estimators.tur.Cases.strobed;
import static org.timearrow.estimators.tur.Cases.value;
import static org.timearrow.estimators.tur.Cases.walk;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.fixtures.Experiment;

class ExactBoundTest {
    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-8 * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/photon-motor.csv")
    void givesTheReferenceValues(double rate, double epsilon, double mean, double variance, double bound) {
        Estimate estimate = exact(motor(2, 1, rate, epsilon), DEFAULTS);
        assertClose(mean, detail(estimate, "mean_current"));
        assertClose(variance, detail(estimate, "variance_rate"));
        assertClose(bound, value(estimate));
    }

    @Test
    void givesThePapersClosedFormsAtRandomParameters() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 100; draw++) {
            double scale = Math.pow(10, random.nextDouble(-6, 6));
            double u = scale * random.nextDouble(0.1, 5);
            double w = scale * random.nextDouble(0.1, 5);
            double mu = scale * Math.pow(10, random.nextDouble(-1, 3));
            double epsilon = random.nextDouble(0.5);
            double z = 3 * (u * u + u * w + w * w) + 3 * mu * (u + w) + mu * mu;
            double mean = mu * mu * (u - w) * Math.pow(1 - 3 * epsilon, 2) / z;
            double k = mu * (1 - 2 * epsilon);
            double variance = k * polynomial(u, w, k, epsilon / (1 - 2 * epsilon)) / (z * z * z);
            Estimate estimate = exact(motor(u, w, mu, epsilon), DEFAULTS);
            assertClose(mean, detail(estimate, "mean_current"));
            assertClose(variance, detail(estimate, "variance_rate"));
            assertClose(2 * mean * mean / variance, value(estimate));
            assertClose(2 * (u - w) * (u - w) / (u + w), detail(estimate, "hidden_bound"));
            assertClose((u - w) * Math.log(u / w), detail(estimate, "entropy_production"));
        }
    }

    /** The polynomial N of the paper's appendix. */
    private static double polynomial(double u, double w, double k, double d) {
        double s = u * u + u * w + w * w;
        double squares = u * u + w * w;
        double all = 1 + 2 * d;
        return series(
                k,
                18 * s * s * s * all,
                9 * (u + w) * s * s * series(d, 5, 26, 23),
                18 * s * (series(d, 3, 22, 55, 28) * squares + series(d, 4, 40, 97, 48) * u * w),
                9 * (u + w) * (series(d, 3, 38, 147, 228, 70) * squares + 4 * series(d, 1, 10, 54, 74, 23) * u * w),
                6 * all * (series(d, 1, 20, 99, 170, 34) * squares + 3 * series(d, 1, 8, 64, 96, 20) * u * w),
                (u + w) * Math.pow(all, 3) * series(d, 1, 12, 135, 14),
                18 * d * d * Math.pow(all, 4));
    }

    private static double series(double x, double... coefficients) {
        return IntStream.range(0, coefficients.length)
                .mapToDouble(j -> coefficients[j] * Math.pow(x, j))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.51, 0.6, 0.9, 0.999})
    void theWalkUsesTheFormForDiscreteTime(double p) {
        double mean = 2 * p - 1;
        Experiment walk = walk(p, 0);
        assertClose(Math.log1p(2 * mean * mean / (1 - mean * mean)), value(exact(walk, DEFAULTS)));
        assertTrue(value(exact(walk, DEFAULTS)) < walk.truth());
        assertTrue(value(exact(walk, DEFAULTS.with("discrete-time", false))) > walk.truth());
    }

    @Test
    void errorsBetweenNeighboursCancelOnALongRing() {
        Estimate estimate = exact(strobed(ring(25, 5, 1), 0.2, 0.1), DEFAULTS.with("edges", "ring"));
        assertClose(2.0 * 16 / 6, value(estimate));
    }

    @Test
    void driftDiffusionSaturatesTheRelationWhateverTheCamera() {
        assertClose(4.5, value(exact(filmed(0.3, 2), DEFAULTS)));
    }

    @Test
    void boundedSumsGiveZero() {
        Experiment trap = Experiment.model("langevin", s -> s.with("rotation", 1))
                .sampler("strobe", s -> s.with("interval", 0.1));
        assertEquals(0, value(exact(trap, DEFAULTS)));
        assertEquals(0, value(exact(strobed(ring(5, 2, 2), 0.5, 0.1), DEFAULTS)), 1e-20);
        assertEquals(Status.NOT_APPLICABLE, exact(walk(1, 0), DEFAULTS).status());
    }

    @Test
    void theBestCurrentOfRandomNetworksBeatsEachEdgeButNotTheTruth() {
        SplittableRandom random = new SplittableRandom(2);
        for (int draw = 0; draw < 200; draw++) {
            int states = 3 + draw % 4;
            int seed = draw;
            var model = Experiment.model(
                    "random-network",
                    s -> s.with("states", states).with("log-sd", 1.5).with("seed", seed));
            double[] brightness = random.doubles(states, 0, 7).map(Math::exp).toArray();
            Experiment experiment = draw % 3 == 0
                    ? strobed(model, random.nextDouble(0.01, 2), random.nextDouble(0.1))
                    : model.sampler("photons", s -> s.with("rate", brightness));
            double best = value(exact(experiment, DEFAULTS));
            assertTrue(best <= experiment.truth());
            assertTrue(value(exact(experiment, DEFAULTS.with("edges", "ring"))) <= experiment.truth());
            assertTrue(value(exact(experiment, DEFAULTS.with("edges", new double[][] {{0, 2}}))) <= best * (1 + 1e-8));
        }
    }

    /** The sign of a long step hardly fluctuates, so 2 mean² / variance of the best current is far above σ. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 4, 8, 10, 14})
    void framesFarApartOnADrivenRingStayBelowTheTruth(double dwells) {
        Experiment fine = strobed(ring(24, 20, 1), dwells, 0);
        assertTrue(value(exact(fine, DEFAULTS)) <= fine.truth());
        double[][] thirds = new double[24][3];
        for (int state = 0; state < 24; state++) {
            thirds[state][state / 8] = 1;
        }
        Experiment coarse = fine.noise("matrix", s -> s.with("rows", thirds));
        assertTrue(value(exact(coarse, DEFAULTS.with("discrete-time", false))) <= fine.truth());
    }
}
