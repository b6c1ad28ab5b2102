package org.timearrow.runner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Status;
import org.timearrow.runner.cli.Main;
import org.timearrow.runner.text.Json;

/** The commands on simulated scenarios, with a probe in place of the estimators. */
class CommandLineTest {
    private static final String SCENARIO = """
            model: {type: ring, states: 3, forward: 2, backward: 1}
            sampler: {type: strobe, interval: 0.1}
            noise: {type: ring, epsilon: 0.05}
            length: {samples: 5000}
            estimators:
              - {type: probe}
            """;

    private static final String SWEEP =
            SCENARIO + "sweep: {noise.epsilon: [0, 0.1], sampler.interval: [0.1, 0.2]}\nreplicates: 2\n";

    @TempDir
    Path folder;

    private StringWriter out;
    private StringWriter err;

    private int execute(String... arguments) {
        out = new StringWriter();
        err = new StringWriter();
        return Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    private String write(String scenario) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), scenario).toString();
    }

    private int run(String scenario, String... options) throws IOException {
        return execute(Stream.concat(
                        Stream.of(
                                "run",
                                write(scenario),
                                "--out",
                                folder.resolve("out").toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private String output(String name) throws IOException {
        return Files.readString(folder.resolve("out").resolve(name));
    }

    private List<Result> results(String scenario, int threads) throws IOException {
        return Timearrow.builder()
                .threads(threads)
                .build()
                .run(Path.of(write(scenario)), Files.createTempDirectory(folder, "out"))
                .results();
    }

    private static List<Double> values(List<Result> results) {
        return results.stream()
                .map(result -> result.estimate().value().orElseThrow())
                .toList();
    }

    static Stream<Arguments> faults() {
        String ring = "ring, states: 3, forward: 2, backward: 1";
        return Stream.of(
                Arguments.of("sampler:", "samplr:", 2, "did you mean 'sampler'"),
                Arguments.of("epsilon:", "epsilom:", 3, "did you mean 'epsilon'"),
                Arguments.of("length:", "noise: none\nlength:", 4, "duplicate key 'noise'"),
                Arguments.of("type: strobe", "type: flash", 2, "camera, dwells, photons, strobe"),
                Arguments.of("backward: 1", "\n  backward: -1", 2, "is negative"),
                Arguments.of(", backward: 1", "", 1, "'backward' is missing"),
                Arguments.of(ring, "network,\n  rates: [[0, 1], [-2, 0]]", 2, "from state 1 to 0 is negative"),
                Arguments.of(ring, "network, rates: [[0, 1, 0], [1, 0, 0], [0, 0, 0]]", 1, "disconnected"),
                Arguments.of(
                        "ring, epsilon: 0.05",
                        "matrix, rows: [[0.9, 0.2], [0.5, 0.5], [0, 1]]",
                        3,
                        "row 1 of the error matrix sums to 1.1"),
                Arguments.of(
                        "ring, epsilon: 0.05",
                        "matrix, rows: [[0.9, 0.2, 0], [0.1, 0.8, 0], [0, 0, 1]]",
                        3,
                        "its columns do"),
                Arguments.of("strobe", "camera", 3, "use gaussian noise"),
                Arguments.of("samples: 5000", "samples: 5, duration: 1", 4, "exactly one"),
                Arguments.of("{type: probe}", "probe\nsweep:\n  noise.epsilon:\n  - 0\n  - 0.7", 10, "at most 0.5"),
                Arguments.of("{type: probe}", "probe\nsweep: {noise.sigma: [1]}", 7, "unknown key 'sigma'"),
                Arguments.of("{type: probe}", "probe\nsweep: {estimators.prob.scale: [1]}", 7, "did you mean 'probe'"),
                Arguments.of("{type: probe}", "probe\nreplicates: 1e9", 7, "above the limit"),
                Arguments.of(SCENARIO, "", 1, "empty"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void badInputGetsFileLineCauseAndRemedy(String good, String bad, int line, String expected) throws IOException {
        assertEquals(2, run(SCENARIO.replace(good, bad)));
        assertTrue(
                err.toString().contains("s.yaml:" + line + ": ")
                        && err.toString().contains(expected),
                err.toString());
        assertEquals(1, err.toString().lines().count());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void neitherThreadsNorALongerSweepNorSpellingChangeANumber() throws IOException {
        List<Double> values = values(results(SWEEP, 1));
        assertEquals(8, Set.copyOf(values).size());
        assertEquals(values, values(results(SWEEP, 3)));
        assertEquals(
                values,
                values(results(SWEEP.replace("[0, 0.1]", "[0.3, 0.0, 1e-1]"), 2))
                        .subList(4, 12));
        assertEquals(values.subList(4, 5), values(results(SCENARIO.replace("0.05", "0.1"), 1)));
        assertNotEquals(values, values(results(SWEEP + "seed: 2\n", 1)));
    }

    @Test
    void sweepingOneEstimatorComputesTheOthersOnce() throws IOException {
        int before = ProbeEstimator.PASSES.get();
        List<Double> values =
                values(results(SCENARIO + "  - {type: probe, label: b}\nsweep: {estimators.b.scale: [2, 4]}", 1));
        double mean = values.get(0);
        assertEquals(List.of(mean, 2 * mean, mean, 4 * mean), values);
        assertEquals(3, ProbeEstimator.PASSES.get() - before);
    }

    @ParameterizedTest
    @CsvSource({"transitions: 3000, 10000", "duration: 20, 200", "'samples: 7, traces: 3', 21"})
    void aLengthBecomesSamples(String length, double samples) throws IOException {
        assertEquals(
                Value.of(samples),
                results(SCENARIO.replace("samples: 5000", length), 1)
                        .get(0)
                        .estimate()
                        .details()
                        .entries()
                        .get("samples"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"throw", "nan", "null"})
    void aBrokenEstimatorFailsAlone(String fault) throws IOException {
        String scenario = SCENARIO + "  - {type: probe, fault: '" + fault + "'}\n";
        assertEquals(
                List.of(Status.UNRELIABLE, Status.FAILED),
                results(scenario, 1).stream()
                        .map(result -> result.estimate().status())
                        .toList());
        assertEquals(1, run(scenario));
        assertTrue(output("results.json").contains("\"value\": null"));
    }

    @Test
    void aSecondRunComputesOnlyWhatIsMissingOrDamaged() throws IOException {
        assertEquals(0, run(SWEEP));
        String first = output("results.json");
        try (Stream<Path> listing = Files.list(folder.resolve("out/cells"))) {
            List<Path> cells = listing.toList();
            Files.delete(cells.get(0));
            Files.writeString(cells.get(1), Files.readString(cells.get(1)).substring(0, 40));
        }
        int before = ProbeEstimator.PASSES.get();
        assertEquals(0, run(SWEEP));
        assertEquals(2, ProbeEstimator.PASSES.get() - before);
        assertEquals(first, output("results.json"));
        assertFalse(Files.exists(folder.resolve("out/earlier")));
    }

    @Test
    void earlierResultsSurviveBadInputAndFailedCells() throws IOException {
        assertEquals(0, run(SCENARIO));
        String first = output("results.json");
        assertEquals(2, run(SCENARIO.replace("3", "-3")));
        assertEquals(first, output("results.json"));
        assertEquals(1, run(SCENARIO.replace("probe", "probe, fault: throw")));
        assertEquals(first, output("earlier/1/results.json"));
    }

    @Test
    void theSavedScenarioRepeatsTheRun() throws IOException {
        assertEquals(0, run(SWEEP, "--seed", "123456789012345678"));
        String first = output("results.json");
        assertTrue(first.contains("\"seed\": 123456789012345678"));
        assertEquals(
                0,
                execute(
                        "run",
                        folder.resolve("out/scenario.yaml").toString(),
                        "--out",
                        folder.resolve("again").toString()));
        assertEquals(first, Files.readString(folder.resolve("again/results.json")));
    }

    @Test
    void theUsersScenarioIsNeverReplacedByItsCopy() throws IOException {
        Path own = Files.writeString(folder.resolve("scenario.yaml"), "# mine\n" + SCENARIO);
        assertEquals(0, execute("run", own.toString(), "--out", folder.toString()));
        assertEquals("# mine\n" + SCENARIO, Files.readString(own));
    }

    @Test
    void aLabelCannotBecomeAFormulaButANegativeNumberStaysOne() throws IOException {
        assertEquals(0, run(SCENARIO.replace("probe", "probe, scale: -1, label: '=cmd(\"a\",1)'")));
        List<String> lines = output("results.csv").lines().toList();
        assertEquals(
                "replicate,estimator,label,guarantee,status,value,stderr,ci_low,ci_high,p_value,unit,truth,warnings",
                lines.get(0));
        assertTrue(
                lines.get(1).startsWith("0,probe,\"'=cmd(\"\"a\"\",1)\",model-dependent,unreliable,-"), lines.get(1));
    }

    @Test
    void anInfiniteTruthIsNullWithAWarning() throws IOException {
        Result result =
                results(SCENARIO.replace("backward: 1", "backward: 0"), 1).get(0);
        assertEquals(OptionalDouble.empty(), result.truth());
        assertTrue(result.estimate().warnings().get(1).contains("infinite"));
    }

    @Test
    void anExactValueIsRefusedWhereNoneIsKnown() throws IOException {
        String filmed = SCENARIO.replace("strobe", "camera")
                .replace("ring, epsilon", "gaussian, sigma")
                .replace("{samples: 5000}", "exact");
        assertEquals(Status.NOT_APPLICABLE, results(filmed, 1).get(0).estimate().status());
    }

    @Test
    void simulateReplacesItsOwnFilesAndNoOthers() throws IOException {
        Path traces = folder.resolve("traces");
        assertEquals(
                0, execute("simulate", write(SCENARIO.replace("5000", "4, traces: 3")), "--out", traces.toString()));
        assertEquals(0, execute("simulate", write(SCENARIO.replace("5000", "4")), "--out", traces.toString()));
        assertArrayEquals(new String[] {"trace-1.csv"}, traces.toFile().list());
        assertTrue(Files.readString(traces.resolve("trace-1.csv")).contains("\n0.3,"));
        Files.writeString(traces.resolve("trace-1.csv"), "measured");
        assertEquals(2, execute("simulate", write(SCENARIO), "--out", traces.toString()));
        assertEquals("measured", Files.readString(traces.resolve("trace-1.csv")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rnu",
                "run",
                "run missing.yaml",
                "plugins nothing",
                "analyze missing",
                "run x --on cloud",
                "run x --threads 0",
                "run x --time 5",
                "analyze . --dt fast",
                "analyze . --estimator probe:scale"
            })
    void badUsageExitsWithTwoAndNoStackTrace(String line) {
        assertEquals(2, execute(line.split(" ", -1)));
        assertTrue(err.toString().startsWith("timearrow: ") && !err.toString().contains("\tat "), err.toString());
        assertEquals("", out.toString());
    }

    @Test
    void helpAndSchemaComeFromTheDeclaration() {
        assertEquals(0, execute("plugins", "probe"));
        assertTrue(out.toString().contains("none, throw, nan, null"), out.toString());
        assertEquals(0, execute("schema"));
        assertTrue(Json.parse(out.toString())
                .orElseThrow()
                .toString()
                .contains("fault: {enum: [none, throw, nan, null], description: How to fail, default: none}"));
    }
}
