package org.timearrow.estimators.smooth;

import java.util.random.RandomGenerator;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.fixtures.Experiment;

/** Reversible recordings of varied kind, from a seed. */
enum Equilibria {
    DOUBLE_WELL,
    BLURRED_DOUBLE_WELL,
    SLOW_MIXING,
    SHORT_TRACE,
    TRAP,
    FREE_TRACKS_FROM_ONE_ORIGIN,
    ONE_FREE_TRACK,
    FREE_ANGLES_FROM_ZERO,
    RINGING;

    Recording record(long seed) {
        Layout.Builder signal = Paths.layout(Kind.SIGNAL, 1, 0.05);
        return switch (this) {
            case DOUBLE_WELL -> Paths.record(signal.build(), Paths.doubleWell(2), 500, 3000, 1, 0.1, seed);
            case BLURRED_DOUBLE_WELL ->
                Paths.record(signal.exposure(0.05).build(), Paths.doubleWell(2), 200, 200, 15, 0.1, seed);
            case SLOW_MIXING ->
                Paths.record(signal.interval(0.002).build(), Paths.doubleWell(3), 5000, 3000, 1, 0.01, seed);
            case SHORT_TRACE -> Paths.record(signal.build(), Paths.doubleWell(1), 500, 300, 1, 0.1, seed);
            case TRAP ->
                Experiment.model("langevin", s -> s.with("rotation", 0))
                        .sampler("camera", s -> s.with("interval", 0.02))
                        .stored(2000, 1, seed);
            case FREE_TRACKS_FROM_ONE_ORIGIN ->
                Paths.record(Paths.layout(Kind.POSITION, 2, 1).build(), Paths.free(), 0, 10, 200, 1, seed);
            case ONE_FREE_TRACK ->
                Paths.record(Paths.layout(Kind.POSITION, 3, 1).build(), Paths.free(), 0, 1500, 1, 0.3, seed);
            case FREE_ANGLES_FROM_ZERO ->
                Paths.record(Paths.layout(Kind.ANGLE, 1, 0.1).build(), Paths.free(), 0, 40, 75, 0.1, seed);
            case RINGING -> Paths.record(signal.interval(0.2).build(), Equilibria::ring, 500, 3000, 1, 0.05, seed);
        };
    }

    /** A lightly damped oscillator. It is linear, so its position is Gaussian and hence reversible. */
    private static void ring(double[] state, double dt, RandomGenerator random) {
        state[1] += (-state[0] - 0.1 * state[1]) * dt + Math.sqrt(0.2 * dt) * random.nextGaussian();
        state[0] += state[1] * dt;
    }
}
