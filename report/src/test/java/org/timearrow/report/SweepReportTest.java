package org.timearrow.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.timearrow.report.Outcomes.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.report.content.Standing;

class SweepReportTest {
    private static final String BLUE = "#0072b2";
    private static final String ONLY = "Entropy production";

    private static Estimate around(double value, double half) {
        return Estimate.of(value).interval(value - half, value + half).build();
    }

    private static Page curve(double[] places, double... values) {
        Outcomes run = new Outcomes();
        for (int i = 0; i < places.length; i++) {
            run.add(
                    cell("sampler.rate", places[i]),
                    0,
                    "a",
                    Estimate.of(values[i]).build(),
                    Double.NaN);
        }
        return run.page().chart(ONLY);
    }

    @Test
    void valuesBarsAndTruthCanBeReadOffTheAxes() {
        Page chart = new Outcomes()
                .add(cell("noise.epsilon", 0.4), 0, "a", around(-1, 0.5), 4)
                .add(cell("noise.epsilon", 0), 0, "a", around(3, 0.25), 4)
                .add(cell("noise.epsilon", 0.1), 0, "a", around(2, 0.1), 4)
                .page()
                .chart(ONLY);
        assertArrayEquals(
                new double[] {0, 0.1, 0.4},
                Arrays.stream(chart.markers("x", BLUE))
                        .map(x -> chart.read("x", "0.4", x))
                        .toArray(),
                1e-3);
        assertArrayEquals(
                new double[] {3, 2, -1},
                Arrays.stream(chart.markers("y", BLUE))
                        .map(y -> chart.read("y", "4", y))
                        .toArray(),
                0.01);
        double[] bar = chart.path("@stroke-width='1.3' and @fill='none'");
        assertEquals(2.75, chart.read("y", "4", bar[1]), 0.01);
        assertEquals(3.25, chart.read("y", "4", bar[3]), 0.01);
        assertEquals(4, chart.read("y", "4", chart.path("@stroke-dasharray")[1]), 0.01);
    }

    @Test
    void axesAreLogarithmicOnlyWhereThatSuits() {
        double[] decades = {1, 10, 100, 1000};
        Page both = curve(decades, 0.001, 0.01, 0.1, 10);
        assertArrayEquals(
                new double[] {both.tick("x", "1"), both.tick("x", "10"), both.tick("x", "100"), both.tick("x", "1000")},
                both.markers("x", BLUE),
                0.1);
        assertEquals(both.tick("y", "0.01") - both.tick("y", "0.001"), both.tick("y", "10") - both.tick("y", "1"), 0.2);
        assertEquals(both.tick("y", "0.1"), both.markers("y", BLUE)[2], 0.1);
        for (double awkward : new double[] {-0.001, 0, 1e-17}) {
            Page linear = curve(new double[] {1, 11, 21, 31}, awkward, 0.01, 0.1, 10);
            assertEquals(11, linear.read("x", "30", linear.markers("x", BLUE)[1]), 0.05);
            assertEquals(0.1, linear.read("y", "10", linear.markers("y", BLUE)[2]), 0.01);
        }
    }

    @Test
    void aNegativeValueAmongManyIsOffTheLogarithmicScaleButOnTheLinearOne() {
        Outcomes run = new Outcomes();
        for (int i = 0; i < 12; i++) {
            run.add(cell("model.p", i), 0, "a", around(i == 0 ? -1 : Math.pow(2, i - 8), 0), 8);
        }
        List<Page> charts = run.page().all("//svg");
        assertTrue(charts.get(0).words().containsAll(List.of("0.01", "off the scale")));
        assertEquals(-1, charts.get(1).read("y", "8", charts.get(1).markers("y", BLUE)[0]), 0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.MIN_VALUE, 1e-300, 1e-9, 1, 1e15, 1e300, Double.MAX_VALUE})
    void anyMagnitudeIsDrawn(double size) {
        assertEquals(
                3, curve(new double[] {-size - 1, 0.5, size}, size, size, size).markers("y", BLUE).length);
        assertEquals(3, curve(new double[] {size, 2, 3}, -size, 0, size).markers("y", BLUE).length);
        assertEquals(3, curve(new double[] {size, 2, 3}, size, 1e-3, 1e-6).markers("y", BLUE).length);
    }

    @Test
    void doubtfulAndMissingResultsAreMarkedAndDoNotSetTheScale() {
        Page page = new Outcomes()
                .add(cell("model.p", 1), 0, "a", around(1, 0.1), 2)
                .add(cell("model.p", 2), 0, "a", Estimate.notApplicable("Only 12 jumps."), 2)
                .add(
                        cell("model.p", 3),
                        0,
                        "a",
                        Estimate.of(1e6).unreliable("Wild.").build(),
                        2)
                .add(cell("model.p", 4), 0, "a", Estimate.notApplicable("Only 7 jumps."), 2)
                .page();
        Page chart = page.chart(ONLY);
        assertTrue(chart.words().containsAll(List.of("unreliable", "no value", "off the scale")));
        assertEquals(1, chart.read("y", "4", chart.markers("y", BLUE)[0]), 0.01);
        assertEquals(List.of("ok", "not-applicable", "unreliable", "not-applicable"), page.column("Status"));
        assertEquals(List.of("", "1", "2", "1"), page.column("Warnings"));
        assertEquals(
                List.of("a: Only 12 jumps. (2 results; the figures are those of the first)", "a: Wild."),
                page.texts("//ol/li"));
    }

