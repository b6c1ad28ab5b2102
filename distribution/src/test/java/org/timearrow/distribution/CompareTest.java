package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several conditions in one run. */
class CompareTest {
    private static final double[] DRIVES = {1, 0.25, 6};

    @TempDir
    static Path folder;

    private static Path series;
    private static Cli.Exit compared;

    @BeforeAll
    static void compareATitration() throws IOException {
        series = folder.resolve("series");
        RingTraces.write(series.resolve("atp_0uM/a.csv"), DRIVES[0], 24, 400, 0.1, 1);
        RingTraces.write(series.resolve("atp_500nM/a.csv"), DRIVES[1], 24, 400, 0.1, 2);
        RingTraces.write(series.resolve("atp_20uM/a.csv"), DRIVES[2], 24, 800, 0.05, 3);
        compared = Cli.here(
                "compare",
                series,
                "--response=0",
                "--estimator=held-out",
                "--estimator=hmm:states=3",
                "--out",
                folder.resolve("out"));
        assertEquals(0, compared.code(), compared.err());
    }

    private static ResultsFile results(String out) throws IOException {
        return ResultsFile.read(folder.resolve(out).resolve("results.json"));
    }

    private static Cli.Exit compare(String out, Object... arguments) {
        return Cli.here(Stream.concat(
                        Stream.of("compare", "--estimator=held-out", "--out", folder.resolve(out)),
                        Stream.of(arguments))
                .toArray());
    }

    private static List<String> findings(String out) throws IOException {
        return results(out).list("conditions").stream()
                .map(condition -> condition.get("verdict").text("finding"))
                .toList();
    }

    @Test
    void eachConditionHasItsVerdictAndItsSignedAffinity() throws IOException {
        List<ResultsFile> conditions = results("out").list("conditions");
        assertEquals(
                List.of("0", "0.5", "20"),
                conditions.stream().map(condition -> condition.text("value")).toList());
        assertEquals(List.of("not-detected", "irreversible", "irreversible"), findings("out"));
        for (int index = 0; index < DRIVES.length; index++) {
            ResultsFile cycle = conditions.get(index).get("fit").list("cycles").get(0);
            assertEquals("[0, 1, 2]", cycle.text("states"));
            assertEquals(3 * Math.log(DRIVES[index]), cycle.number("affinity"), 3.5 * cycle.number("affinity_stderr"));
            assertTrue(conditions.get(index).get("verdict").number("at_least")
                    <= RingTraces.entropyProduction(DRIVES[index]));
        }
        assertEquals(
                List.of("atp_0uM", "atp_500nM", "atp_20uM"),
                results("out").list("results").stream()
                        .map(result -> result.text("condition"))
                        .distinct()
                        .toList());
        assertTrue(compared.out().contains("false alarm is up to 3 %"), compared.out());
        assertEquals(4, Files.readAllLines(folder.resolve("out/comparison.csv")).size());
    }

    @Test
    void aConditionGetsTheVerdictThatItWouldGetAlone() throws IOException {
        Cli.here(
                "analyze",
                series.resolve("atp_500nM"),
                "--response=0",
                "--estimator=held-out",
                "--estimator=hmm:states=3",
                "--out",
                folder.resolve("alone"));
        assertEquals(
                results("alone").get("verdict"),
                results("out").list("conditions").get(1).get("verdict"));
    }

    @Test
    void theSavedScenarioRepeatsTheRunFromItsStoredEstimates() throws IOException {
        ResultsFile first = results("out");
        Cli.Exit again = Cli.here("run", folder.resolve("out/scenario.yaml"), "--out", folder.resolve("out"));
        assertTrue(again.err().contains("Reusing 6 of 6"), again.err());
        assertEquals(first, results("out"));
    }

    @Test
    void aLaterAnalysisLeavesNoStaleTable() throws IOException {
        Path one = RingTraces.write(folder.resolve("one.csv"), 1, 2, 50, 0.1, 7);
        compare("reused", one, RingTraces.write(folder.resolve("two.csv"), 1, 2, 50, 0.1, 8));
        Cli.here("analyze", one, "--estimator=markov", "--out", folder.resolve("reused"));
        assertFalse(Files.exists(folder.resolve("reused/comparison.csv")));
        assertTrue(Files.exists(folder.resolve("reused/earlier/1/comparison.csv")));
    }

