package org.timearrow.numerics.heldout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.linear.Matrices;

class HeldOutScoreTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** A Gaussian log-likelihood ratio with mean m has variance 2m, and its divergence is m. */
    private Estimate gaussian(Units units, DoubleUnaryOperator signalOfTrace) {
        HeldOutScore score = new HeldOutScore(units);
        for (Piece piece : units.pieces()) {
            for (int window = 0; window < 200; window++) {
                double mean = 0.5 * signalOfTrace.applyAsDouble(piece.trace());
                score.add(piece.unit(), mean + random.nextGaussian(), 2, 1);
            }
        }
        return score.estimate();
    }

    @Test
    void idealCriticGivesTheDivergencePerTime() {
        Estimate estimate = gaussian(Units.forScoring(UnitsTest.ramps(6, 10_000), 64, 10, 1), trace -> 1);
        assertEquals(Status.OK, estimate.status());
        assertEquals(
                0.25,
                estimate.value().orElseThrow(),
                3 * estimate.standardError().orElseThrow());
        assertTrue(estimate.pValue().orElseThrow() < 1e-10);
    }

    @Test
    void namesTheTracesThatCarryTheResult() {
        Estimate estimate =
                gaussian(Units.forScoring(UnitsTest.ramps(8, 10_000), 64, 10, 1), trace -> trace % 4 == 1 ? 1 : 0);
        assertEquals(Status.UNRELIABLE, estimate.status());
        assertTrue(estimate.warnings().get(0).matches(".*'t[15]' and 't[15]'.*"), estimate.toString());
    }

    @Test
    void refusesTooFewUnits() {
        assertEquals(
                Status.NOT_APPLICABLE,
                gaussian(Units.forScoring(UnitsTest.ramps(5, 10), 64, 10, 1), trace -> 1)
                        .status());
    }

    /** The critic is the mean of the other folds: the case in which cross-fitting doubles the variance. */
    @ParameterizedTest
    @ValueSource(ints = {1, 30})
    void crossFittedPValueIsCalibrated(int parameters) {
        Units units = Units.forScoring(UnitsTest.ramps(40, 10), 64, 10, 1);
        int alarms = 0;
        for (int run = 0; run < 1000; run++) {
            double[][] currents = new double[40][parameters];
            double[][] critics = new double[Units.FOLDS][parameters];
            for (int unit = 0; unit < 40; unit++) {
                for (int k = 0; k < parameters; k++) {
                    currents[unit][k] = random.nextGaussian();
                    for (int fold = 0; fold < Units.FOLDS; fold++) {
                        critics[fold][k] += fold == units.fold(unit) ? 0 : currents[unit][k] / 100;
                    }
                }
            }
            HeldOutScore score = new HeldOutScore(units);
            for (int unit = 0; unit < 40; unit++) {
                score.add(unit, Matrices.dot(critics[units.fold(unit)], currents[unit]), 1, 1);
            }
            alarms += score.estimate().pValue().orElseThrow() < 0.05 ? 1 : 0;
        }
        assertTrue(alarms <= 65, alarms + " false alarms in 1000");
    }

    /** Steps go backward once in 500, so most recordings of 400 steps hold no reversal or just one. */
    @Test
    void lowerLimitAllowsForReversalsThatWereNeverSeen() {
        Units units = Units.forScoring(UnitsTest.ramps(40, 10), 64, 10, 1);
        double truth = (1 - 2 / 500.0) * Math.log(499);
        int overshoots = 0;
        for (int run = 0; run < 200; run++) {
            HeldOutScore score = new HeldOutScore(units);
            for (int step = 0; step < 400; step++) {
                score.add(step % 40, (random.nextInt(500) == 0 ? -1 : 1) * Math.log(400), 1, 1);
            }
            overshoots += score.estimate().low().orElseThrow() > truth ? 1 : 0;
        }
        assertTrue(overshoots <= 5, overshoots + " of 200");
    }
}
