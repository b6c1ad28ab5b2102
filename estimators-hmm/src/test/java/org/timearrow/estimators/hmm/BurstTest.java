package org.timearrow.estimators.hmm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;

/** A driven ring seen in bursts whose brightness, as in a confocal spot, says nothing about the state. */
class BurstTest {
    private static final int PHOTONS = 100;

    private static Chunk burst(RandomGenerator random) {
        int[] colours = new int[PHOTONS];
        double[] times = new double[PHOTONS];
        int state = random.nextInt(3);
        double brightness = 40 * Math.exp(1.5 * random.nextGaussian());
        for (int t = 0; t < PHOTONS; t++) {
            double gap = t == 0 ? 0 : random.nextExponential() / brightness;
            for (double wait = random.nextExponential() / 5; wait < gap; wait += random.nextExponential() / 5) {
                state = (state + (random.nextDouble() < 0.8 ? 1 : 2)) % 3;
            }
            times[t] = t == 0 ? 0 : times[t - 1] + gap;
            colours[t] = random.nextDouble() < 0.9 ? state : random.nextInt(3);
        }
        return Chunk.ofEvents(colours, times);
    }

    @Test
    void brightnessThatUsesUpTheStatesIsSetAside() {
        RandomGenerator random = new SplittableRandom(1);
        Chunk[] bursts = Stream.generate(() -> burst(random)).limit(150).toArray(Chunk[]::new);
        Recording recording = Cases.of(Layout.builder(Kind.PHOTONS).symbols(3).build(), bursts);
        double truth = 3 * Math.log(4);

        Estimate fit = Cases.fit(recording);
        Cases.assertSays(fit, Status.OK, "colour alone");
        assertEquals(truth, fit.value().orElseThrow(), 4 * fit.standardError().orElseThrow());

        Estimate bound = Cases.bound(recording);
        assertTrue(bound.pValue().orElseThrow() < 1e-3 && bound.low().orElseThrow() < truth, bound::toString);
    }
}