    @Test
    void theControlMayBeOneOfTheConditions() throws IOException {
        assertEquals(
                0,
                compare(
                                "controlled",
                                series.resolve("atp_0uM"),
                                series.resolve("atp_500nM"),
                                "--control",
                                series.resolve("atp_0uM/"))
                        .code());
        assertEquals(
                List.of(false, true),
                results("controlled").list("conditions").stream()
                        .map(condition -> condition.get("verdict").fields().containsKey("control"))
                        .toList());
    }

    @Test
    void conditionsThatCannotBeJudgedLoseNoOther() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));
        Path brief = RingTraces.write(folder.resolve("brief.csv"), 1, 1, 6, 0.1, 4);
        Cli.Exit exit = compare("partial", empty, brief, series.resolve("atp_500nM"), "--response=0");
        assertEquals(1, exit.code(), exit.err());
        assertEquals(List.of("inconclusive", "inconclusive", "irreversible"), findings("partial"));
        assertTrue(exit.out().contains("holds no data file"), exit.out());
        assertFalse(Files.readString(folder.resolve("partial/report.html")).contains("could not be made"));
    }

    @Test
    void eachConditionMayHaveItsOwnTimeStep() throws IOException {
        Path one = Files.writeString(folder.resolve("v_0.5.csv"), "state\n" + "a\nb\n".repeat(20));
        Path other = Files.writeString(folder.resolve("v_0.25.csv"), "state\n" + "a\na\nb\n".repeat(20));
        assertEquals(0, compare("steps", one, other, "--dt", "0.1,0.2").code());
        assertEquals(
                List.of("v_0.5 0.1", "v_0.25 0.2"),
                results("steps").list("conditions").stream()
                        .map(condition -> condition.text("name") + " "
                                + condition.get("data").text("dt"))
                        .toList());
    }

    @Test
    void badInputIsRefusedBeforeAnythingIsWritten() throws IOException {
        Path blank = series.resolve("atp_0uM");
        Path states = Files.writeString(folder.resolve("states.csv"), "state\n" + "a\nb\n".repeat(20));
        Path untimed = Files.writeString(folder.resolve("untimed.csv"), "signal\n0.1\n0.35\n0.2\n0.7\n");
        Map<String, List<Object>> faults = Map.of(
                "different kinds", List.of(blank, states),
                "two conditions are named 'a'", List.of(blank.resolve("a.csv"), series.resolve("atp_20uM/a.csv")),
                "no condition to compare", List.of(blank),
                "no such file", List.of(blank, folder.resolve("missing")),
                "rates cannot be compared", List.of(blank, untimed),
                "2 time steps for the conditions", List.of(series, "--dt", "0.1,0.2"),
                "--dt: ", List.of(series, "--dt", "0.1,-1,0.1"));
        faults.forEach((message, arguments) -> {
            Cli.Exit exit = compare("refused", arguments.toArray());
            assertEquals(2, exit.code(), exit.err());
            assertTrue(exit.err().contains(message), exit.err());
        });
        assertFalse(Files.exists(folder.resolve("refused")));
    }

    @Test
    void poolingFoldersPointsToCompare() throws IOException {
        RingTraces.write(folder.resolve("pool/low/a.csv"), 1, 2, 50, 0.1, 5);
        RingTraces.write(folder.resolve("pool/high/a.csv"), 1, 2, 50, 0.1, 6);
        Function<String, String> notices = path -> Cli.here(
                        "analyze", folder.resolve(path), "--estimator=markov", "--out", folder.resolve("pooled"))
                .err();
        assertTrue(notices.apply("pool").contains("(high, low) are pooled as one data set"));
        assertFalse(notices.apply("pool/low").contains("compare"));
    }

    @Test
    void theReportShowsTheSeriesInABrowser() throws IOException, InterruptedException {
        try (Browser browser = new Browser(folder)) {
            for (int width : new int[] {1280, 360}) {
                browser.open(folder.resolve("out/report.html"), width);
                assertEquals("[]", browser.evaluate(ReportInBrowserTest.CUT_OFF));
                assertEquals("true", browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
            }
            assertEquals("0", browser.evaluate("document.querySelectorAll('script, .fault').length"));
            assertEquals("3", browser.evaluate("document.querySelectorAll('#conditions tbody tr').length"));
            String charts =
                    browser.evaluate("[...document.querySelectorAll('svg text')].map(text => text.textContent)");
            for (String expected : List.of("atp (uM)", "fitted model", "0 → 1 → 2 → 0", "atp_20uM: rates")) {
                assertTrue(charts.contains(expected), expected + " in " + charts);
            }
        }
    }
}
