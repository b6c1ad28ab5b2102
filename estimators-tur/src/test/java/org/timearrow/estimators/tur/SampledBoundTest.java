package org.timearrow.estimators.tur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.timearrow.estimators.tur.Cases.CONTEXT;
import static org.timearrow.estimators.tur.Cases.DEFAULTS;
import static org.timearrow.estimators.tur.Cases.TUR;
import static org.timearrow.estimators.tur.Cases.exact;
import static org.timearrow.estimators.tur.Cases.filmed;
import static org.timearrow.estimators.tur.Cases.motor;
import static org.timearrow.estimators.tur.Cases.ring;
import static org.timearrow.estimators.tur.Cases.strobed;
import static org.timearrow.estimators.tur.Cases.value;
import static org.timearrow.estimators.tur.Cases.walk;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.InputException;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.api.estimate.Tally;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.fixtures.Experiment;

class SampledBoundTest {
    private static void assertAgrees(double expected, Estimate estimate) {
        assertEquals(Status.OK, estimate.status(), estimate.toString());
        double error = estimate.standardError().orElseThrow();
        assertEquals(expected, value(estimate), 4 * error);
        assertTrue(error < 0.12 * expected, estimate.toString());
    }

    private static void assertApproachesExact(Experiment experiment, long samples, int traces, Settings settings) {
        assertAgrees(
                value(exact(experiment, settings)),
                TUR.estimate(experiment.recording(samples, traces, 1), settings, CONTEXT));
    }

    private static Estimate on(Layout.Builder layout, Settings settings, Chunk... traces) {
        return TUR.estimate(
                Recording.of(
                        layout.build(),
                        Arrays.stream(traces)
                                .map(trace -> Trace.of("trace", trace))
                                .toList()),
                settings,
                CONTEXT);
    }

    private static void assertSays(Status status, String words, Estimate estimate) {
        assertEquals(status, estimate.status(), estimate.toString());
        assertTrue(String.join(" ", estimate.warnings()).contains(words), estimate.toString());
    }

    @Test
    void photonsApproachTheExactValue() {
        assertApproachesExact(motor(2, 1, 100, 0.05), 3_000_000, 1, DEFAULTS);
        assertApproachesExact(motor(2e6, 1e6, 1e7, 0.01), 200, 1000, DEFAULTS);
    }

    @Test
    void framesApproachTheExactValueForEachKindOfCurrent() {
        Experiment ring = strobed(ring(8, 3, 1), 0.2, 0.1);
        assertApproachesExact(ring, 1_000_000, 1, DEFAULTS.with("edges", "ring"));
        assertApproachesExact(ring, 1_000_000, 1, DEFAULTS.with("edges", new double[][] {{0, 1}, {4, 5}}));
        var network = Experiment.model("random-network", s -> s.with("states", 5));
        assertApproachesExact(strobed(network, 0.2, 0.02), 1_000_000, 2, DEFAULTS);
    }

    @Test
    void blurAndLocalisationErrorDoNotBiasDriftDiffusion() {
        assertAgrees(4.5, TUR.estimate(filmed(0.1, 0).recording(1_000_000, 1, 2), DEFAULTS, CONTEXT));
        assertAgrees(4.5, TUR.estimate(filmed(0.01, 1).recording(1_000_000, 1, 3), DEFAULTS, CONTEXT));
        // The plain variance of one full-frame step would give 1.5 σ here.
        assertAgrees(4.5, TUR.estimate(filmed(0.1, 0).recording(100_000, 1, 4), DEFAULTS.with("window", 1), CONTEXT));
    }

    @Test
    void findsTheBestDirection() {
        SplittableRandom random = new SplittableRandom(5);
        double[] x = new double[300_000];
        double[] y = new double[x.length];
        for (int at = 1; at < x.length; at++) {
            x[at] = x[at - 1] + 0.2 + random.nextGaussian();
            y[at] = y[at - 1] + 0.6 + 3 * random.nextGaussian();
        }
        var plane = Layout.builder(Kind.POSITION).channels(List.of("x", "y"));
        assertAgrees(2 * (0.04 + 0.04), on(plane, DEFAULTS, Chunk.ofValues(x, y)));
        assertAgrees(2 * 0.04, on(plane, DEFAULTS.with("direction", new double[] {0, -2}), Chunk.ofValues(x, y)));
        assertAgrees(2 * 0.04, on(Layout.builder(Kind.ANGLE).channels(List.of("angle")), DEFAULTS, Chunk.ofValues(x)));
    }

