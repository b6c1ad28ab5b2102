package org.timearrow.estimators.smooth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Features;
import org.timearrow.estimators.smooth.linear.LinearFeatures;
import org.timearrow.fixtures.Experiment;
import org.timearrow.numerics.linear.Matrices;

class VectorBoundTest {
    private static Experiment chain(int beads, double hot) {
        return Experiment.model("bead-chain", s -> s.with("beads", beads).with("hot", hot))
                .sampler("strobe", s -> s.with("interval", 0.02));
    }

    private static Recording mapped(Recording recording, Layout layout, UnaryOperator<Chunk> map) {
        return Recording.of(
                layout,
                recording.traces().stream()
                        .map(trace ->
                                Trace.of(trace.name(), map.apply(trace.load(recording.layout(), Integer.MAX_VALUE))))
                        .toList());
    }

    private static void assertBetween(double share, double truth, Estimate estimate) {
        double value = estimate.value().orElseThrow();
        double slack = 3 * estimate.standardError().orElseThrow();
        assertTrue(value >= share * truth && value <= truth + slack, () -> estimate + " against " + truth);
    }

    @Test
    void recoversABeadChainAndNamesItsNeighbours() {
        Experiment chain = chain(6, 10);
        Estimate estimate = Paths.bound(chain.stored(4000, 40, 1));
        // The standard error is 5 % of the truth.
        assertBetween(0.82, chain.truth(), estimate);
        Value.Mapping strongest =
                (Value.Mapping) ((Value.Sequence) estimate.details().entries().get("pairs"))
                        .items()
                        .get(0);
        // The temperature falls by the largest factor at the cold end, and the hotter bead leads.
        assertEquals(
                "x5 x6",
                strongest.entries().get("from") + " " + strongest.entries().get("to"));
    }

