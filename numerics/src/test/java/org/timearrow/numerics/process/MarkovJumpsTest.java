package org.timearrow.numerics.process;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.timearrow.api.InputException;

class MarkovJumpsTest {
    @Test
    void aRingHasItsClosedForms() {
        MarkovJumps ring = MarkovJumps.ofRates(new double[][] {{0, 5, 2}, {2, -7, 5}, {5, 2, 0}});
        assertEquals(3 * Math.log(2.5), ring.entropyProduction().orElseThrow(), 1e-12);
        assertArrayEquals(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, ring.occupancy(), 1e-12);
        assertEquals(1 / 7.0, ring.meanDwell(), 1e-12);
        assertEquals(
                List.of(0.1, 0.5, 0.9), ring.withLevels(List.of(0.1, 0.5, 0.9)).levels());
    }

    @Test
    void aDiscreteChainStaysForAGeometricTime() {
        int[] states = new int[40_000];
        double[] durations = new double[states.length];
        MarkovJumps.ofSteps(new double[][] {{0.75, 0.25}, {0.25, 0.75}})
                .start(new SplittableRandom(1))
                .next(states, durations);
        double error = Math.sqrt(0.75 / states.length) / 0.25;
        assertEquals(4, Arrays.stream(durations).average().orElseThrow(), 4.5 * error);
    }

    @Test
    void badMatricesAreRefused() {
        assertRefused("0 rows", () -> MarkovJumps.ofRates(new double[0][]));
        assertRefused("2 rows of 1", () -> MarkovJumps.ofRates(new double[][] {{0, 1}, {1}}));
        assertRefused("negative", () -> MarkovJumps.ofRates(new double[][] {{0, -1}, {1, 0}}));
        assertRefused("finite", () -> MarkovJumps.ofRates(new double[][] {{0, Double.NaN}, {1, 0}}));
        assertRefused("diagonal", () -> MarkovJumps.ofRates(new double[][] {{3, 1}, {1, 0}}));
        assertRefused("disconnected", () -> MarkovJumps.ofRates(new double[][] {{0, 1}, {0, 0}}));
        assertRefused("sum to 1", () -> MarkovJumps.ofSteps(new double[][] {{0, 0.9}, {1, 0}}));
    }

    private static void assertRefused(String words, Executable call) {
        InputException fault = assertThrows(InputException.class, call);
        assertTrue((fault.problem() + fault.remedy()).contains(words), fault.getMessage());
    }
}
