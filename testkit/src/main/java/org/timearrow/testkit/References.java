package org.timearrow.testkit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.timearrow.api.Matrix;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.process.DiffusionPath;
import org.timearrow.api.process.GaussianLaw;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.JumpPath;
import org.timearrow.api.process.MarkovChain;
import org.timearrow.numerics.random.Categorical;

/** The reference experiments: at least one of every kind, each at any strength of driving. */
final class References {
    private static final double INTERVAL = 0.2;
    private static final double PHOTON_RATE = 10;
    private static final Matrix ERRORS =
            Matrix.of(new double[][] {{0.96, 0.02, 0.02}, {0.02, 0.96, 0.02}, {0.02, 0.02, 0.96}});

    private References() {}

    /** The same experiments, in the same order, for every drive; 0 is equilibrium. */
    static List<Reference> all(double drive) {
        ReferenceRing ring = ReferenceRing.of(3, drive);
        ReferenceRing larger = ReferenceRing.of(4, drive);
        Layout.Builder states = Layout.builder(Kind.STATES).symbols(3);
        Layout frames = states.interval(INTERVAL).build();
        Layout steps = states.interval(1).discreteTime(true).build();
        Layout photons = Layout.builder(Kind.PHOTONS).symbols(3).build();
        Matrix lumping = Matrix.of(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 1}});
        return List.of(
                symbols("three states with errors", ring, frames, ERRORS),
                symbols("four states behind three symbols", larger, frames, lumping),
                symbols("a walk in discrete time", ReferenceRing.walk(drive), steps, ERRORS),
                symbols("photons of three colours", ring, photons, ERRORS),
                dwells(larger),
                levels(ring, frames, Kind.SIGNAL, "signal"),
                levels(ring, frames, Kind.FRET, Layout.EFFICIENCY),
                drift(drive, Kind.POSITION, "x"),
                drift(drive, Kind.ANGLE, "angle"),
                trap(drive));
    }

    private static Reference symbols(String name, ReferenceRing ring, Layout layout, Matrix errors) {
        MarkovChain chain = ring.chain().orElseThrow();
        HiddenMarkovLaw clean = layout.kind() == Kind.PHOTONS
                ? HiddenMarkovLaw.photons(layout, chain, Collections.nCopies(chain.states(), PHOTON_RATE))
                : HiddenMarkovLaw.strobed(layout, chain);
        List<Categorical> emissions =
                Arrays.stream(errors.toArray()).map(Categorical::new).toList();
        return new Reference(
                name,
                layout,
                ring.entropyProduction().orElseThrow(),
                Optional.of(errors).filter(known -> known.rows() == known.columns()),
                Optional.of(clean.through(errors, layout)),
                (random, length) -> {
                    Chunk chunk = watch(ring, layout, random, length);
                    Arrays.setAll(
                            chunk.symbols(),
                            i -> emissions.get(chunk.symbols()[i]).draw(random));
                    return chunk;
                });
    }

    /** The true state at each frame or photon. */
    private static Chunk watch(ReferenceRing ring, Layout layout, RandomGenerator random, int length) {
        Chunk chunk = Chunk.of(layout, length);
        JumpPath path = ring.start(random);
        int[] state = new int[1];
        double[] dwell = new double[1];
        double now = 0;
        double nextJump = 0;
        for (int i = 0; i < length; i++) {
            while (nextJump <= now) {
                path.next(state, dwell);
                nextJump += dwell[0];
            }
            chunk.symbols()[i] = state[0];
            if (layout.kind().hasFrames()) {
                now += layout.interval();
            } else {
                chunk.times()[i] = now;
                now += random.nextExponential() / PHOTON_RATE;
            }
        }
        return chunk;
    }

    private static Reference dwells(ReferenceRing ring) {
        Layout layout = Layout.builder(Kind.DWELLS).symbols(3).build();
        return withoutLaw("dwells of four states behind three symbols", layout, ring, (random, length) -> {
            // The start of a path is biased towards long dwells, so the first ones are left out.
            int warmUp = 40;
            Chunk all = Chunk.of(layout, warmUp + length + 1);
            JumpPath path = ring.start(random);
            int[] state = new int[1];
            double[] dwell = new double[1];
            for (int last = 0; last < warmUp + length; ) {
                path.next(state, dwell);
                int symbol = Math.min(state[0], 2);
                last += symbol == all.symbols()[last] ? 0 : 1;
                all.symbols()[last] = symbol;
                all.times()[last] += dwell[0];
            }
            Chunk chunk = Chunk.of(layout, length);
            all.copyTo(warmUp, chunk, 0, length);
            return chunk;
        });
    }

    private static Reference levels(ReferenceRing ring, Layout frames, Kind kind, String channel) {
        Layout layout = frames.toBuilder().kind(kind).channels(List.of(channel)).build();
        return withoutLaw(
                "three noisy levels as " + kind.id(),
                layout,
                ring,
                (random, length) -> Chunk.ofValues(
                        Arrays.stream(watch(ring, frames, random, length).symbols())
                                .mapToDouble(state -> 0.2 + 0.3 * state + 0.05 * random.nextGaussian())
                                .toArray()));
    }

    private static Reference drift(double velocity, Kind kind, String channel) {
        Layout layout = Layout.builder(kind)
                .channels(List.of(channel))
                .interval(INTERVAL)
                .exposure(INTERVAL)
                .build();
        ReferenceDrift drift = new ReferenceDrift(velocity);
        return new Reference(
                "a drifting " + kind.id() + " under a full-frame exposure",
                layout,
                drift.entropyProduction().orElseThrow(),
                Optional.empty(),
                Optional.of(GaussianLaw.of(layout, drift.equation().orElseThrow())),
                (random, length) -> {
                    DiffusionPath path = drift.start(random);
                    double[] frames = new double[length];
                    double[] position = new double[1];
                    for (int i = 0; i < length; i++) {
                        path.average(INTERVAL, position);
                        frames[i] = position[0];
                    }
                    return Chunk.ofValues(frames);
                });
    }

    /** A trap with k = D = 1, stirred at the given angular velocity; σ = 2ω² / k. */
    private static Reference trap(double rotation) {
        Layout layout = Layout.builder(Kind.POSITION)
                .channels(List.of("x", "y"))
                .interval(INTERVAL)
                .build();
        double cos = Math.exp(-INTERVAL) * Math.cos(rotation * INTERVAL);
        double sin = Math.exp(-INTERVAL) * Math.sin(rotation * INTERVAL);
        double kick = Math.sqrt(-Math.expm1(-2 * INTERVAL));
        return new Reference(
                "a stirred trap",
                layout,
                2 * rotation * rotation,
                Optional.empty(),
                Optional.empty(),
                (random, length) -> {
                    double[] x = new double[length];
                    double[] y = new double[length];
                    for (int i = 0; i < length; i++) {
                        double scale = i == 0 ? 1 : kick;
                        x[i] = scale * random.nextGaussian() + (i == 0 ? 0 : cos * x[i - 1] - sin * y[i - 1]);
                        y[i] = scale * random.nextGaussian() + (i == 0 ? 0 : sin * x[i - 1] + cos * y[i - 1]);
                    }
                    return Chunk.ofValues(x, y);
                });
    }

    private static Reference withoutLaw(
            String name, Layout layout, ReferenceRing ring, BiFunction<RandomGenerator, Integer, Chunk> traces) {
        return new Reference(
                name, layout, ring.entropyProduction().orElseThrow(), Optional.empty(), Optional.empty(), traces);
    }
}
