package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.InputException;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.runner.Analysis;
import org.timearrow.runner.Condition;
import org.timearrow.runner.Data;
import org.timearrow.runner.Design;
import org.timearrow.runner.Planning;
import org.timearrow.runner.Results;
import org.timearrow.runner.Timearrow;
import org.timearrow.runner.Verdict;

/** The Java facade against the command line, on files and on recordings in memory. */
class FacadeTest {
    private static final double DT = 0.125;
    private static final Layout SIGNAL =
            Layout.builder(Kind.SIGNAL).channels(List.of("signal")).interval(DT).build();

    private final List<String> notices = new ArrayList<>();
    private final Timearrow timearrow =
            Timearrow.builder().notices(notices::add).build();

    @TempDir
    Path folder;

    private Path ring(String name, double drive) throws IOException {
        return RingTraces.write(folder.resolve(name + ".csv"), drive, 24, 400, DT, name.hashCode());
    }

    private static Recording inMemory(Path table) throws IOException {
        Map<Integer, List<Double>> values = new TreeMap<>();
        Files.readAllLines(table).stream()
                .skip(2)
                .map(line -> line.split(",", -1))
                .forEach(row -> values.computeIfAbsent(Integer.parseInt(row[0]), unused -> new ArrayList<>())
                        .add(Double.parseDouble(row[2])));
        return Recording.of(
                SIGNAL,
                values.entrySet().stream()
                        .map(trace -> Trace.of(
                                "trace " + trace.getKey(),
                                Chunk.ofValues(trace.getValue().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray())))
                        .toList());
    }

    private static Analysis.Builder quick() {
        return Analysis.builder().estimator("held-out");
    }

    private static double value(Results results) {
        return results.results().get(0).estimate().value().orElseThrow();
    }

    @Test
    void everyOptionGivesTheFilesOfTheCommandLine() throws IOException {
        Path sample = ring("sample", 6);
        Path control = ring("control", 1);
        Cli.Exit exit = Cli.here(
                "analyze",
                sample,
                "--out",
                folder.resolve("a"),
                "--control",
                control,
                "--response",
                0,
                "--alpha",
                0.002,
                "--export",
                "--seed",
                7,
                "--set",
                "decimal=point",
                "--estimator",
                "held-out",
                "--estimator",
                "markov:order=2");
        assertEquals(0, exit.code(), exit.err());
        Analysis analysis = quick().estimator("markov:order=2")
                .reading(ReadOptions.builder().response(0).build())
                .control(Data.of(control))
                .alpha(0.002)
                .seed(7)
                .export()
                .set("decimal", "point")
                .build();
        timearrow.analyze(Data.of(sample), analysis, folder.resolve("b"));
        assertEquals(
                Files.readString(folder.resolve("a/results.json")), Files.readString(folder.resolve("b/results.json")));
        assertEquals(-1, Files.mismatch(folder.resolve("a/traces.csv"), folder.resolve("b/traces.csv")));
        assertTrue(Files.readString(folder.resolve("b/scenario.yaml")).contains("0.002"));
    }

    @Test
    void aRecordingInMemoryGetsTheVerdictOfItsFile() throws IOException {
        Path sample = ring("sample", 6);
        Path control = ring("control", 1);
        Verdict read = timearrow
                .analyze(Data.of(sample), quick().control(Data.of(control)).build(), folder.resolve("a"))
                .verdict()
                .orElseThrow();
        Verdict held = timearrow
                .analyze(
                        Data.of("a/b: c", inMemory(sample)),
                        quick().control(Data.of("blank", inMemory(control))).build(),
                        folder.resolve("b"))
                .verdict()
                .orElseThrow();
        assertEquals(Verdict.Finding.IRREVERSIBLE, held.finding(), held.sentence());
        assertTrue(held.atLeast() > 0 && held.atLeast() < RingTraces.entropyProduction(6), held.sentence());
        assertEquals(read.atLeast(), held.atLeast(), 1e-9);
        assertEquals(read.control(), held.control());
    }

    @Test
    void estimatesAreReusedOnlyForTheSameSamplesAndLayout() throws IOException {
        Recording recording = inMemory(ring("sample", 6));
        Path out = folder.resolve("out");
        Analysis markov = Analysis.builder().estimator("markov").build();
        double first = value(timearrow.analyze(Data.of("x", recording), markov, out));
        Recording slower = Recording.of(SIGNAL.toBuilder().interval(2 * DT).build(), recording.traces());
        assertEquals(first / 2, value(timearrow.analyze(Data.of("x", slower), markov, out)), 1e-9);
        assertNotEquals(first, value(timearrow.analyze(Data.of("x", inMemory(ring("other", 6))), markov, out)));
        assertFalse(notices.toString().contains("Reusing"));
        assertEquals(first, value(timearrow.analyze(Data.of("x", recording), markov, out)));
        assertTrue(notices.toString().contains("Reusing"));
    }

