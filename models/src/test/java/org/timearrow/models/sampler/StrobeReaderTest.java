package org.timearrow.models.sampler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.JumpPath;
import org.timearrow.fixtures.Experiment;

class StrobeReaderTest {
    private static final int FRAMES = 20_000;

    private static int[] frames(TraceReader reader, int capacity) {
        Chunk chunk = Chunk.ofSymbols(new int[capacity]);
        int[] frames = new int[FRAMES + capacity];
        for (int filled = 0; filled < FRAMES; ) {
            int count = reader.read(chunk);
            System.arraycopy(chunk.symbols(), 0, frames, filled, count);
            filled += count;
        }
        return Arrays.copyOf(frames, FRAMES);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.004, 0.05, 0.3, 0.5, 1, 30})
    void matchesAskingForTheStateFrameByFrame(double dwells) {
        JumpDynamics ring = (JumpDynamics) Experiment.model(
                        "ring", s -> s.with("states", 5).with("forward", 2).with("backward", 1))
                .dynamics();
        double interval = dwells * ring.meanDwell();
        DwellCursor cursor = new DwellCursor(ring.start(new SplittableRandom(1)));
        int[] plain = new int[FRAMES];
        for (int frame = 0; frame < FRAMES; frame++) {
            plain[frame] = cursor.state();
            cursor.advance(interval);
        }
        for (int capacity : new int[] {1, 3, 5, 300, 4096}) {
            TraceReader reader =
                    new StrobedStates(ring, interval).open(new SplittableRandom(1), new SplittableRandom(2));
            assertArrayEquals(plain, frames(reader, capacity), "chunks of " + capacity);
        }
    }

    @Test
    void anEndlessDwellFillsEveryLaterFrame() {
        JumpPath absorbed = (states, durations) -> {
            Arrays.setAll(states, dwell -> dwell % 2);
            Arrays.fill(durations, Double.POSITIVE_INFINITY);
            durations[0] = 2.5;
        };
        int[] expected = new int[FRAMES];
        Arrays.fill(expected, 3, FRAMES, 1);
        assertArrayEquals(
                expected, frames(new StrobeReader(absorbed, 1, new int[][] {{0, 0, 0, 0}, {1, 1, 1, 1}}), 64));
    }
}
