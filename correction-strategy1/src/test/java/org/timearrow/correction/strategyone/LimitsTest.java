package org.timearrow.correction.strategyone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.timearrow.correction.strategyone.Cases.DEFAULTS;
import static org.timearrow.correction.strategyone.Cases.MOTOR;
import static org.timearrow.correction.strategyone.Cases.NETWORK;
import static org.timearrow.correction.strategyone.Cases.STRATEGY;
import static org.timearrow.correction.strategyone.Cases.assertSays;
import static org.timearrow.correction.strategyone.Cases.exact;
import static org.timearrow.correction.strategyone.Cases.network;
import static org.timearrow.correction.strategyone.Cases.run;
import static org.timearrow.correction.strategyone.Cases.strobed;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Status;
import org.timearrow.fixtures.Experiment;
import org.timearrow.numerics.linear.Matrices;

/** Data that the method cannot handle gets a reason, never a silent number. */
class LimitsTest {
    private static final Experiment NOISY = strobed(MOTOR, 0.3, 0.1);

    private static Estimate onStates(Settings settings, int[]... traces) {
        Recording recording = Recording.of(
                Layout.builder(Kind.STATES).symbols(3).build(),
                Arrays.stream(traces)
                        .map(trace -> Trace.of("trace", Chunk.ofSymbols(trace)))
                        .toList());
        return STRATEGY.estimate(recording, settings, EstimationContext.of(0).withErrorMatrix(Matrix.identity(3)));
    }

    @Test
    void refusesErrorMatricesThatCannotBeUndone() {
        assertSays(Status.NOT_APPLICABLE, "singular", run(strobed(MOTOR, 0.3, 1.0 / 3), 1000, 1, DEFAULTS));
        double[][] twoColours = {{0.85, 0.15}, {0.5, 0.5}, {0.15, 0.85}};
        Experiment coarse = NOISY.noise("matrix", s -> s.with("rows", twoColours));
        assertSays(Status.NOT_APPLICABLE, "fewer symbols", run(coarse, 1000, 1, DEFAULTS));
        assertSays(Status.NOT_APPLICABLE, "fewer symbols", exact(coarse, DEFAULTS));
        assertSays(Status.NOT_APPLICABLE, "columns", run(NOISY, 1000, 1, DEFAULTS.with("error-matrix", twoColours)));
        assertSays(
                Status.NOT_APPLICABLE,
                "needs the error matrix",
                STRATEGY.estimate(NOISY.recording(1000, 1, 1), DEFAULTS, EstimationContext.of(1)));
    }

    @Test
    void rejectsATransposedErrorMatrixBeforeAnyWork() {
        Settings settings = DEFAULTS.with("error-matrix", new double[][] {{0.9, 0.3}, {0.1, 0.7}});
        assertTrue(assertThrows(InputException.class, () -> STRATEGY.check(settings))
                .remedy()
                .contains("transpose"));
    }

    @Test
    void refusesEdgesThatDoNotFit() {
        assertSays(Status.NOT_APPLICABLE, "connect", run(NOISY, 1000, 1, DEFAULTS.with("edges", new double[][] {{0, 1}
        })));
        assertSays(Status.NOT_APPLICABLE, "lacks", run(NOISY, 1000, 1, DEFAULTS.with("edges", new double[][] {{0, 3}
        })));
    }

    @Test
    void reportsAMissingLogarithm() {
        Experiment flipping =
                strobed(Experiment.model("walk", s -> s.with("states", 4).with("p", 0.7)), 1, 0.05);
        Settings settings = DEFAULTS.with("method", "inverse").with("discrete-time", false);
        assertSays(Status.NOT_APPLICABLE, "no real logarithm", run(flipping, 100_000, 1, settings));
    }

    @ParameterizedTest
    @ValueSource(strings = {"likelihood", "inverse"})
    void aOneWayEdgeIsUnreliable(String method) {
        Experiment oneWay = strobed(network(new double[][] {{0, 2, 1}, {0, 0, 2}, {2, 1, 0}}), 0.2, 0.05);
        Settings settings = DEFAULTS.with("method", method);
        assertSays(Status.UNRELIABLE, "the edge 0–1", exact(oneWay, settings));
        assertSays(Status.UNRELIABLE, "the edge 0–1", run(oneWay, 200_000, 1, settings));
    }

    @Test
    void noticesAWrongErrorMatrixAndWrongEdges() {
        Estimate ignoringErrors = run(NOISY, 200_000, 1, DEFAULTS.with("error-matrix", Matrices.identity(3)));
        assertSays(Status.UNRELIABLE, "do not reproduce", ignoringErrors);
        Estimate notARing = run(strobed(NETWORK, 0.3, 0.05), 200_000, 1, DEFAULTS.with("edges", "ring"));
        assertSays(Status.UNRELIABLE, "do not reproduce", notARing);
    }

    @Test
    void framesTooFarApartAreUnreliable() {
        assertSays(Status.UNRELIABLE, "left too quickly", run(strobed(NETWORK, 3, 0.1), 1_000_000, 1, DEFAULTS));
    }

    @Test
    void aChainWithoutACycleGivesZeroAndSaysWhy() {
        Experiment line = strobed(network(new double[][] {{0, 2, 0}, {1, 0, 3}, {0, 1, 0}}), 0.3, 0.05);
        Estimate estimate = run(line, 200_000, 1, DEFAULTS);
        assertSays(Status.OK, "no cycle", estimate);
        assertEquals(0, estimate.value().orElseThrow());
    }

    @Test
    void refusesRecordingsWithoutSubstance() {
        assertSays(Status.NOT_APPLICABLE, "no pairs", onStates(DEFAULTS));
        assertSays(Status.NOT_APPLICABLE, "no pairs", onStates(DEFAULTS, new int[0], new int[] {1}, new int[] {2}));
        assertSays(Status.NOT_APPLICABLE, "too rarely", onStates(DEFAULTS, new int[1000]));
        int[] twoStates = IntStream.range(0, 1000).map(at -> at / 5 % 2).toArray();
        assertSays(Status.NOT_APPLICABLE, "State 2 is not seen", onStates(DEFAULTS, twoStates));
    }

    @ParameterizedTest
    @ValueSource(strings = {"likelihood", "inverse"})
    void arbitraryShortRecordingsGetAnAnswer(String method) {
        SplittableRandom random = new SplittableRandom(7);
        int withValue = 0;
        for (int draw = 0; draw < 150; draw++) {
            int[][] traces = new int[1 + random.nextInt(20)][];
            double moving = random.nextDouble();
            int choices = 2 + random.nextInt(2);
            for (int t = 0; t < traces.length; t++) {
                traces[t] = new int[1 + random.nextInt(random.nextBoolean() ? 8 : 100)];
                for (int at = 1; at < traces[t].length; at++) {
                    int next = traces[t][at - 1] + (random.nextDouble() < moving ? random.nextInt(1, choices) : 0);
                    traces[t][at] = draw % 5 == 0 ? Math.min(2, next) : next % 3;
                }
            }
            Estimate estimate = onStates(DEFAULTS.with("method", method).with("discrete-time", draw % 2 == 0), traces);
            assertTrue(estimate.status() == Status.OK || !estimate.warnings().isEmpty());
            assertTrue(estimate.value().orElse(0) >= 0);
            withValue += estimate.value().isPresent() ? 1 : 0;
        }
        assertTrue(withValue > 30);
    }
}
