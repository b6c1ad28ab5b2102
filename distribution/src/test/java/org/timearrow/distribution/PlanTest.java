package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Recording;
import org.timearrow.runner.plan.DataSource;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.power.PowerPlanner;
import org.timearrow.runner.run.Wiring;
import org.timearrow.runner.scenario.Scenario;

/** The chance of detection, from an earlier run or a scenario. */
class PlanTest {
    private static final double DRIVE = 2;
    private static final int FRAMES = 80;
    private static final String CAMERA = """
            model: {type: ring, states: 3, forward: 2, backward: 0.2}
            sampler: {type: camera, interval: 0.04, exposure: 0.02}
            noise: {type: gaussian, sigma: 0.2}
            length: {duration: 12, traces: 20}
            estimators: [markov, held-out]
            """;

    @TempDir
    static Path folder;

    private static Path pilot;

    @BeforeAll
    static void analyseAPilot() throws IOException {
        pilot = analyse(
                RingTraces.write(folder.resolve("pilot.csv"), DRIVE, 600, FRAMES, 0.1, 1),
                "pilot",
                "--estimator=hmm:states=3");
    }

    private static Path analyse(Path data, String out, String... options) {
        Cli.Exit exit = Cli.here(Stream.concat(
                        Stream.of(
                                "analyze", data, "--estimator=held-out", "--response=0", "--out", folder.resolve(out)),
                        Stream.of(options))
                .toArray());
        assertEquals(0, exit.code(), exit.err());
        return folder.resolve(out);
    }

    private static Cli.Exit plan(String out, Object... arguments) {
        return Cli.here(Stream.concat(Stream.of("plan", "--out", folder.resolve(out)), Stream.of(arguments))
                .toArray());
    }

    private static List<ResultsFile> planned(String out, Object... arguments) throws IOException {
        Cli.Exit exit = plan(out, arguments);
        assertEquals(0, exit.code(), exit.err() + exit.out());
        return ResultsFile.read(folder.resolve(out).resolve("results.json")).list("plan");
    }

