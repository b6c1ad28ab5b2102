package org.timearrow.models.sampler;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.Law;
import org.timearrow.api.process.Sampling;

/** The state at evenly spaced instants. */
record StrobedStates(JumpDynamics dynamics, double interval) implements Sampling {
    @Override
    public Layout layout() {
        return Layout.builder(Kind.STATES)
                .symbols(dynamics.occupancy().length)
                .levels(dynamics.levels())
                .interval(interval)
                .discreteTime(dynamics.discreteTime())
                .build();
    }

    @Override
    public Optional<Law> law() {
        return dynamics.chain().map(chain -> HiddenMarkovLaw.strobed(layout(), chain));
    }

    @Override
    public TraceReader open(RandomGenerator path, RandomGenerator instrument) {
        DwellCursor cursor = new DwellCursor(dynamics.start(path));
        double framesPerTime = 1 / interval;
        return new TraceReader() {
            /** Frames from the next sample to the end of the current dwell. */
            private double ahead = cursor.remaining() * framesPerTime;

            @Override
            public int read(Chunk chunk) {
                int[] symbols = chunk.symbols();
                double frames = ahead;
                for (int filled = 0; filled < symbols.length; ) {
                    while (frames <= 0) {
                        cursor.jump();
                        frames += cursor.remaining() * framesPerTime;
                    }
                    int run = Math.min((int) Math.ceil(frames), symbols.length - filled);
                    Arrays.fill(symbols, filled, filled + run, cursor.state());
                    filled += run;
                    frames -= run;
                }
                ahead = frames;
                return symbols.length;
            }
        };
    }
}
