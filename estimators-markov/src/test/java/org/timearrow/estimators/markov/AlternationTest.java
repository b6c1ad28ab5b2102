package org.timearrow.estimators.markov;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.estimators.markov.bound.HeldOutEstimator;
import org.timearrow.fixtures.Experiment;

/** Reversible data that alternate strictly. A cut in step with the alternation would give p below 0.01 every time. */
class AlternationTest {
    private static final int TRIALS = 10;

    private static void assertNoArrow(IntFunction<Recording> recordings) {
        Estimator heldOut = new HeldOutEstimator();
        long alarms = IntStream.range(0, TRIALS)
                .mapToObj(seed ->
                        heldOut.estimate(recordings.apply(seed), Settings.of(heldOut), EstimationContext.of(seed)))
                .filter(estimate -> estimate.pValue().orElseThrow() < 0.01)
                .count();
        // At a rate of 1 %, three of ten have a probability of 1e-4.
        assertTrue(alarms < 3, alarms + " of " + TRIALS);
    }

    @ParameterizedTest
    @CsvSource({"200, 1", "265, 1", "400, 1", "512, 1", "10, 100", "24, 500"})
    void openAndClosedDwellsThatStartWithAnOpening(int dwells, int traces) {
        int[] states = IntStream.range(0, dwells).map(i -> i % 2).toArray();
        assertNoArrow(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            return Recording.of(
                    Layout.builder(Kind.DWELLS).symbols(2).build(),
                    Stream.generate(() -> Trace.of(
                                    "list",
                                    Chunk.ofEvents(
                                            states,
                                            Arrays.stream(states)
                                                    .mapToDouble(state -> (1 + state) * random.nextExponential())
                                                    .toArray())))
                            .limit(traces)
                            .toList());
        });
    }

    @ParameterizedTest
    @CsvSource({"2, 512", "4, 512", "4, 1024", "2, 2304"})
    void anUnbiasedWalkOnAnEvenRing(int states, int steps) {
        Experiment walk = Experiment.model("walk", s -> s.with("states", states).with("p", 0.5))
                .sampler("strobe", s -> s);
        assertNoArrow(seed -> walk.stored(steps, 1, seed));
    }
}
