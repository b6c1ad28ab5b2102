package org.timearrow.distribution.hidden;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.runner.Timearrow;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.cli.Main;
import org.timearrow.runner.hidden.HiddenEvidence;

class HiddenDrivingTest {
    /** σ = 3.00, and θ = 1.27 allows a bound of 2.26. */
    private static final Hopping ON_OFF = Hopping.ring(5, 0.0434);

    /** 10 steps forward and 0.0674 back in each second. */
    private static final double MOTOR = (10 - 0.0674) * Math.log(10 / 0.0674);

    private final RandomGenerator random = new SplittableRandom(1);

    @TempDir
    Path folder;

    private static void assertLimit(double least, double most, HiddenEvidence evidence) {
        double limit = evidence.limit().getAsDouble();
        assertTrue(
                Bench.isFound(evidence) && limit >= least && limit <= most, evidence.pValue() + ", at least " + limit);
    }

    @Test
    void regularDwellsGiveThePublishedBoundInEveryForm() {
        List<Hopping.Stay> stays = ON_OFF.stays(random, 30_000, 1);
        assertLimit(1.8, 2.3, Bench.declared(Bench.dwells(2, 1, () -> stays), 0));
        // Frames miss brief dwells, and a signal's exposure counts as a dead time.
        assertLimit(1.4, 2.3, Bench.declared(Bench.states(2, 0.05, 1, () -> Hopping.strobed(stays, 0.05)), 0));
        assertLimit(
                0.8,
                2.3,
                Bench.declared(Bench.signal(0.05, 1, () -> Bench.noisy(Hopping.strobed(stays, 0.05), 0.3, random)), 0));
    }

    @Test
    void regularDwellsAreFoundDespiteADeadTimeShortTracesAndUnlikeMolecules() {
        assertLimit(
                0.1,
                2.3,
                Bench.byDefault(Bench.dwells(
                                2, 1, () -> Hopping.withDeadTime(ON_OFF.stays(random, 30_000, 1), 0.1, 0.1)))
                        .orElseThrow());
        assertLimit(0.05, 2.3, Bench.declared(Bench.dwells(2, 1000, () -> ON_OFF.stays(random, 30, 1)), 0));
        // The mean pace is 1.24.
        assertLimit(
                0.1,
                1.24 * 2.3,
                Bench.declared(
                        Bench.dwells(2, 50, () -> ON_OFF.stays(random, 600, Hopping.between(random, 1.0 / 3, 3))), 0));
    }

    /** Viterbi's path through two states that last 60 frames, under noise as large as their distance. */
    private double[] fittedPath() {
        double cost = Math.log(59);
        double[] odds = new double[2000];
        boolean on = random.nextBoolean();
        for (int at = 1; at < odds.length; at++) {
            on ^= random.nextInt(60) == 0;
            odds[at] = Math.max(-cost, Math.min(cost, odds[at - 1])) + (on ? 0.5 : -0.5) + random.nextGaussian();
        }
        double[] path = new double[odds.length];
        for (int at = path.length - 1; at >= 0; at--) {
            path[at] = at + 1 < path.length && Math.abs(odds[at]) < cost ? path[at + 1] : odds[at] > 0 ? 1 : 0;
        }
        return path;
    }

    @Test
    void dwellsThatAFittedPathMissesAreNotDrivingThoughTheCamerasResponseIsDeclared() {
        HiddenEvidence evidence = Bench.declared(Bench.states(2, 1, 100, this::fittedPath), 1);
        assertFalse(Bench.isFound(evidence), evidence.pValue()::toString);
        assertTrue(evidence.unlessInstrument() < 0.01);
    }

    @Test
    void aSignalWithoutLevelsIsNotTested() {
        assertEquals(Optional.empty(), Bench.byDefault(Bench.signal(1, 1, () -> Bench.walk(5000, 0.9, random))));
    }