    @Test
    void dwellsGiveTheBoundOfTheBareMotor() {
        int[] states = new int[300_000];
        double[] durations = new double[states.length];
        ((JumpDynamics) ring(3, 2, 1).dynamics()).start(new SplittableRandom(6)).next(states, durations);
        assertAgrees(2.0 / 3, on(Layout.builder(Kind.DWELLS).symbols(3), DEFAULTS, Chunk.ofEvents(states, durations)));
    }

    @Test
    void intervalsCoverTheWalkAndZero() {
        for (Experiment experiment : List.of(walk(0.6, 0.05), strobed(ring(5, 1, 1), 0.2, 0.05))) {
            double truth = value(exact(experiment, DEFAULTS));
            long covered = IntStream.range(0, 200)
                    .mapToObj(seed -> TUR.estimate(experiment.recording(20_000, 1, seed), DEFAULTS, CONTEXT))
                    .filter(e ->
                            e.low().orElseThrow() <= truth && truth <= e.high().orElseThrow())
                    .count();
            assertTrue(covered >= 180, covered + " of 200");
        }
    }

    @Test
    void aMeasuredWalkGetsTheDiscreteFormUnasked() {
        Experiment walk = walk(0.9, 0);
        Chunk steps =
                walk.recording(100_000, 1, 7).traces().get(0).load(walk.noise().layout(), 100_000);
        Estimate estimate = on(Layout.builder(Kind.STATES).symbols(3), DEFAULTS, steps);
        assertAgrees(value(exact(walk, DEFAULTS)), estimate);
        assertSays(Status.OK, "discrete steps", estimate);
    }

    @Test
    void aVarianceThatKeepsGrowingIsUnreliable() {
        SplittableRandom random = new SplittableRandom(8);
        Chunk[] tracks = new Chunk[100];
        Arrays.setAll(tracks, track -> {
            double[] x = random.doubles(200).map(step -> step + track % 2).toArray();
            Arrays.parallelPrefix(x, Double::sum);
            return Chunk.ofValues(x);
        });
        var line = Layout.builder(Kind.POSITION).channels(List.of("x"));
        assertSays(Status.UNRELIABLE, "has not settled", on(line, DEFAULTS, tracks));
        assertSays(Status.UNRELIABLE, "has not settled", on(line, DEFAULTS.with("window", 4), tracks));
    }

    @Test
    void chunksChangeNothing() {
        Recording recording = motor(2, 1, 30, 0.05).stored(50_000, 2, 9);
        Tally tally = ((CountingEstimator) TUR).tally(recording, DEFAULTS, CONTEXT);
        Chunk small = Chunk.of(recording.layout(), 7);
        for (int index = 0; index < 2; index++) {
            tally.beginTrace(index);
            TraceReader reader = recording.traces().get(index).open();
            for (int count = reader.read(small); count > 0; count = reader.read(small)) {
                tally.accept(small, count);
            }
        }
        assertEquals(
                TUR.estimate(recording, DEFAULTS, CONTEXT).toString(),
                tally.finish().toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void refusesRecordingsWithoutSubstance(int symbols) {
        var states = Layout.builder(Kind.STATES).symbols(symbols);
        assertSays(Status.NOT_APPLICABLE, "too few", on(states, DEFAULTS));
        assertSays(
                Status.NOT_APPLICABLE,
                "too few",
                on(states, DEFAULTS, Chunk.ofSymbols(new int[0]), Chunk.ofSymbols(new int[1])));
        assertSays(Status.NOT_APPLICABLE, "not fluctuate", on(states, DEFAULTS, Chunk.ofSymbols(new int[5000])));
        Chunk clockwork =
                Chunk.ofSymbols(IntStream.range(0, 5000).map(at -> at % symbols).toArray());
        assertSays(Status.NOT_APPLICABLE, "not fluctuate", on(states, DEFAULTS.with("edges", "ring"), clockwork));
    }

    @Test
    void refusesDataWithoutACurrent() {
        assertSays(
                Status.NOT_APPLICABLE,
                "no cycle",
                on(Layout.builder(Kind.STATES).symbols(2), DEFAULTS));
        assertSays(
                Status.NOT_APPLICABLE,
                "no current",
                on(Layout.builder(Kind.FRET).channels(List.of("fret")), DEFAULTS));
        Settings beyond = DEFAULTS.with("edges", new double[][] {{0, 3}});
        assertSays(
                Status.NOT_APPLICABLE, "lacks", on(Layout.builder(Kind.STATES).symbols(3), beyond));
        assertThrows(InputException.class, () -> TUR.check(DEFAULTS.with("edges", new double[][] {{0, 1}, {1, 0}})));
    }
}