    private static Path scenario(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".yaml"), text);
    }

    @Test
    void theChanceIsThatOfIndependentExperiments() throws IOException {
        int experiments = 30;
        int found = 0;
        for (int seed = 0; seed < experiments; seed++) {
            Path out =
                    analyse(RingTraces.write(folder.resolve("trial.csv"), DRIVE, 14, FRAMES, 0.1, 100 + seed), "trial");
            ResultsFile verdict = ResultsFile.read(out.resolve("results.json")).get("verdict");
            found += verdict.text("finding").equals("irreversible") ? 1 : 0;
        }
        List<ResultsFile> plan = planned("chance", pilot, "--traces=14", "--replicates=60");
        double share = found / (double) experiments;
        assertTrue(share > 0.15 && share < 0.85, "the size should leave the outcome open: " + share);
        assertEquals(share, plan.get(0).number("detected"), 2.5 * Math.sqrt(0.25 / experiments + 0.25 / 60));
        assertEquals("0.1", plan.get(0).text("dt"));
    }

    @Test
    void theSensitivityOfABlankIsFoundAboutFourTimesInFive() throws IOException {
        Path blank = analyse(
                RingTraces.write(folder.resolve("blank.csv"), 1, 30, FRAMES, 0.1, 3),
                "blank",
                "--estimator=hmm:states=3",
                "--estimator=hmm-bound:states=3");
        ResultsFile verdict = ResultsFile.read(blank.resolve("results.json")).get("verdict");
        assertTrue(verdict.text("sentence").contains("Model-dependent"), verdict.text("sentence"));
        String affinity = verdict.get("sensitivity").text("affinity");
        double detected = planned("sensitive", blank, "--traces=30", "--replicates=40", "--affinity", affinity)
                .get(0)
                .number("detected");
        assertEquals(0.8, detected, 3 * Math.sqrt(0.8 * 0.2 / 40));
        assertFalse(ResultsFile.read(pilot.resolve("results.json"))
                .get("verdict")
                .fields()
                .containsKey("sensitivity"));
    }

    @Test
    void withoutDrivingOnlyFalseAlarmsAreLeft() throws IOException {
        assertTrue(
                planned("undriven", pilot, "--traces=30", "--affinity=0").get(0).number("detected") <= 0.1);
    }

    @Test
    void aShorterFrameHasMoreNoiseAndTheTraceLastsAsLong() throws IOException {
        Path file = scenario("scaled", CAMERA + "plan: {dt: 0.01, traces: 3, replicates: 1}\n");
        Plan plan = Wiring.forPlanning(Catalog.load(List.of(), notice -> {}))
                .getInstance(PowerPlanner.class)
                .plan(Scenario.read(file, notice -> {}))
                .whole();
        Recording recording = ((DataSource.Recorded) plan.jobs().get(0).source().subject()).recording();
        assertEquals(3 * 1200, recording.samples());
        assertEquals(0.005, recording.layout().exposure(), 1e-12);
        double[] values =
                recording.traces().get(0).load(recording.layout(), 1200).values(0);
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(frame -> Math.abs(values[frame] - values[frame - 1]))
                .sorted()
                .toArray();
        // The median size of a difference of two normal deviates is 0.954 of their standard deviation.
        assertEquals(2 * 0.2, steps[steps.length / 2] / 0.954, 0.05);
    }

    @Test
    void aScenarioGetsAGridAroundItsOwnDesignAndAReport() throws IOException, InterruptedException {
        List<ResultsFile> plan =
                planned("grid", scenario("camera", CAMERA.replace("duration: 12", "duration: 2")), "--replicates=1");
        assertEquals(
                "0.02 10,0.02 20,0.02 40,0.02 80,0.04 10,0.04 20,0.04 40,0.04 80,0.08 10,0.08 20,0.08 40,0.08 80",
                plan.stream()
                        .map(point -> point.text("dt") + " " + point.text("traces"))
                        .collect(Collectors.joining(",")));
        Cli.Exit again = Cli.here("run", folder.resolve("grid/scenario.yaml"), "--out", folder.resolve("grid"));
        assertTrue(again.err().contains("Reusing 12 of 12"), again.err());
        assertTrue(again.out().contains("1/sqrt(dt)"), again.out());
        try (Browser browser = new Browser(folder)) {
            browser.open(folder.resolve("grid/report.html"), 360);
            assertEquals("[]", browser.evaluate(ReportInBrowserTest.CUT_OFF));
            assertEquals("true", browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
            assertEquals("0", browser.evaluate("document.querySelectorAll('script, .fault').length"));
            assertEquals("2", browser.evaluate("document.querySelectorAll('figure').length"));
            assertEquals("12", browser.evaluate("document.querySelectorAll('#table tbody tr').length"));
        }
    }

    @Test
    void aClusterTaskFindsItsExperimentsInTheSavedScenario() throws IOException {
        List<ResultsFile> here = planned("local", pilot, "--traces=14", "--replicates=4");
        try (Stream<Path> cells = Files.list(folder.resolve("local/cells"))) {
            Files.write(
                    folder.resolve("keys"),
                    cells.map(cell -> cell.getFileName().toString().replace(".json", ""))
                            .toList());
        }
        Path remote = Files.createDirectories(folder.resolve("remote/cells")).getParent();
        Cli.Exit task = Cli.here(
                "work", folder.resolve("local/scenario.yaml"), "--keys", folder.resolve("keys"), "--out", remote);
        assertEquals(0, task.code(), task.err());
        assertTrue(plan("remote", pilot, "--traces=14", "--replicates=4").err().contains("Reusing 4 of 4"));
        assertEquals(here, ResultsFile.read(remote.resolve("results.json")).list("plan"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{type: strobe, interval: 0.1}", "{type: photons, rate: [20, 30, 40]}", "dwells"})
    void symbolsArePlannedAsTheyWereRecorded(String sampler) throws IOException {
        String name = "symbols" + sampler.length();
        Path file = scenario(
                name,
                "model: {type: ring, states: 3, forward: 2, backward: 0.3}\nlength: {duration: 20, traces: 20}\nsampler: "
                        + sampler);
        assertEquals(
                0, Cli.here("simulate", file, "--out", folder.resolve(name)).code());
        Path fitted = analyse(folder.resolve(name), name + "-fit", "--estimator=hmm:states=3");
        List<ResultsFile> plan = planned(name + "-plan", fitted, "--traces=2,40", "--replicates=3");
        assertEquals(1, plan.get(1).number("detected"));
        assertTrue(Files.readString(folder.resolve(name + "-plan/scenario.yaml"))
                .contains(sampler.replaceAll("\\{type: |,.*", "")));
    }

    @Test
    void badInputIsRefusedBeforeAnythingIsWritten() throws IOException {
        Path small = RingTraces.write(folder.resolve("small.csv"), 1, 8, FRAMES, 0.1, 2);
        Path camera = scenario("plain", CAMERA);
        Map<String, List<Object>> faults = Map.of(
                "no fitted model to plan from; analyse again", List.of(analyse(small, "unfitted")),
                "no fitted model to plan from: no such file", List.of(Files.createDirectory(folder.resolve("none"))),
                "no cycle", List.of(analyse(small, "two", "--estimator=hmm:states=2")),
                "has data, and no model", List.of(pilot.resolve("scenario.yaml")),
                "finite length", List.of(scenario("exact", CAMERA.replaceFirst("length: .*", "length: exact"))),
                "--traces: ", List.of(pilot, "--traces=10,2.5"),
                "--dt: ", List.of(pilot, "--dt=0"),
                "no condition 'low'", List.of(pilot, "--condition=low"),
                "--affinity: ", List.of(camera, "--affinity=1"),
                "more than 50,000 experiments", List.of(camera, "--replicates=5000"));
        faults.forEach((message, arguments) -> {
            Cli.Exit exit = plan("refused", arguments.toArray());
            assertEquals(2, exit.code(), exit.err());
            assertTrue(exit.err().contains(message), exit.err());
        });
        assertFalse(Files.exists(folder.resolve("refused")));
        assertTrue(plan("pilot", pilot).err().contains("would replace the results"));
    }
}