    /** Steps of 8 nm under 2 nm of noise, each track in its own direction. */
    private Recording motors(boolean uneven) {
        Layout.Builder layout = Bench.tracks(2).interval(0.02).uneven(uneven);
        return Bench.of(layout, 100, () -> {
            Chunk track = Chunk.of(layout.build(), 500);
            double angle = random.nextDouble(2 * Math.PI);
            double next = 0;
            double time = 0;
            double along = 0;
            for (int at = 0; at < track.capacity(); at++) {
                time += uneven ? 0.01 + 0.01 * random.nextExponential() : 0.02;
                for (; next < time; next += random.nextExponential() / 10.0674) {
                    along += random.nextDouble(10.0674) < 10 ? 8 : -8;
                }
                track.values(0)[at] = along * Math.cos(angle) + 2 * random.nextGaussian();
                track.values(1)[at] = along * Math.sin(angle) + 2 * random.nextGaussian();
                if (uneven) {
                    track.times()[at] = time;
                }
            }
            return track;
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void motorsThatEachRunTheirOwnWayAreBounded(boolean uneven) {
        Recording motors = motors(uneven);
        assertLimit(20, MOTOR, Bench.declared(motors, 0));
        assertLimit(8, MOTOR, Bench.byDefault(motors).orElseThrow());
    }

    @Test
    void slicesOfTimeAreJoinedAgain() {
        Recording motors = motors(false);
        List<Trace> pieces = IntStream.range(0, 20)
                .boxed()
                .flatMap(slice -> motors.traces().stream()
                        .map(track -> track.slice(25L * slice, Math.min(500, 25L * slice + 26)))
                        .map(piece -> piece.withOrigin(piece.origin().inGroup(slice))))
                .toList();
        assertLimit(
                Bench.declared(motors, 0).limit().getAsDouble(),
                MOTOR,
                Bench.declared(Recording.of(motors.layout(), pieces), 0));
    }

    /** With v = ±0.3 and D = 1/2 the bound can be tight, so any gain from choosing the direction would show. */
    @Test
    void theLimitStaysUnderTheTruthForDriftAndAtZeroForDiffusion() {
        for (double speed : new double[] {0.3, 0}) {
            HiddenEvidence evidence = Bench.declared(
                    Bench.of(Bench.tracks(1), 400, () -> {
                        double[] path = Bench.walk(200, 1, random);
                        double velocity = random.nextBoolean() ? speed : -speed;
                        Arrays.setAll(path, at -> path[at] + velocity * at);
                        return Chunk.ofValues(path);
                    }),
                    0);
            double limit = evidence.limit().getAsDouble();
            assertTrue(limit >= 0.8 * 2 * speed * speed && limit <= 2 * speed * speed, "at least " + limit);
            assertEquals(speed > 0, Bench.isFound(evidence));
        }
    }

    private Path list(String name, List<Hopping.Stay> stays) throws IOException {
        return Files.write(
                folder.resolve(name),
                Stream.concat(
                                Stream.of("state,duration (s)"),
                                stays.stream().map(stay -> stay.level() + "," + stay.duration()))
                        .toList());
    }

    @Test
    void theVerdictSaysItBesideTheFindingUnlessTheControlShowsTheSame() throws IOException {
        Path sample = list("sample.csv", ON_OFF.stays(random, 2000, 1));
        Path out = folder.resolve("out");
        StringWriter terminal = new StringWriter();
        Main.execute(
                new PrintWriter(terminal),
                new PrintWriter(new StringWriter()),
                "analyze",
                sample.toString(),
                "--response",
                "0",
                "--estimator",
                "held-out",
                "--out",
                out.toString());
        assertTrue(terminal.toString().contains("Verdict: not-detected"), terminal::toString);
        for (String text : List.of(
                terminal.toString(),
                Files.readString(out.resolve("report.html")),
                Files.readString(out.resolve("results.json")))) {
            assertTrue(
                    text.matches("(?s).*[Hh]idden.driving.*more regular than equilibrium allows.*no inertia.*"), text);
        }

        ReadOptions options = ReadOptions.builder()
                .response(0)
                .control(list("control.csv", ON_OFF.stays(random, 400, 1)))
                .build();
        Verdict.HiddenDriving hidden = Timearrow.builder()
                .build()
                .analyze(
                        List.of(list("brief.csv", ON_OFF.stays(random, 400, 1))), options, folder.resolve("controlled"))
                .verdict()
                .orElseThrow()
                .hiddenDriving()
                .orElseThrow();
        assertFalse(hidden.found());
        assertTrue(hidden.evidence().contains("the control shows the same"), hidden::evidence);
    }
}
