package org.timearrow.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class CyclesTest {
    @Test
    void aRingHasOneCycleInTheDirectionOfItsFlux() {
        double[][] rates = {{0, 1, 0, 3}, {3, 0, 1, 0}, {0, 3, 0, 1}, {1, 0, 3, 0}};
        List<int[]> basis = Cycles.basis(rates);
        assertEquals(1, basis.size());
        assertEquals(4 * Math.log(3), Cycles.affinity(rates, basis.get(0)), 1e-12);
        assertEquals(0.5, Cycles.flux(rates, Generators.stationary(rates), basis.get(0)), 1e-12);
    }

    @Test
    void fluxesTimesAffinitiesAddUpToTheEntropyProduction() {
        RandomGenerator random = new SplittableRandom(1);
        for (int states = 2; states < 9; states++) {
            double[][] rates = new double[states][];
            Arrays.setAll(rates, row -> random.doubles(rates.length).toArray());
            double[] occupancy = Generators.stationary(rates);
            List<int[]> basis = Cycles.basis(rates);
            assertEquals((states - 1) * (states - 2) / 2, basis.size());
            assertEquals(
                    Generators.entropyProduction(rates),
                    basis.stream()
                            .mapToDouble(cycle -> Cycles.flux(rates, occupancy, cycle) * Cycles.affinity(rates, cycle))
                            .sum(),
                    1e-12);
        }
    }
}
