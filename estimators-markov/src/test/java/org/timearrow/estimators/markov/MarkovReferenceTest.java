package org.timearrow.estimators.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.Matrix;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Status;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.Law;
import org.timearrow.api.process.MarkovChain;
import org.timearrow.estimators.markov.counting.MarkovEstimator;
import org.timearrow.fixtures.Experiment;

/** Exact values against an independent computation and the paper's closed forms, and simulations against both. */
class MarkovReferenceTest {
    private static final double[][] NETWORK8 = {
        {0.0, 2.6035, 0.9582, 0.8883, 0.9213, 3.2787, 0.3937, 1.9025},
        {0.2627, 0.0, 4.2208, 0.7868, 4.2951, 0.4419, 0.8549, 12.6556},
        {0.2564, 2.1543, 0.0, 0.8562, 0.5954, 0.2208, 0.3218, 2.1942},
        {0.7035, 0.9484, 0.7397, 0.0, 4.7175, 0.2625, 1.0745, 0.8921},
        {0.099, 2.3627, 1.4367, 0.1626, 0.0, 1.0002, 0.3164, 1.0561},
        {0.8279, 4.5063, 1.2945, 4.7231, 0.422, 0.0, 0.3011, 0.475},
        {0.384, 0.5202, 0.1941, 0.4226, 0.085, 2.3918, 0.0, 2.9872},
        {2.4439, 1.8411, 1.4336, 0.1063, 0.2908, 2.6887, 1.0329, 0.0}
    };

    private final MarkovEstimator markov = new MarkovEstimator();
    private final SplittableRandom random = new SplittableRandom(1);

    private static Experiment experiment(String name, double sampling, double epsilon) {
        if (name.equals("walk3")) {
            return Cases.walk(0.6, epsilon);
        }
        if (name.equals("photon_motor")) {
            return Cases.motor(sampling, epsilon);
        }
        Experiment.Unobserved model = name.equals("network8")
                ? Experiment.model("network", s -> s.with("rates", NETWORK8))
                : Experiment.model(
                        "ring",
                        s -> s.with("states", 20)
                                .with("forward", new double[] {4.1668, 7.4015})
                                .with("backward", new double[] {0.7978, 1.2722}));
        return model.sampler("strobe", s -> s.with("interval-in-dwells", sampling))
                .noise("ring", s -> s.with("epsilon", epsilon));
    }

    private Settings settings(int order, boolean distinct) {
        return Settings.of(markov).with("order", order).with("distinct", distinct);
    }

    private double exact(Experiment experiment, int order, boolean distinct) {
        return markov.exact(experiment.law(), settings(order, distinct), experiment.context(1))
                .value()
                .orElseThrow();
    }

    private Estimate assertSimulationAgrees(Experiment experiment, int order, boolean distinct) {
        Estimate estimate = markov.estimate(
                experiment.recording(1_000_000, 1, 1), settings(order, distinct), experiment.context(1));
        double error = estimate.standardError().orElseThrow();
        assertEquals(exact(experiment, order, distinct), estimate.value().orElseThrow(), 3 * error);
        assertTrue(error < 0.05 * estimate.value().orElseThrow(), estimate.toString());
        return estimate;
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/markov-reference.csv", numLinesToSkip = 1)
    void exactValuesMatchTheReference(String name, double sampling, double epsilon, int order, double expected) {
        assertEquals(expected, exact(experiment(name, sampling, epsilon), order, false), 1e-8 * expected);
    }

    @ParameterizedTest
    @CsvSource({
        "ring20, 0.5, 0.05, 1, false",
        "network8, 0.5, 0.05, 2, false",
        "network8, 0.5, 0.05, 3, true",
        "walk3, 1, 0.05, 4, false",
        "photon_motor, 10, 0.05, 1, false",
        "photon_motor, 10, 0.05, 2, true"
    })
    void simulationsMatchTheExactValues(String name, double sampling, double epsilon, int order, boolean distinct) {
        assertSimulationAgrees(experiment(name, sampling, epsilon), order, distinct);
    }

    @Test
    void noisyWalkMatchesItsClosedFormAndStaysUnderTheTruth() {
        for (int draw = 0; draw < 20; draw++) {
            double p = random.nextDouble(0.55, 0.95);
            double epsilon = random.nextDouble(0.25);
            double contrast = Math.pow(1 - 3 * epsilon, 2);
            double expected = (2 * p - 1)
                    * contrast
                    * Math.log((p * contrast + (2 - 3 * epsilon) * epsilon)
                            / ((1 - p) * contrast + (2 - 3 * epsilon) * epsilon));
            Experiment walk = Cases.walk(p, epsilon);
            assertEquals(expected, exact(walk, 1, false), 1e-8 * expected);
            assertTrue(exact(walk, 5, false) <= walk.truth() && exact(walk, 5, true) <= walk.truth());
        }
    }

    @Test
    void distinctStatesOfACleanWalkGiveTheTruth() {
        Experiment walk = Cases.walk(0.7, 0);
        assertEquals(0.4 * Math.log(7.0 / 3), exact(walk, 3, true), 1e-12);
    }

    @Test
    void driftDiffusionMatchesItsClosedForm() {
        for (int draw = 0; draw < 20; draw++) {
            double velocity = random.nextDouble(-3, 3);
            double diffusivity = Math.exp(random.nextDouble(-3, 3));
            double interval = Math.exp(random.nextDouble(-5, 2));
            double sigma = random.nextDouble(0.01, 2);
            Experiment experiment = Cases.drift(velocity, diffusivity)
                    .sampler("strobe", s -> s.with("interval", interval))
                    .noise("gaussian", s -> s.with("sigma", sigma));
            double expected = velocity * velocity * interval / (sigma * sigma + diffusivity * interval);
            assertEquals(expected, exact(experiment, 1, false), 1e-8 * expected);
        }
    }

    @Test
    void fullFrameExposureStaysUnderTheTruth() {
        Experiment filmed = Cases.drift(2, 0.5).sampler("camera", s -> s.with("interval", 0.1));
        assertEquals(0.75 * filmed.truth(), exact(filmed, 1, false), 1e-8);
        for (int order : new int[] {1, 2, 6}) {
            assertTrue(assertSimulationAgrees(filmed, order, false).value().orElseThrow() < filmed.truth());
        }
    }

    @Test
    void rotationInATrapShowsFromOrderTwo() {
        Experiment trap = Experiment.model("langevin", s -> s.with("rotation", 3))
                .sampler("camera", s -> s.with("interval", 0.2).with("exposure", 0.1))
                .noise("gaussian", s -> s.with("sigma", 0.1));
        assertEquals(0, exact(trap, 1, false), 1e-12);
        assertTrue(assertSimulationAgrees(trap, 3, false).value().orElseThrow() < trap.truth());
    }

    @Test
    void refusesExactSumsThatAreTooLongOrInfinite() {
        for (Experiment experiment : List.of(experiment("ring20", 1, 0.1), Cases.walk(0.6, 0.1))) {
            assertEquals(
                    Status.NOT_APPLICABLE,
                    markov.exact(experiment.law(), settings(40, false), experiment.context(1))
                            .status());
        }
        Layout layout = Layout.builder(Kind.STATES).symbols(3).build();
        Matrix cycle = Matrix.of(new double[][] {{-1, 1, 0}, {0, -1, 1}, {1, 0, -1}});
        Law oneWay = HiddenMarkovLaw.strobed(layout, new MarkovChain(cycle, true));
        assertEquals(
                Status.NOT_APPLICABLE,
                markov.exact(oneWay, settings(1, false), EstimationContext.of(1))
                        .status());
    }
}
