package org.timearrow.cleaning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.fixtures.Experiment;

class InstrumentTest {
    private static String obstacles(Recording recording) {
        return String.join(" ", Samples.clean(recording).obstacles());
    }

    private static void smooth(double[] values, double memory, int from, int step) {
        for (int t = from + step; t >= 0 && t < values.length; t += step) {
            values[t] = memory * values[t - step] + (1 - memory) * values[t];
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 0.7})
    void findsACausalFilterButNotAZeroPhaseOne(double memory) {
        Recording causal = Samples.edited(Samples.steps(0.33, 20_000, 1, 1), values -> smooth(values, memory, 0, 1));
        assertTrue(obstacles(causal).contains("low-pass filter"));
        assertEquals("", obstacles(Samples.edited(causal, values -> smooth(values, memory, values.length - 1, -1))));
    }

    @Test
    void aFilteredPositionIsAnObstacleUnlessItAdvances() {
        for (double forward : new double[] {0.5, 0.8}) {
            RandomGenerator random = new SplittableRandom(6);
            double[] position = new double[20_000];
            for (int t = 1; t < position.length; t++) {
                position[t] = position[t - 1] + (random.nextInt(40) > 0 ? 0 : random.nextDouble() < forward ? 1 : -1);
            }
            smooth(position, 0.5, 0, 1);
            Arrays.setAll(position, t -> position[t] + 0.05 * random.nextGaussian());
            Layout layout = Layout.builder(Kind.POSITION).channels(List.of("x")).build();
            Recording track = Recording.of(layout, List.of(Trace.of("bead", Chunk.ofValues(position))));
            assertEquals(forward == 0.5, obstacles(track).contains("low-pass filter"));
        }
    }

    @Test
    void aDrivenCycleIsNeitherAFilterNorALaser() {
        assertEquals("", obstacles(Samples.steps(0.65, 100_000, 1, 2)));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.02", "0.1, 0.1", "0.2, 0.05", "0.03, 0.05"})
    void aCycleThatFollowsEachLargeStepWithASmallOneIsNoFilter(double interval, double noise) {
        Experiment cycle = Experiment.model(
                        "ring",
                        s -> s.with("states", 4)
                                .with("forward", 0.6)
                                .with("backward", 0.06)
                                .with("levels", new double[] {0.2, 0.6, 0.8, 0.4}))
                .sampler("camera", s -> s.with("interval", interval))
                .noise("gaussian", s -> s.with("sigma", noise));
        assertEquals("", obstacles(cycle.stored(60_000, 1, 7)));
    }

    @Test
    void findsAFilterWhoseStepsHardlyStandOutOfTheNoise() {
        Recording noisy = Movie.ring(0.33, 0.2, 0.5, 0.8)
                .noise("gaussian", s -> s.with("sigma", 0.2))
                .stored(60_000, 1, 8);
        assertTrue(obstacles(Samples.edited(noisy, values -> smooth(values, 0.8, 0, 1)))
                .contains("low-pass filter"));
    }

    @Test
    void aRelaxationOscillatorIsNoFilter() {
        RandomGenerator random = new SplittableRandom(3);
        Recording bundle = Samples.edited(Samples.steps(0.33, 50_000, 1, 3), values -> {
            double position = 1;
            double adaptation = 0;
            for (int step = 0; step < 20 * values.length; step++) {
                position +=
                        0.05 * (position - position * position * position - adaptation) + 0.02 * random.nextGaussian();
                adaptation += 0.0005 * position;
                values[step / 20] = position;
            }
        });
        assertEquals("", obstacles(bundle));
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