    @Test
    void replicatesGiveStudentsIntervalAndCountOnceEach() {
        Outcomes run = new Outcomes();
        for (int replicate = 0; replicate < 4; replicate++) {
            Estimate shared = around(1 + replicate, 0.01);
            for (int order = 1; order <= 3; order++) {
                run.add(cell("estimators.B.order", order), replicate, "a", shared, 5);
                run.add(cell("estimators.B.order", order), replicate, "b", around(order, 0.01), 5);
            }
        }
        Page page = run.page();
        assertEquals(List.of("a", "b", "b", "b"), page.column("Estimator"));
        assertEquals(List.of("", "1", "2", "3"), page.column("estimators.B.order"));
        assertEquals("4 ok", page.column("Status").get(0));
        // 2.5 ± 3.1824 × √(5/12)
        assertEquals("0.4457 to 4.554", page.column("95 % interval").get(0));
        Page chart = page.chart(ONLY);
        assertEquals(2.5, chart.read("y", "4", chart.path("@stroke='" + BLUE + "'")[1]), 0.01);
    }

    @Test
    void furtherKeysBecomeSeriesAndPanels() {
        Outcomes run = new Outcomes();
        for (double epsilon : new double[] {0, 0.1}) {
            for (int rate = 1; rate <= 3; rate++) {
                for (String label : List.of("a", "b")) {
                    run.add(
                            cell("noise.epsilon", epsilon, "sampler.rate", rate, "model.p", 1),
                            0,
                            label,
                            around(rate, 0.1),
                            4 + epsilon);
                }
            }
        }
        Page page = run.page();
        assertEquals(List.of("a", "b", "epsilon = 0", "epsilon = 0.1"), page.titles("estimates"));
        assertTrue(page.chart("a").words().containsAll(List.of("sampler.rate", "epsilon = 0", "epsilon = 0.1")));
        assertEquals(
                3, page.chart("a").all("path[@stroke-dasharray]").size(), "a truth for each series, and the legend");
        assertEquals(2, page.chart("epsilon = 0").all("path[@stroke-dasharray]").size());
    }

    @Test
    void valuesThatAreNoNumbersBecomeRows() {
        Page chart = new Outcomes()
                .add(cell("noise.type", "ring"), 0, "a", around(1, 0.1), 4)
                .add(cell("noise.type", "uniform"), 0, "a", around(3, 0.1), 4)
                .page()
                .chart(ONLY);
        assertEquals(chart.tick("y", "ring"), chart.markers("y", BLUE)[0], 0.1);
        assertEquals(1, chart.read("x", "4", chart.markers("x", BLUE)[0]), 0.01);
        assertTrue(chart.tick("y", "uniform") > chart.tick("y", "ring"));
    }

    @Test
    void nestedBoundsAreShown() {
        Page page = new Outcomes()
                .add(
                        cell(),
                        0,
                        "tur",
                        Estimate.of(0.2).detail("hidden_bound", 2.0 / 3).build(),
                        Math.log(2))
                .page();
        Page chart = page.chart(ONLY);
        assertEquals(2.0 / 3, chart.read("x", "0.6", chart.path("@stroke-dasharray='2 3'")[0]), 0.002);
        assertEquals(List.of("0.6667"), page.column("Every jump seen"));
    }

    @Test
    void casesGetALeaderboardThatIgnoresTheClock() {
        Outcomes run = new Outcomes()
                .with(new Standing(
                        "a", Guarantee.LOWER_BOUND, 1, 0.25, 1, 0, 77.7, List.of(new Standing.InCase("Driven", 0.25))))
                .add(cell("case", "Driven"), 0, "a", around(1, 0.1), 4)
                .add(cell("case", "Resting"), 0, "a", around(0, 0.1), 0);
        assertEquals(
                List.of("a", "lower-bound", "100 %", "25 %", "100 %", "0 %", "Driven", "25 %"),
                run.page().texts("//section[@id='leaderboard']//td"));
        assertEquals(List.of("Driven", "Resting"), run.page().titles("estimates"));
    }

    @ParameterizedTest
    @CsvSource({"20000, 1, 1", "30, 30, 25"})
    void aHugeSweepStaysSmallAndKeepsItsPeak(int first, int second, int third) {
        Outcomes run = new Outcomes();
        for (int i = 0; i < first * second * third; i++) {
            Value.Mapping cell =
                    cell("model.a", i % first, "model.b", i / first % second, "model.c", i / first / second);
            run.add(cell, 0, "a", around(i == 17 ? 8 : Math.sin(i), 0.1), Math.cos(i) + 2);
        }
        String html = run.html();
        assertTrue(html.length() < 6_000_000, html.length() + " characters");
        assertTrue(html.contains("Left out here"));
        assertEquals(Optional.empty(), Outcomes.fault(html));
        Page chart = Page.parse(html.substring(html.indexOf("<svg"), html.indexOf("</svg>") + 6))
                .all("svg")
                .get(0);
        double top = Arrays.stream(chart.markers("y", second == 1 ? BLUE : "#1b2a78"))
                .min()
                .orElseThrow();
        assertEquals(8, chart.read("y", "8", top), 0.02);
    }
}
