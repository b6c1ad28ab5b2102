package org.timearrow.models.sampler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.fixtures.Experiment;

class FilmedLevelsTest {
    private static final int FRAMES = 3000;

    @ParameterizedTest
    @CsvSource({"0.004, 1", "0.1, 1", "0.1, 0.3", "1, 0.01", "7, 0.9"})
    void matchesTheOverlapOfEachDwellWithEachExposure(double dwells, double exposedShare) {
        JumpDynamics ring = (JumpDynamics) Experiment.model(
                        "ring", s -> s.with("states", 5).with("forward", 2).with("backward", 1))
                .dynamics();
        double interval = dwells * ring.meanDwell();
        double exposure = exposedShare * interval;
        int[] states = new int[(int) (2 * FRAMES * dwells) + 100];
        double[] durations = new double[states.length];
        ring.start(new SplittableRandom(1)).next(states, durations);
        double[] plain = new double[FRAMES];
        double start = 0;
        for (int dwell = 0; dwell < states.length; start += durations[dwell++]) {
            for (int frame = 0; frame < FRAMES; frame++) {
                double centre = (frame + 1) * interval;
                double overlap = Math.min(start + durations[dwell], centre + exposure / 2)
                        - Math.max(start, centre - exposure / 2);
                plain[frame] += overlap > 0 ? states[dwell] * overlap / exposure : 0;
            }
        }

        FilmedLevels camera = new FilmedLevels(ring, interval, exposure);
        TraceReader reader = camera.open(new SplittableRandom(1), new SplittableRandom(2));
        Chunk chunk = Chunk.of(camera.layout(), 30);
        for (int frame = 0; frame < FRAMES; frame++) {
            if (frame % 30 == 0) {
                assertEquals(30, reader.read(chunk));
            }
            assertEquals(plain[frame], chunk.values(0)[frame % 30], 1e-7, "frame " + frame);
        }
    }
}
