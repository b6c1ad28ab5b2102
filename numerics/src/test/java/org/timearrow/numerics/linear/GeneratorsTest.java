package org.timearrow.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Matrix;
import org.timearrow.api.process.LinearDiffusion;

class GeneratorsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.3, 50, 1e9})
    void aTwoStatePropagatorRelaxesExponentially(double time) {
        double[][] propagator = Generators.propagator(new double[][] {{0, 3}, {2, 0}}, time);
        double relaxed = -Math.expm1(-5 * time);
        assertEquals(1, propagator[0][1] / (0.6 * relaxed), 1e-13);
        assertEquals(1, propagator[1][0] / (0.4 * relaxed), 1e-13);
    }

    @Test
    void aTinyProbabilityKeepsItsRelativeAccuracy() {
        double[][] oneWay = new double[20][20];
        double poisson = Math.exp(-0.01);
        for (int i = 0; i < 20; i++) {
            oneWay[i][(i + 1) % 20] = 1;
            poisson *= i == 0 ? 1 : 0.01 / i;
        }
        assertEquals(1, Generators.propagator(oneWay, 0.01)[0][19] / poisson, 1e-12);
    }

    @Test
    void aStiffSteadyStateMatchesTheSpanningTrees() {
        double[] trees = {31000.0 * 2, 17000.0 * 3502, 17000.0 * 31000};
        double total = Arrays.stream(trees).sum();
        double[] occupancy = Generators.stationary(new double[][] {{0, 17000, 0}, {0, 0, 31000}, {2, 3500, 0}});
        for (int i = 0; i < 3; i++) {
            assertEquals(1, occupancy[i] * total / trees[i], 1e-14);
        }
    }

    @Test
    void entropyProductionIsFluxTimesAffinity() {
        assertEquals(
                Math.log(2), Generators.entropyProduction(new double[][] {{0, 2, 1}, {1, 0, 2}, {2, 1, 0}}), 1e-15);
        assertEquals(0, Generators.entropyProduction(new double[][] {{0, 0.2, 0.9}, {0.1, 0, 0.6}, {0.3, 0.4, 0}}));
        assertEquals(Double.POSITIVE_INFINITY, Generators.entropyProduction(new double[][] {
            {0, 2, 0}, {1, 0, 2}, {2, 1, 0}
        }));
    }

    @Test
    void anOrnsteinUhlenbeckStepHasItsClosedForm() {
        double rate = 40;
        double time = 0.7;
        double decay = Math.exp(-rate * time);
        LinearDiffusion trap =
                new LinearDiffusion(List.of(0.0), Matrix.of(new double[][] {{-rate}}), Matrix.of(new double[][] {{3}}));
        GaussianStep step = GaussianStep.of(trap, time);
        assertEquals(1, step.mean()[0][0] / decay, 1e-12);
        assertEquals(3 / rate * (1 - decay * decay), step.covariance()[0][0], 1e-14);
        assertEquals(
                3 / Math.pow(rate, 3) * (2 * rate * time - 3 + 4 * decay - decay * decay),
                step.covariance()[1][1],
                1e-15);
        assertEquals(3 / rate, GaussianStep.stationaryCovariance(trap)[0][0], 1e-15);
    }
}
