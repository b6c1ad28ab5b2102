package org.timearrow.estimators.tur;

import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.estimate.Estimate;

/** The current of a position or an unwrapped angle: the distance covered along a direction. */
record Displacement(double[] direction, boolean optimised) implements IntegratedCurrent {
    @Override
    public boolean isWinding() {
        return true;
    }

    @Override
    public void describe(Estimate.Builder estimate) {
        estimate.detail("current", optimised ? "optimised" : "displacement").detail("direction", Value.of(direction));
    }

    private double projection(Chunk chunk, int at) {
        double sum = 0;
        for (int axis = 0; axis < direction.length; axis++) {
            sum += direction[axis] * chunk.values(axis)[at];
        }
        return sum;
    }

    @Override
    public Walker walker() {
        return new Walker() {
            private double last;

            @Override
            public void start(Chunk chunk, int at) {
                last = projection(chunk, at);
            }

            @Override
            public double add(double sum, Chunk chunk, int from, int to) {
                double total = sum;
                for (int at = from; at < to; at++) {
                    double here = projection(chunk, at);
                    total += here - last;
                    last = here;
                }
                return total;
            }
        };
    }
}
