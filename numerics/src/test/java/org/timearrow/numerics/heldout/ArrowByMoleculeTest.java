package org.timearrow.numerics.heldout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;

class ArrowByMoleculeTest {
    private static final Layout TRACK =
            Layout.builder(Kind.POSITION).channels(List.of("x")).build();

    /** The critic of a window is a tenth of its displacement, so the arrow of a walk is a tenth of its velocity. */
    private static Map<String, Value> profile(
            int molecules, int frames, int window, DoubleBinaryOperator velocity, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Trace> traces = new ArrayList<>();
        for (int molecule = 0; molecule < molecules; molecule++) {
            double[] path = new double[frames];
            for (int at = 1; at < frames; at++) {
                path[at] = path[at - 1] + velocity.applyAsDouble(molecule, at) + random.nextGaussian();
            }
            traces.add(Trace.of("molecule " + molecule, Chunk.ofValues(path)));
        }
        Critic critic = new Critic() {
            @Override
            public Window window() {
                return new Window(window, Math.max(1, window / 8), true);
            }

            @Override
            public double[] of(Chunk piece, Windows windows) {
                double[] path = piece.values(0);
                return IntStream.range(0, windows.count())
                        .map(windows::start)
                        .mapToDouble(start -> (path[start + windows.length() - 1] - path[start]) / 10)
                        .toArray();
            }
        };
        Estimate estimate = CrossFitting.of(
                        Recording.of(TRACK, traces), EstimationContext.of(seed).byMolecule())
                .estimate(training -> Optional.of(critic), (critics, builder) -> {});
        return ((Value.Mapping) estimate.details().entries().get("molecules")).entries();
    }

    private static double number(Value value) {
        return ((Value.Numeric) value).value();
    }

    private static double[] numbers(Value list) {
        return ((Value.Sequence) list)
                .items().stream().mapToDouble(ArrowByMoleculeTest::number).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 40, 150})
    void everyOneOfManyMoleculesHasItsArrowAndAnHonestError(int window) {
        Map<String, Value> profile = profile(600, 200, window, (molecule, at) -> molecule % 2, 1);
        double[] arrows = numbers(profile.get("arrow"));
        double[] errors = numbers(profile.get("stderr"));
        assertEquals(600, arrows.length);
        double squares = IntStream.range(0, 600)
                .mapToDouble(index -> Math.pow((arrows[index] - index % 2 / 10.0) / errors[index], 2))
                .average()
                .orElseThrow();
        assertEquals(1, squares, 0.3);
        assertTrue(number(profile.get("p_alike")) < 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"40, 100, 60", "3, 2000, 20", "1, 5000, 20"})
    void likeMoleculesAndSteadyRecordingsAreSeldomRemarkedOn(int molecules, int frames, int window) {
        long alarms = IntStream.range(0, 100)
                .mapToObj(seed -> profile(molecules, frames, window, (molecule, at) -> 0.5, seed))
                .flatMap(profile -> Stream.of(profile.get("p_alike"), profile.get("p_steady")))
                .filter(p -> number(p) < 0.01)
                .count();
        // At most 2 are due, and 6 has a chance of 1 in 60 even then.
        assertTrue(alarms < 6, alarms + " alarms");
    }

    @Test
    void aLongRecordingThatStopsIsFollowedAlongTime() {
        Map<String, Value> profile = profile(1, 8000, 10, (molecule, at) -> at < 4000 ? 1 : 0, 1);
        assertTrue(number(profile.get("p_steady")) < 1e-6);
        List<Value> periods = ((Value.Sequence) profile.get("periods")).items();
        assertEquals(16, periods.size());
        for (Value each : periods) {
            Map<String, Value> period = ((Value.Mapping) each).entries();
            assertEquals(
                    number(period.get("from")) < 3700 ? 0.1 : 0,
                    number(period.get("arrow")),
                    4 * number(period.get("stderr")));
        }
    }
}
