package org.timearrow.estimators.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;

/** Processes that the built-in models do not cover, integrated in small steps after a run-in. */
final class Paths {
    private static final int SUBSTEPS = 10;

    /** Advances a state by a short time. The first entries of the state are observed. */
    interface Motion {
        void advance(double[] state, double dt, RandomGenerator random);
    }

    private Paths() {}

    static Layout.Builder layout(Kind kind, int axes, double interval) {
        return Layout.builder(kind)
                .channels(List.of("x", "y", "z").subList(0, axes))
                .interval(interval);
    }

    /** Overdamped motion with unit diffusivity. */
    static Motion overdamped(DoubleUnaryOperator force) {
        return (state, dt, random) ->
                state[0] += force.applyAsDouble(state[0]) * dt + Math.sqrt(2 * dt) * random.nextGaussian();
    }

    /** Hops between two wells at equilibrium, by Metropolis moves, which are reversible at any step size. */
    static Motion doubleWell(double barrier) {
        DoubleUnaryOperator energy = x -> barrier * Math.pow(x * x - 1, 2) + x / 2;
        return (state, dt, random) -> {
            double proposal = state[0] + Math.sqrt(2 * dt) * random.nextGaussian();
            if (random.nextExponential() > energy.applyAsDouble(proposal) - energy.applyAsDouble(state[0])) {
                state[0] = proposal;
            }
        };
    }

    static Motion free() {
        return (state, dt, random) -> Arrays.setAll(state, i -> state[i] + Math.sqrt(2 * dt) * random.nextGaussian());
    }

    /** Frames are averaged over their whole interval if the layout has an exposure. */
    static Recording record(Layout layout, Motion motion, int runIn, int frames, int traces, double noise, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Trace> recorded = new ArrayList<>();
        for (int trace = 0; trace < traces; trace++) {
            double[] state = new double[3];
            double[][] values = new double[layout.channels().size()][frames];
            for (int frame = -runIn; frame < frames; frame++) {
                double[] seen = expose(layout, motion, state, random);
                for (int axis = 0; frame >= 0 && axis < values.length; axis++) {
                    values[axis][frame] = seen[axis] + noise * random.nextGaussian();
                }
            }
            recorded.add(Trace.of("trace " + trace, Chunk.ofValues(values)));
        }
        return Recording.of(layout, recorded);
    }

    private static double[] expose(Layout layout, Motion motion, double[] state, RandomGenerator random) {
        double[] mean = new double[state.length];
        for (int step = 0; step < SUBSTEPS; step++) {
            motion.advance(state, layout.interval() / SUBSTEPS, random);
            for (int axis = 0; axis < state.length; axis++) {
                mean[axis] += state[axis] / SUBSTEPS;
            }
        }
        return layout.exposure() > 0 ? mean : state;
    }

    static Estimate bound(Recording recording) {
        Estimator estimator = new SmoothBoundEstimator();
        return estimator.estimate(recording, Settings.of(estimator), EstimationContext.of(1));
    }
}
