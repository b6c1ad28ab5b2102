package org.timearrow.cleaning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Recording;

class InstrumentTest {
    private static String obstacles(Recording recording) {
        return String.join(" ", Samples.clean(recording).obstacles());
    }

    @Test
    void aDrivenCycleIsNeitherAFilterNorALaser() {
        assertEquals("", obstacles(Samples.steps(0.65, 100_000, 1, 2)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void findsLasersThatTakeTurns(int period) {
        Recording interleaved = Samples.shifted(Samples.steps(0.33, 300, 5, 4), t -> t % period == 0 ? 0.4 : 0);
        assertTrue(obstacles(interleaved).contains("alternating lasers"));
    }

    private static Recording echoed(boolean sameDetector) {
        RandomGenerator random = new SplittableRandom(5);
        List<double[]> photons = Samples.glow(0, 10, 5000, random);
        for (double[] photon : List.copyOf(photons)) {
            if (photon[1] == 0 && random.nextDouble() < 0.03) {
                photons.add(new double[] {photon[0] + 1e-6 * random.nextExponential(), sameDetector ? 0 : 1});
            }
        }
        return Samples.photons(photons);
    }

    @Test
    void crosstalkIsAnObstacleAndAfterpulsingANote() {
        assertTrue(obstacles(echoed(false)).contains("'0' precedes '1'"));
        assertEquals("", obstacles(echoed(true)));
        assertTrue(Samples.clean(echoed(true)).notes().toString().contains("afterpulsing"));
    }
}
