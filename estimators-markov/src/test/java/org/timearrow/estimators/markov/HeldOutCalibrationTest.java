package org.timearrow.estimators.markov;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Settings;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.estimators.markov.bound.HeldOutEstimator;

/** A slice of the battery; -Dheldout.cases=1000 runs more of it. */
class HeldOutCalibrationTest {
    private static final int CASES = Integer.getInteger("heldout.cases", 40);

    private record Outcome(Estimate estimate, double truth) {
        boolean overshoots() {
            double value = estimate.value().orElseThrow();
            return value - 1.645 / 1.96 * (value - estimate.low().orElseThrow()) > truth + 1e-12;
        }
    }

    private static List<Outcome> run(boolean driven) {
        HeldOutEstimator heldOut = new HeldOutEstimator();
        return IntStream.range(0, CASES)
                .mapToObj(seed -> Battery.draw(seed, driven))
                .map(draw -> new Outcome(
                        heldOut.estimate(draw.recording(), Settings.of(heldOut), EstimationContext.of(1)),
                        draw.truth()))
                .filter(outcome -> outcome.estimate().value().isPresent())
                .toList();
    }

    private static void assertRare(String event, List<Outcome> outcomes, Predicate<Outcome> happens, double rate) {
        long count = outcomes.stream().filter(happens).count();
        String summary = event + ": " + count + " of " + outcomes.size();
        System.out.println(summary);
        assertTrue(
                count <= new BinomialDistribution(null, outcomes.size(), rate).inverseCumulativeProbability(0.99),
                summary);
    }

    @Test
    void equilibriumRarelyRaisesAnAlarm() {
        List<Outcome> outcomes = run(false);
        assertTrue(outcomes.size() > 0.8 * CASES);
        assertRare(
                "equilibrium, p < 0.05",
                outcomes,
                outcome -> outcome.estimate().pValue().orElseThrow() < 0.05,
                0.05);
        assertRare(
                "equilibrium, p < 0.01",
                outcomes,
                outcome -> outcome.estimate().pValue().orElseThrow() < 0.01,
                0.01);
        assertRare("equilibrium, limit above 0", outcomes, Outcome::overshoots, 0.05);
    }

    @Test
    void drivenRecordingsStayUnderTheTruthAndAreRarelyDoubted() {
        List<Outcome> outcomes = run(true);
        assertRare("driven, limit above the truth", outcomes, Outcome::overshoots, 0.05);
        assertRare(
                "driven, warned",
                outcomes,
                outcome -> !outcome.estimate().warnings().isEmpty(),
                0.02);
        assertRare(
                "driven, p > 0.01",
                outcomes,
                outcome -> outcome.estimate().pValue().orElseThrow() > 0.01,
                0.7);
    }
}
