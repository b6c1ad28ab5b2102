package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens the reports of real runs in Chromium. */
class ReportInBrowserTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>&amp;\"'";

    /** The texts that stick out of their chart. */
    static final String CUT_OFF = """
            [...document.querySelectorAll('svg text')].filter(text => {
              const inner = text.getBoundingClientRect(), outer = text.ownerSVGElement.getBoundingClientRect();
              return inner.left < outer.left - 1 || inner.right > outer.right + 1
                  || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
            }).map(text => text.textContent)""";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void runAndStartBrowser() throws IOException, InterruptedException {
        browser = new Browser(folder);
        Files.writeString(folder.resolve("sweep.yaml"), """
                name: </title><script>alert(1)</script>
                model: {type: ring, states: 3, forward: 2, backward: 1}
                sampler: {type: strobe, interval: 0.1}
                noise: {type: ring, epsilon: 0}
                length: {samples: 5000}
                estimators:
                  - {type: markov, label: </text></svg><img src=x onerror=alert(1)> and a very long label indeed}
                  - {type: markov, label: exact, length: exact}
                  - {type: markov, label: WWWWWWWWWWWWWWWWWWWW@@@@@@@@@@ЩЩЩЩЩЩЩЩЩЩЩЩЩЩЩЩЩЩЩЩ==========}
                  - {type: markov, label: rrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrrr}
                sweep:
                  sampler.interval: [0.01, 0.1, 1]
                  noise.epsilon: [0, 0.1]
                """);
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder table = new StringBuilder("time,signal\n");
        for (int frame = 0, state = 0; frame < 20_000; frame++) {
            state = (state + (random.nextInt(5) == 0 ? (random.nextInt(4) == 0 ? 2 : 1) : 0)) % 3;
            table.append(frame)
                    .append(',')
                    .append(state + 0.15 * random.nextGaussian())
                    .append('\n');
        }
        Files.writeString(folder.resolve(MARKUP + ".csv"), table);
        run("run", "sweep.yaml", "--out", "sweep");
        run(
                "analyze",
                MARKUP + ".csv",
                "--estimator",
                "held-out",
                "--estimator",
                "hmm:states=3",
                "--response",
                0,
                "--temperature",
                298,
                "--out",
                "measured");

        StringBuilder tracks = new StringBuilder("track,time (s),x (nm),y (nm)\n");
        StringBuilder photons = new StringBuilder("time (s),detector\n");
        double x = 0;
        double y = 0;
        double time = 0;
        for (int step = 0, state = 0; step < 15_000; step++) {
            double turned = 0.9 * x - 0.1 * y + random.nextGaussian();
            y = 0.9 * y + 0.1 * x + random.nextGaussian();
            x = turned;
            tracks.append(step / 500 + "," + step % 500 * 0.25 + "," + x + "," + y + "\n");
            state = (state + (random.nextInt(60) == 0 ? 1 : 0)) % 2;
            time += 1e-5 * random.nextExponential();
            photons.append(time + "," + (random.nextInt(6) == 0 ? 1 - state : state) + "\n");
        }
        Files.writeString(folder.resolve("tracks.csv"), tracks);
        Files.writeString(folder.resolve("photons.csv"), photons);
        for (String kind : List.of("tracks", "photons")) {
            Cli.Exit exit = Cli.here(
                    "analyze",
                    folder.resolve(kind + ".csv"),
                    "--estimator=held-out",
                    "--estimator=hmm:states=2",
                    "--out",
                    folder.resolve(kind));
            assertEquals(0, exit.code(), exit.err());
        }
    }

    private static void run(Object... arguments) throws IOException, InterruptedException {
        Cli.Exit exit = Cli.run(folder, arguments);
        assertEquals(0, exit.code(), exit.err());
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    private static Path report(String run) {
        return folder.resolve(run).resolve("report.html");
    }

    @ParameterizedTest
    @CsvSource({
        "sweep, 1280",
        "sweep, 360",
        "measured, 1280",
        "measured, 360",
        "tracks, 1280",
        "tracks, 360",
        "photons, 1280"
    })
    void itLoadsAloneWithoutErrorsAndFitsTheWindow(String run, int width) throws InterruptedException {
        browser.open(report(run), width);
        assertEquals("[]", browser.evaluate(CUT_OFF));
        // What a Linux desktop shows that has neither Helvetica nor Arial.
        browser.evaluate("[...document.querySelectorAll('svg')].map(svg => svg.style.fontFamily = 'DejaVu Sans')");
        assertEquals("[]", browser.evaluate(CUT_OFF));
        assertEquals("true", browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
        assertEquals("0", browser.evaluate("document.querySelectorAll('script, img, .fault').length"));
        assertEquals(
                List.of(report(run).toUri().toString()),
                browser.seen("Network.requestWillBeSent", "request", "url").stream()
                        .filter(url -> !url.startsWith("data:"))
                        .toList());
        assertEquals(List.of(), browser.seen("Runtime.exceptionThrown"));
        assertEquals(List.of(), browser.seen("Log.entryAdded"));
    }

    @Test
    void namesStayText() throws InterruptedException {
        browser.open(report("sweep"), 1280);
        assertEquals("</title><script>alert(1)</script>", browser.evaluate("document.querySelector('h1').textContent"));
        assertTrue(browser.evaluate("[...document.querySelectorAll('svg text')].map(text => text.textContent)")
                .contains("</text></svg><img"));
        browser.open(report("measured"), 1280);
        assertTrue(browser.evaluate("document.querySelector('#traces svg text').textContent")
                .contains(MARKUP));
    }

    @Test
    void theBuiltInEstimatorsDetailsAreUnderstood() throws InterruptedException {
        browser.open(report("measured"), 1280);
        assertEquals("Irreversible", browser.evaluate("document.querySelector('section .finding').textContent"));
        String charts = browser.evaluate("[...document.querySelectorAll('svg text')].map(text => text.textContent)");
        for (String expected : List.of(
                "boundaries of held-out", "levels of hmm", "held-out against stride", "chosen", "net flux (1/frame)")) {
            assertTrue(charts.contains(expected), expected + " in " + charts);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "measured; Evidence against time scale|Arrow along time|path of hmm|Signal and fitted distribution|Transition density|Dwell times in state 2",
                "tracks; Arrow of each molecule|Molecules ranked|Probability current|x (nm)",
                "photons; path of hmm|Transition density|Dwell times in state 1|model of hmm"
            })
    void eachKindHasItsPicturesAndEndsWithItsMethods(String run, String texts) throws InterruptedException {
        browser.open(report(run), 1280);
        String charts = browser.evaluate("[...document.querySelectorAll('svg text')].map(text => text.textContent)");
        for (String expected : texts.split("\\|", -1)) {
            assertTrue(charts.contains(expected), expected + " in " + charts);
        }
        assertTrue(browser.evaluate("document.querySelector('section:last-child .methods').textContent")
                .contains("sign test"));
    }

    @Test
    void aDownloadIsTheChartAsAnSvgFile() throws InterruptedException {
        String drawing =
                "[...document.querySelector('svg').querySelectorAll('text, path')].map(part => part.getAttribute('d') ?? part.textContent)";
        browser.open(report("sweep"), 1280);
        String shown = browser.evaluate(drawing);
        String name = browser.download("figure a");
        assertTrue(name.matches("[a-z0-9.-]+\\.svg"), name);
        browser.open(folder.resolve(name), 1280);
        assertEquals(
                "true",
                browser.evaluate(
                        "document.documentElement instanceof SVGSVGElement && !document.querySelector('parsererror')"));
        assertEquals(shown, browser.evaluate(drawing));
    }

    @Test
    void theSameResultsGiveTheSameBytes() throws IOException, InterruptedException {
        ProcessBuilder abroad = Cli.command(folder, "run", "sweep.yaml", "--out", "again", "--threads", 1);
        abroad.environment().put("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR");
        assertEquals(0, Cli.run(abroad).code());
        assertEquals(-1, Files.mismatch(report("sweep"), report("again")));
    }
}
