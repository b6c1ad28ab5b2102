package org.timearrow.estimators.smooth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.fixtures.Experiment;

class SmoothBoundTest {
    private static double value(Estimate estimate) {
        return estimate.value().orElseThrow();
    }

    private static void assertBetween(double share, double limit, Estimate estimate) {
        assertEquals(Status.OK, estimate.status(), estimate::toString);
        assertTrue(value(estimate) >= share * limit, () -> estimate + " against " + limit);
        assertTrue(
                value(estimate) <= limit + 3 * estimate.standardError().orElseThrow(),
                () -> estimate + " against " + limit);
    }

    private static Experiment langevin(double interval) {
        return Experiment.model("langevin", s -> s.with("rotation", 2))
                .sampler("strobe", s -> s.with("interval", interval))
                .noise("gaussian", s -> s.with("sigma", Math.sqrt(2 * interval) / 5));
    }

    /** x + iy is a scalar autoregression with spectrum s, whose divergence rate is the mean of s(ω) / s(−ω) − 1. */
    private static double langevinLimit(double interval) {
        double decay = Math.exp(-interval);
        DoubleUnaryOperator spectrum =
                frequency -> (1 - decay * decay) / (1 + decay * decay - 2 * decay * Math.cos(frequency - 2 * interval))
                        + 2 * interval / 25;
        int points = 20_000;
        return IntStream.range(0, points)
                        .mapToDouble(i -> 2 * Math.PI * i / points)
                        .map(frequency -> spectrum.applyAsDouble(frequency) / spectrum.applyAsDouble(-frequency) - 1)
                        .sum()
                / points
                / interval;
    }

    @Test
    void theSpectralLimitApproachesTheTruthAtFastSampling() {
        assertEquals(langevin(0.002).truth(), langevinLimit(0.002), 0.03);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.1, 0.5})
    void reachesFourFifthsOfTheLimitOfANoisyLangevinSignal(double interval) {
        assertBetween(
                0.8, langevinLimit(interval), Paths.bound(langevin(interval).stored(60_000, 1, 1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 1})
    void staysUnderTheTruthWithAFullFrameExposure(double velocity) {
        Experiment filmed = Experiment.model(
                        "drift-diffusion", s -> s.with("velocity", velocity).with("diffusivity", 1))
                .sampler("camera", s -> s.with("interval", 1));
        assertBetween(0.6, filmed.truth(), Paths.bound(filmed.recording(50_000, 1, 2)));
    }

    @Test
    void measuresDriftInThousandsOfTinyTracks() {
        Layout layout = Paths.layout(Kind.POSITION, 1, 0.1).build();
        assertBetween(0.75, 1, Paths.bound(Paths.record(layout, Paths.overdamped(x -> 1), 0, 3, 10_000, 0, 3)));
    }

    @Test
    void measuresAMotorInATiltedWashboard() {
        double torque = 3;
        Layout layout = Paths.layout(Kind.ANGLE, 1, 0.01).build();
        Recording motor =
                Paths.record(layout, Paths.overdamped(x -> torque - 4 * Math.sin(3 * x)), 100, 40_000, 1, 0, 4);
        double[] angle = motor.traces().get(0).load(layout, 40_000).values(0);
        double work = torque * (angle[angle.length - 1] - angle[0]) / layout.timeCovered(angle.length);
        assertBetween(0.75, work, Paths.bound(motor));
    }

    @Test
    void measuresRareStepsThatAreSeldomReversed() {
        Paths.Motion stepper = (state, dt, random) -> {
            double draw = random.nextDouble() / dt;
            state[0] += draw < 0.03 ? 2 : draw < 0.033 ? -2 : 0;
        };
        Recording motor = Paths.record(Paths.layout(Kind.ANGLE, 1, 1).build(), stepper, 0, 40_000, 1, 0.2, 5);
        assertBetween(0.7, 0.027 * Math.log(10), Paths.bound(motor));
    }

    @Test
    void findsTheArrowOfARelaxationOscillatorInOneCoordinate() {
        Paths.Motion bundle = (state, dt, random) -> {
            state[0] +=
                    (state[0] - Math.pow(state[0], 3) - state[1]) * dt + 0.2 * Math.sqrt(dt) * random.nextGaussian();
            state[1] += 0.1 * (state[0] - state[1] / 2) * dt;
        };
        Layout layout = Paths.layout(Kind.SIGNAL, 1, 0.1).build();
        Estimate estimate = Paths.bound(Paths.record(layout, bundle, 500, 10_000, 1, 0.05, 6));
        assertTrue(estimate.pValue().orElseThrow() < 1e-4 && estimate.low().orElseThrow() > 0, estimate::toString);
    }

    @Test
    void rarelyFindsAnArrowAtEquilibrium() {
        List<Estimate> estimates = Arrays.stream(Equilibria.values())
                .flatMap(kind -> LongStream.range(0, 8).mapToObj(kind::record))
                .map(Paths::bound)
                .toList();
        long alarms = estimates.stream()
                .filter(estimate -> estimate.pValue().orElseThrow() < 0.05)
                .count();
        // 72 recordings at 5 % give 3.6 ± 1.85.
        assertTrue(alarms <= 7, alarms + " false alarms");
        assertTrue(estimates.stream().allMatch(estimate -> estimate.pValue().orElseThrow() > 1e-4));
    }

    @Test
    void diffusionFromOneOriginIsNoArrow() {
        Recording tracks = Paths.record(Paths.layout(Kind.POSITION, 2, 1).build(), Paths.free(), 0, 8, 3000, 0, 7);
        assertTrue(Paths.bound(tracks).pValue().orElseThrow() > 0.01);
    }

    @Test
    void doesNotDependOnUnitsOrStorage() {
        Recording streamed = langevin(0.1).recording(6000, 1, 9);
        Chunk frames = streamed.traces().get(0).load(streamed.layout(), 6000);
        double[][] metres = new double[2][];
        Arrays.setAll(
                metres,
                axis -> Arrays.stream(frames.values(axis))
                        .map(x -> 1e-9 * x + 1e-5)
                        .toArray());
        Layout faster = streamed.layout().toBuilder().interval(1e-7).build();
        Recording rescaled = Recording.of(faster, List.of(Trace.of("metres", Chunk.ofValues(metres))));
        assertEquals(value(Paths.bound(streamed)), value(Paths.bound(rescaled)) / 1e6, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "1, 50", "1, 5000", "500, 1", "500, 2"})
    void refusesTooLittleOrConstantData(int traces, int frames) {
        Recording still =
                Paths.record(Paths.layout(Kind.SIGNAL, 1, 1).build(), (s, dt, r) -> s[0] = 3, 0, frames, traces, 0, 1);
        assertEquals(Status.NOT_APPLICABLE, Paths.bound(still).status());
    }

    @Test
    void survivesAConstantAxisAnOutlierAndANoiselessRamp() {
        Layout layout = Paths.layout(Kind.POSITION, 2, 1).build();
        double[] ramp = IntStream.range(0, 3000).asDoubleStream().toArray();
        ramp[1234] = 1e12;
        Estimate estimate =
                Paths.bound(Recording.of(layout, List.of(Trace.of("ramp", Chunk.ofValues(ramp, new double[3000])))));
        assertTrue(estimate.value().isPresent(), estimate::toString);
    }

    @Test
    void refusesSymbols() {
        Layout layout = Layout.builder(Kind.STATES).symbols(2).build();
        assertFalse(new SmoothBoundEstimator().suits(layout));
        assertEquals(
                Status.NOT_APPLICABLE,
                Paths.bound(Recording.of(layout, List.of())).status());
    }
}
