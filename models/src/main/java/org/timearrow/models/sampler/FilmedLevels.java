package org.timearrow.models.sampler;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.Sampling;

/** The level of the state, averaged over the exposure of each frame. */
record FilmedLevels(JumpDynamics dynamics, double interval, double exposure) implements Sampling {
    @Override
    public Layout layout() {
        return Layout.builder(Kind.SIGNAL)
                .channels(List.of("signal"))
                .interval(interval)
                .exposure(exposure)
                .discreteTime(dynamics.discreteTime())
                .build();
    }

    @Override
    public TraceReader open(RandomGenerator path, RandomGenerator instrument) {
        double[] levels =
                dynamics.levels().stream().mapToDouble(Double::doubleValue).toArray();
        DwellCursor cursor = new DwellCursor(dynamics.start(path));
        // Exposures are centred on multiples of the interval: off centre, they would blur a walk's steps
        // more on one side, which is an arrow of time of its own.
        cursor.advance(interval - exposure / 2);
        return chunk -> {
            double[] values = chunk.values(0);
            int filled = 0;
            while (filled < values.length) {
                int quiet = cursor.passQuietFrames(exposure, interval - exposure, values.length - filled);
                Arrays.fill(values, filled, filled + quiet, levels[cursor.state()]);
                filled += quiet;
                if (filled < values.length) {
                    values[filled++] = expose(cursor, levels);
                    cursor.advance(interval - exposure);
                }
            }
            return values.length;
        };
    }

    private double expose(DwellCursor cursor, double[] levels) {
        // Summing changes from the first level returns that level exactly when nothing jumps.
        double mean = levels[cursor.state()];
        double left = exposure;
        while (left > cursor.remaining()) {
            left -= cursor.remaining();
            double before = levels[cursor.state()];
            cursor.jump();
            mean += (levels[cursor.state()] - before) * left / exposure;
        }
        cursor.advance(left);
        return mean;
    }
}
