package org.timearrow.distribution;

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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.fixtures.Prerequisites;
import org.timearrow.runner.Results;
import org.timearrow.runner.Timearrow;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.cli.Main;

/** The whole product on the jobs that it is for. */
class MainJobTest {
    @TempDir
    Path folder;

    private static String execute(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        assertEquals(
                0,
                Main.execute(
                        new PrintWriter(out),
                        new PrintWriter(err),
                        Arrays.stream(arguments).map(Object::toString).toArray(String[]::new)),
                err.toString());
        return out.toString();
    }

    private Results analyze(Path data) throws IOException {
        return Timearrow.builder().build().analyze(List.of(data), ReadOptions.NONE, folder.resolve("out"));
    }

    private static Estimate estimate(Results results, String label) {
        return results.results().stream()
                .filter(result -> result.label().equals(label))
                .findFirst()
                .orElseThrow()
                .estimate();
    }

    @Test
    void theQuickstartPrintsEstimatesBesideTheTruth() throws Exception {
        Cli.Exit exit = Cli.run(folder, "run", Prerequisites.checkout().resolve("scenarios/quickstart.yaml"));
        assertEquals(0, exit.code(), exit.err());
        assertTrue(
                exit.out().lines().anyMatch(line -> line.contains("held-out") && line.contains("0.6931")), exit.out());
        for (String name : List.of("results.json", "results.csv", "report.html", "scenario.yaml")) {
            assertTrue(Files.size(folder.resolve("results/quickstart").resolve(name)) > 0);
        }
    }

    @Test
    void theDrivenKinsoftSetIsIrreversible() throws IOException {
        Results results = analyze(Prerequisites.shared("data/kinsoft/level2"));
        Verdict verdict = results.verdict().orElseThrow();
        double bound = estimate(results, "held-out").value().orElseThrow();
        assertEquals(Verdict.Finding.IRREVERSIBLE, verdict.finding(), verdict.sentence());
        assertTrue(bound > 0.06 && bound < 0.2353, "held-out " + bound);
        assertTrue(verdict.atLeast() > 0.03 && verdict.atLeastIdeal() < 0.2353, verdict.sentence());
        assertTrue(verdict.atLeastIdeal() > 0.1, verdict.sentence());
    }

    @Test
    void theKinsoftSetAtEquilibriumShowsNothing() throws IOException {
        Verdict verdict =
                analyze(Prerequisites.shared("data/kinsoft/level1")).verdict().orElseThrow();
        assertEquals(Verdict.Finding.NOT_DETECTED, verdict.finding(), verdict.sentence());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model: {type: ring, states: 3, forward: 2, backward: 1}\nsampler: {type: strobe, interval-in-dwells: 0.7}",
                "model: {type: walk, states: 3, p: 0.7}\nsampler: strobe",
                "model: {type: ring, states: 3, forward: 2, backward: 1}\nsampler: {type: photons, rate: 20}",
                "model: {type: drift-diffusion, velocity: 1, diffusivity: 1}\nsampler: {type: camera, interval: 0.2, exposure: 0.05}"
            })
    void simulatedFilesGiveTheNumberOfTheRun(String experiment) throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"), experiment + "\nlength: {samples: 2000, traces: 12}\nestimators: markov\n");
        execute("simulate", scenario, "--out", folder.resolve("traces"));
        Path measured = Files.writeString(folder.resolve("m.yaml"), "data: traces\nestimators: markov\n");
        Timearrow timearrow = Timearrow.builder().build();
        double direct = estimate(timearrow.run(scenario, folder.resolve("a")), "markov")
                .value()
                .orElseThrow();
        assertEquals(
                direct,
                estimate(timearrow.run(measured, folder.resolve("b")), "markov")
                        .value()
                        .orElseThrow(),
                1e-9 * direct);
    }

    @Test
    void everyShippedScenarioIsValid() throws IOException {
        try (Stream<Path> files = Files.walk(Prerequisites.checkout().resolve("scenarios"))) {
            List<Path> scenarios =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertFalse(scenarios.isEmpty());
            scenarios.forEach(scenario -> assertTrue(execute("check", scenario).contains("is valid")));
        }
    }

    @Test
    void theParameterReferenceIsCurrent() throws IOException {
        assertEquals(
                execute("plugins", "--markdown"),
                Files.readString(Prerequisites.checkout().resolve("docs/parameters.md")),
                "run: ./timearrow plugins --markdown > docs/parameters.md");
    }
}
