package org.timearrow.estimators.markov.letters;

import java.util.List;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.PieceSink;

/** Turns channel 0 into the number of boundaries below it. */
public record Levels(List<Double> boundaries) implements Encoding {
    /** The number of letters. */
    public int count() {
        return boundaries.size() + 1;
    }

    /** The boundaries as a detail. */
    public Value toValue() {
        return Value.of(toArray());
    }

    double[] toArray() {
        return boundaries.stream().mapToDouble(Double::doubleValue).toArray();
    }

    static int of(double value, double[] boundaries) {
        int level = 0;
        for (double boundary : boundaries) {
            // The sign bit, since a branch on noise is mispredicted half of the time.
            level += (int) (Double.doubleToRawLongBits(boundary - value) >>> 63);
        }
        return level;
    }

    @Override
    public PieceSink into(PieceSink next) {
        double[] limits = toArray();
        return new Stage(next, Stage.letters()) {
            @Override
            int convert(Chunk chunk, int from, int to) {
                double[] values = chunk.values(0);
                int[] letters = output.symbols();
                for (int at = from; at < to; at++) {
                    letters[at - from] = of(values[at], limits);
                }
                return to - from;
            }
        };
    }
}
