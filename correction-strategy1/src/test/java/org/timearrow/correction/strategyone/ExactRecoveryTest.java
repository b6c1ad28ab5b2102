package org.timearrow.correction.strategyone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.timearrow.correction.strategyone.Cases.DEFAULTS;
import static org.timearrow.correction.strategyone.Cases.MOTOR;
import static org.timearrow.correction.strategyone.Cases.NETWORK;
import static org.timearrow.correction.strategyone.Cases.RING;
import static org.timearrow.correction.strategyone.Cases.assertSays;
import static org.timearrow.correction.strategyone.Cases.detail;
import static org.timearrow.correction.strategyone.Cases.exact;
import static org.timearrow.correction.strategyone.Cases.field;
import static org.timearrow.correction.strategyone.Cases.items;
import static org.timearrow.correction.strategyone.Cases.matrix;
import static org.timearrow.correction.strategyone.Cases.ring;
import static org.timearrow.correction.strategyone.Cases.strobed;
import static org.timearrow.correction.strategyone.Cases.walk;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.fixtures.Experiment;
import org.timearrow.numerics.linear.Matrices;

class ExactRecoveryTest {
    private static void assertExact(double truth, Experiment experiment) {
        for (String method : List.of("likelihood", "inverse")) {
            Estimate estimate = exact(experiment, DEFAULTS.with("method", method));
            assertEquals(Status.OK, estimate.status(), estimate.toString());
            assertEquals(truth, estimate.value().orElseThrow(), 1e-8 * truth + 1e-20);
            double[][] rates =
                    ((HiddenMarkovLaw) experiment.law()).chain().generator().toArray();
            double[][] difference = Matrices.add(matrix(detail(estimate, "rates")), -1, rates);
            assertEquals(0, Matrices.norm(difference), 1e-8 * Matrices.norm(rates));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.1", "0.5, 0", "1.5, 0.05", "3, 0.1"})
    void givesTheReferenceValues(double dwells, double epsilon) {
        assertExact(7.466037070762452, strobed(RING, dwells, epsilon));
        assertExact(7.912419149313209, strobed(NETWORK, dwells, epsilon));
    }

    @Test
    void givesTheClosedFormsAtRandomParameters() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 20; draw++) {
            double p = random.nextDouble(0.05, 0.95);
            double epsilon = random.nextDouble(0.25);
            assertExact((2 * p - 1) * Math.log(p / (1 - p)), walk(p, epsilon));
            double scale = Math.pow(10, random.nextDouble(-6, 6));
            double u = scale * random.nextDouble(0.1, 5);
            double w = scale * random.nextDouble(0.1, 5);
            double[] brightness = random.doubles(3, scale, 500 * scale).toArray();
            assertExact(
                    (u - w) * Math.log(u / w),
                    ring(3, u, w)
                            .sampler("photons", s -> s.with("rate", brightness))
                            .noise("ring", s -> s.with("epsilon", epsilon)));
        }
    }

    @Test
    void aReversibleModelGivesZero() {
        assertExact(0, strobed(ring(5, 3, 3), 0.4, 0.1));
    }

    @Test
    void acceptsMoreSymbolsThanStates() {
        double[][] errors = {{0.6, 0.3, 0.1, 0}, {0.1, 0.2, 0.6, 0.1}, {0, 0.1, 0.2, 0.7}};
        assertExact(Math.log(2), strobed(MOTOR, 0.3, 0).noise("matrix", s -> s.with("rows", errors)));
    }

    @Test
    void cyclesAccountForAllEntropyProduction() {
        List<Value> cycles = items(detail(exact(strobed(NETWORK, 0.5, 0.05), DEFAULTS), "cycles"));
        assertEquals(28 - 7, cycles.size());
        double sum = cycles.stream()
                .mapToDouble(cycle -> field(cycle, "flux") * field(cycle, "affinity"))
                .sum();
        assertEquals(7.912419149313209, sum, 1e-9);
        Value turn = items(detail(exact(strobed(MOTOR, 0.5, 0.05), DEFAULTS), "cycles"))
                .get(0);
        assertEquals(1.0 / 3, field(turn, "flux"), 1e-10);
        assertEquals(3 * Math.log(2), field(turn, "affinity"), 1e-10);
    }

    @Test
    void theSensitivityIsTheResultWithAnotherErrorMatrix() {
        Experiment experiment = strobed(MOTOR, 0.5, 0.1);
        double wrong = 0.11 / 1.02;
        double right = 1 - 2 * wrong;
        double[][] errors = {{right, wrong, wrong}, {wrong, right, wrong}, {wrong, wrong, right}};
        Estimate misled = exact(experiment, DEFAULTS.with("error-matrix", errors));
        assertSays(Status.UNRELIABLE, "does not give the model's rates back", misled);
        double reported = field(detail(exact(experiment, DEFAULTS), "sensitivity"), "more_errors");
        assertEquals(misled.value().orElseThrow(), reported, 1e-8);
        assertTrue(reported > 1.01 * Math.log(2));
    }

    @Test
    void aRingThatTurnsTooFarBetweenFramesIsNotPassedOffAsAnother() {
        Estimate estimate = exact(strobed(ring(12, 20, 1), 5, 0), DEFAULTS.with("method", "inverse"));
        assertNotEquals(Status.OK, estimate.status(), estimate.toString());
    }
}