    @Test
    void conditionsMayBeFilesOrRecordingsAndOneTheControl() throws IOException {
        Data blank = Data.of("blank", inMemory(ring("blank", 1)));
        Map<String, Data> conditions = new LinkedHashMap<>();
        conditions.put("0 uM", blank);
        conditions.put("5 uM", Data.of(List.of(ring("monday", 6), ring("tuesday", 6))));
        List<Condition> found = timearrow
                .compare(conditions, quick().control(blank).build(), folder.resolve("out"))
                .conditions();
        assertEquals(
                List.of("0 uM", "5 uM"), found.stream().map(Condition::name).toList());
        assertEquals(5, found.get(1).value().orElseThrow());
        assertEquals(
                Verdict.Finding.NOT_DETECTED,
                found.get(0).verdict().orElseThrow().finding());
        Verdict driven = found.get(1).verdict().orElseThrow();
        assertEquals(Verdict.Finding.IRREVERSIBLE, driven.finding(), driven.sentence());
        assertTrue(found.get(1).pAdjusted().orElseThrow() > driven.pValue().orElseThrow());
        assertTrue(notices.toString().contains("48 traces"), notices.toString());
    }

    @Test
    void aBadRecordingIsRefusedBeforeAnythingIsWritten() {
        Recording holed =
                Recording.of(SIGNAL, List.of(Trace.of("molecule 3", Chunk.ofValues(new double[] {1, Double.NaN}))));
        assertTrue(refusal(holed, Analysis.DEFAULTS).startsWith("x, molecule 3: it holds the impossible value"));
        assertTrue(refusal(Recording.of(SIGNAL, List.of()), Analysis.DEFAULTS).contains("no samples"));
        Recording fine = Recording.of(SIGNAL, List.of(Trace.of("1", Chunk.ofValues(new double[] {1, 2}))));
        assertTrue(refusal(fine, Analysis.builder().set("dt", "0.5").build()).contains("layout says 0.125"));
        assertTrue(refusal(fine, Analysis.builder().control(Data.of("y", fine)).build())
                .contains("the control shares"));
        assertFalse(Files.exists(folder.resolve("out")));
    }

    private String refusal(Recording recording, Analysis analysis) {
        return assertThrows(
                        InputException.class,
                        () -> timearrow.analyze(Data.of("x", recording), analysis, folder.resolve("out")))
                .getMessage();
    }

    @Test
    void aPlanGivesTheFilesOfTheCommandLine() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"),
                "model: {type: ring, states: 3, forward: 6, backward: 1}\nsampler: {type: strobe, interval: 0.1}\nlength: {samples: 200}\nestimators: held-out\n");
        Cli.Exit exit = Cli.here(
                "plan",
                scenario,
                "--out",
                folder.resolve("a"),
                "--traces",
                "2,30",
                "--dt",
                0.05,
                "--replicates",
                2,
                "--response",
                0,
                "--alpha",
                0.001,
                "--seed",
                5);
        assertEquals(0, exit.code(), exit.err());
        Planning planning = Planning.builder()
                .traces(2, 30)
                .dt(0.05)
                .replicates(2)
                .response(0)
                .alpha(0.001)
                .seed(5)
                .build();
        List<Design> designs =
                timearrow.plan(scenario, planning, folder.resolve("b")).designs();
        assertEquals(
                Files.readString(folder.resolve("a/results.json")), Files.readString(folder.resolve("b/results.json")));
        assertEquals(List.of(2, 30), designs.stream().map(Design::traces).toList());
        assertEquals(0.05, designs.get(1).dt().orElseThrow());
        assertEquals(1, designs.get(1).detected());
    }

    @Test
    void simulatedTracesCanBeInspected() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"),
                "model: {type: ring, states: 3, forward: 2, backward: 1}\nsampler: {type: strobe, interval: 0.1}\nlength: {samples: 50, traces: 4}\n");
        assertEquals(4, timearrow.simulate(scenario, 3, folder.resolve("traces")));
        Value.Mapping fields = timearrow.inspect(Data.of(folder.resolve("traces")), Analysis.DEFAULTS);
        assertEquals("200", fields.entries().get("samples").toString());
        assertEquals("states", fields.entries().get("kind").toString());
    }
}