    @Test
    void findsAVortexThatNoPairOfColumnsCarriesAlone() {
        int size = 12;
        double[][] drift = Matrices.scale(Matrices.identity(size), -1);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                drift[i][j] += 2.0 / size * Math.sin(2 * Math.PI * (i - j) / size);
            }
        }
        // One plane turns at ω = 1 in a trap with k = 1, so σ = 2ω² / k.
        Experiment vortex = Experiment.model("linear", s -> s.with("drift", drift))
                .sampler("strobe", s -> s.with("interval", 0.02));
        assertEquals(2, vortex.truth(), 1e-9);
        Estimate estimate = Paths.bound(vortex.stored(1000, 40, 2));
        assertBetween(0.8, 2, estimate);
        assertTrue(estimate.details().toString().contains("modes"), estimate.details()::toString);
    }

    @Test
    void aChainAtOneTemperatureShowsNothing() {
        for (long seed = 0; seed < 5; seed++) {
            Estimate estimate = Paths.bound(chain(8, 1).stored(500, 20, seed));
            assertTrue(estimate.pValue().orElseThrow() > 0.005, estimate::toString);
            assertFalse(estimate.details().entries().containsKey("pairs"));
        }
    }

    @Test
    void doesNotDependOnUnitsAndSurvivesRedundantColumns() {
        Recording plain = chain(4, 10).stored(2000, 20, 3);
        Recording shifted = mapped(plain, plain.layout(), frames -> {
            Arrays.setAll(frames.values(1), t -> 1e-9 * frames.values(1)[t] + 1e-5);
            return frames;
        });
        double value = Paths.bound(plain).value().orElseThrow();
        assertEquals(value, Paths.bound(shifted).value().orElseThrow(), 1e-5);

        Layout wider = plain.layout().toBuilder()
                .channels(List.of("a", "b", "c", "d", "sum", "constant"))
                .build();
        Estimate redundant = Paths.bound(mapped(
                plain,
                wider,
                frames -> Chunk.ofValues(
                        frames.values(0),
                        frames.values(1),
                        frames.values(2),
                        frames.values(3),
                        MathArrays.ebeAdd(frames.values(0), frames.values(3)),
                        new double[frames.capacity()])));
        assertEquals(
                value,
                redundant.value().orElseThrow(),
                2 * redundant.standardError().orElseThrow());
    }

    /** Unit mass, friction and temperature. */
    private static Recording inertial(double stiffness, double force, List<String> odd) {
        Layout layout = Layout.builder(Kind.VECTOR)
                .channels(List.of("x", "v"))
                .odd(odd)
                .interval(0.1)
                .build();
        return Paths.record(
                layout,
                (state, dt, random) -> {
                    // Half a drift on either side of an exact thermostat, which keeps the integrator reversible.
                    double kept = Math.exp(-dt);
                    state[1] += (force - stiffness * state[0]) * dt / 2;
                    state[0] += state[1] * dt / 2;
                    state[1] = kept * state[1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
                    state[0] += state[1] * dt / 2;
                    state[1] += (force - stiffness * state[0]) * dt / 2;
                },
                100,
                1000,
                20,
                0,
                4);
    }

    @Test
    void anOscillatorLooksDrivenUnlessItsVelocityIsOdd() {
        assertTrue(Paths.bound(inertial(1, 0, List.of())).low().orElseThrow() > 1);
        assertTrue(Paths.bound(inertial(1, 0, List.of("v"))).pValue().orElseThrow() > 0.01);
    }

    /** σ = F² / (γ kBT) = 1/4, while one frame alone has a divergence of 1/2. */
    @Test
    void theDirectionOfAVelocityIsNotCountedAsEntropy() {
        Recording pushed = inertial(0, 0.5, List.of("v"));
        Layout velocity = pushed.layout().toBuilder().channels(List.of("v")).build();
        assertBetween(0.5, 0.25, Paths.bound(mapped(pushed, velocity, frames -> Chunk.ofValues(frames.values(1)))));
    }

    @Test
    void theFeaturesOfAUnitChangeSignWithIt() {
        for (Recording recording : List.of(
                chain(4, 10).stored(100, 12, 5), chain(7, 10).stored(100, 12, 5), inertial(1, 0, List.of("v")))) {
            Layout layout = recording.layout();
            List<List<Chunk>> units = new ArrayList<>(recording.traces().stream()
                    .map(trace -> List.of(trace.load(layout, 100)))
                    .toList());
            List<Features> before = LinearFeatures.of(layout, units);
            units.set(3, List.of(units.get(3).get(0).reversed(layout)));
            List<Features> after = LinearFeatures.of(layout, units);
            for (int family = 0; family < before.size(); family++) {
                // The axes of a family may turn, but the products between units may not.
                double[][] one = before.get(family).sums();
                double[][] other = after.get(family).sums();
                double product = Matrices.dot(one[3], one[5]);
                assertEquals(-product, Matrices.dot(other[3], other[5]), 1e-6 * Math.abs(product));
                assertNotEquals(0, product);
            }
        }
    }

    /** Diffusion with D = 1, where the wait for the next localisation is a function of the latest step. */
    private static Recording uneven(double velocity, DoubleUnaryOperator wait, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Layout.Builder layout = Paths.layout(Kind.POSITION, 1, 1).uneven(true);
        List<Trace> tracks = new ArrayList<>();
        double duration = 0;
        for (int track = 0; track < 40; track++) {
            Chunk chunk = Chunk.of(layout.build(), 501);
            double step = 0;
            for (int at = 1; at < chunk.capacity(); at++) {
                double time = wait.applyAsDouble(step) * (0.2 + random.nextExponential());
                step = velocity * time + Math.sqrt(2 * time) * random.nextGaussian();
                chunk.times()[at] = chunk.times()[at - 1] + time;
                chunk.values(0)[at] = chunk.values(0)[at - 1] + step;
                duration += time;
            }
            tracks.add(Trace.of("track " + track, chunk));
        }
        return Recording.of(layout.interval(duration / 20_000).build(), tracks);
    }

    @Test
    void measuresDriftAtUnevenTimes() {
        assertBetween(0.8, 4, Paths.bound(uneven(2, step -> 0.05, 6)));
    }

    @Test
    void waitsThatFollowTheMotionAreNoArrowUnlessTheyAreTakenAsEven() {
        Recording adaptive = uneven(0, step -> step > 0 ? 0.3 : 0.1, 7);
        assertTrue(Paths.bound(adaptive).pValue().orElseThrow() > 0.01);
        Layout even = adaptive.layout().toBuilder().uneven(false).build();
        assertTrue(Paths.bound(mapped(adaptive, even, frames -> Chunk.ofValues(frames.values(0))))
                        .pValue()
                        .orElseThrow()
                < 0.001);
    }
}
