package org.timearrow.models.sampler;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.Law;
import org.timearrow.api.process.Sampling;

/** The state at evenly spaced instants. */
record StrobedStates(JumpDynamics dynamics, double interval, int[][] strokes) implements Sampling {
    /** Six dwells in seven are shorter than twice their mean. */
    private static final double STROKE_IN_DWELLS = 2;

    private static final int WIDEST_STROKE = 256;

    StrobedStates(JumpDynamics dynamics, double interval) {
        this(dynamics, interval, strokes(dynamics.occupancy().length, dynamics.meanDwell() / interval));
    }

    private static int[][] strokes(int states, double framesPerDwell) {
        double wanted = Math.min(WIDEST_STROKE, STROKE_IN_DWELLS * framesPerDwell);
        int width = wanted <= StrobeReader.NARROW + 1 ? StrobeReader.NARROW : 16 * (int) Math.ceil(wanted / 16);
        int[][] strokes = new int[states][width];
        for (int state = 0; state < states; state++) {
            Arrays.fill(strokes[state], state);
        }
        return strokes;
    }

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
        return new StrobeReader(dynamics.start(path), interval, strokes);
    }
}
