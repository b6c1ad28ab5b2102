package org.timearrow.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.report.content.ArrowSpread;
import org.timearrow.report.content.Conclusion;
import org.timearrow.report.content.Grounds;
import org.timearrow.report.content.MoleculeRow;

class PicturesTest {
    private static final Layout SIGNAL = Layout.builder(Kind.SIGNAL)
            .channels(List.of("signal"))
            .interval(0.1)
            .build();
    private static final Conclusion FOUND = new Conclusion("irreversible", "It is.", List.of());
    private static final Grounds GROUNDS = new Grounds(
            OptionalDouble.of(1e-5),
            0.12399,
            0.5,
            OptionalDouble.of(0.15),
            "estimated",
            OptionalDouble.of(0.15),
            List.of(new Grounds.AtScale(0, 1e-8), new Grounds.AtScale(0.15, 1e-6), new Grounds.AtScale(0.3, 0.1)),
            Optional.of(new Grounds.OfControl("not-detected", 1e-4)));

    private final RandomGenerator random = new SplittableRandom(1);

    /** A ring with the rates 0.6 and 0.2 and the levels 0, 1 and 2. */
    private static Estimate.Builder fit() {
        return Estimate.of(0.44)
                .pValue(1e-9)
                .detail("rates", Value.of(new double[][] {{-0.8, 0.6, 0.2}, {0.2, -0.8, 0.6}, {0.6, 0.2, -0.8}}))
                .detail("levels", Value.of(new double[] {0, 1, 2}))
                .detail("widths", Value.of(new double[] {0.1, 0.1, 0.1}))
                .detail(
                        "cycles",
                        Value.of(List.of(
                                Outcomes.cell("flux", 0.4 / 3, "affinity", 3 * Math.log(3), "affinity_stderr", 0.12)
                                        .with("states", Value.of(new double[] {0, 1, 2})))));
    }

    /** That ring, at a multiple of its rates and with another noise. */
    private Recording ring(double pace, double noise) {
        double[] values = new double[30_000];
        double next = 0;
        for (int at = 0, state = 0; at < values.length; at++) {
            for (; next < 0.1 * at; next += random.nextExponential() / (0.8 * pace)) {
                state = (state + (random.nextInt(4) == 0 ? 2 : 1)) % 3;
            }
            values[at] = state + noise * random.nextGaussian();
        }
        return Recording.of(SIGNAL, List.of(Trace.of("ring", Chunk.ofValues(values))));
    }

    private static Page page(Recording data) {
        return new Outcomes()
                .with(GROUNDS, 300)
                .measured(data, "Some were cut; to keep them, use --set cut=false.", FOUND)
                .add("hmm", fit())
                .page();
    }

    @Test
    void aTrueModelIsDrawnWithoutWarningAndQuotedInPublishedUnits() {
        Page page = page(ring(1, 0.1));
        assertEquals(List.of(), page.texts("//*[@class='warning']"));
        // 0.12399 × 1.380649e-23 × 300 = 5.1356e-22, and limits are rounded down.
        assertEquals(
                List.of("≥ 0.123 kB/s", "≥ 5.13×10⁻²² W", "3.30 ± 0.12 kBT", "0.133 /s"),
                page.texts("//dd[@class='figure']"));
        assertEquals(
                List.of("0 → 1 → 2 → 0", "0.133", "3.30 ± 0.12", "8.22 ± 0.30", "1.8×10⁻²¹"),
                page.texts("//section[@id='network']/div/table//td"));

        Page dwells = page.chart("Dwell times in state 0");
        double[] curve = dwells.path("@stroke-width='2.2'");
        int peak = IntStream.range(0, curve.length / 2)
                .boxed()
                .min(Comparator.comparingDouble(point -> curve[2 * point + 1]))
                .orElseThrow();
        // On a logarithmic axis an exponential peaks at its mean, at ln 10 / e in each decade.
        assertEquals(
                Math.log10(1.25),
                (curve[2 * peak] - dwells.tick("x", "1")) / (dwells.tick("x", "10") - dwells.tick("x", "1")),
                0.2);
        assertEquals(Math.log(10) / Math.E, dwells.read("y", "0.8", curve[2 * peak + 1]), 0.08);

        Page signal = page.chart("Signal and fitted distribution");
        double[] model = signal.path("@stroke-width='2.2'");
        double[] bars = signal.path("@fill-opacity");
        assertEquals(
                IntStream.range(0, bars.length / 5)
                        .mapToDouble(bar -> bars[5 * bar + 2])
                        .min()
                        .orElseThrow(),
                IntStream.range(0, model.length / 2)
                        .mapToDouble(point -> model[2 * point + 1])
                        .min()
                        .orElseThrow(),
                25);

        String methods = page.texts("//p[@class='methods']").get(0);
        for (String said : List.of(
                "30,000 frames",
                "Some were cut. ",
                "0.15 s, estimated",
                "A control",
                "0.123 kB/s, or 5.13×10⁻²² W at 300 K",
                "3 states",
                "3.30 ± 0.12 kBT")) {
            assertTrue(methods.contains(said), said + " in " + methods);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 0.1, dwell times", "1, 0.16, signal"})
    void aWrongModelIsWarnedOfAndNotQuoted(double pace, double noise, String what) {
        Page page = page(ring(pace, noise));
        assertTrue(page.texts("//section[@id='network']/*[@class='warning']")
                .toString()
                .contains("fits the " + what + " of states 0, 1, 2 badly"));
        assertEquals(2, page.all("//dd[@class='figure']").size());
        assertFalse(page.texts("//p[@class='methods']").get(0).contains("affinity"));
    }

    @Test
    void methodsClaimNothingThatWasNotDone() {
        String methods = new Outcomes()
                .measured(ring(1, 0.1), "")
                .add("bound", Estimate.of(0))
                .page()
                .texts("//p[@class='methods']")
                .get(0);
        assertTrue(methods.contains("does not establish equilibrium"));
        Stream.of("sign test", "control", "Markov", "limit", "[1]")
                .forEach(word -> assertFalse(methods.contains(word), word));
    }

    @Test
    void theEvidenceCanBeReadOffAgainstTheScale() {
        Page page = page(ring(1, 0.1));
        Page chart = page.chart("Evidence against time scale");
        assertArrayEquals(
                new double[] {8, 6, 1},
                Arrays.stream(chart.markers("y", "#0072b2"))
                        .map(y -> chart.read("y", "8", y))
                        .toArray(),
                0.02);
        assertEquals(chart.tick("x", "0.15"), chart.markers("x", "#d55e00")[0], 0.1);
        assertEquals((chart.tick("x", "raw") + chart.tick("x", "0.15")) / 2, chart.path("@fill-opacity")[2], 0.1);
        String facts = page.texts("//section[@id='evidence']//dd").toString();
        assertTrue(
                facts.contains("0.15 s, estimated")
                        && facts.contains("At least 0.5 kB/s, if")
                        && facts.contains("By itself not detected. The sample has more"),
                facts);
    }

    @Test
    void cutsAndThePathAreDrawnWhereTheyAre() {
        Trace read = Trace.of(
                "molecule",
                Chunk.ofValues(IntStream.range(0, 100)
                        .mapToDouble(at -> at < 30 ? 0 : 2)
                        .toArray()));
        Trace kept = read.slice(10, 60);
        Page chart = new Outcomes()
                .with(
                        List.of(new MoleculeRow(
                                "molecule",
                                "",
                                List.of(new MoleculeRow.Stretch(read, List.of(new MoleculeRow.Kept(10, kept)))),
                                0,
                                0)),
                        Optional.empty())
                .measured(Recording.of(SIGNAL, List.of(kept)), "")
                .add("hmm", fit())
                .page()
                .chart("molecule");
        double[] cuts = chart.path("@fill-opacity");
        assertArrayEquals(
                new double[] {0, 1, 6, 10},
                IntStream.of(0, 2, 5, 7)
                        .mapToDouble(index -> chart.read("x", "10", cuts[index]))
                        .toArray(),
                0.02);
        double[] path = chart.path("@stroke='#1d2733'");
        assertArrayEquals(
                new double[] {1, 0, 3, 0, 3, 2, 6, 2},
                IntStream.range(0, path.length)
                        .mapToDouble(index ->
                                index % 2 == 0 ? chart.read("x", "10", path[index]) : chart.read("y", "2", path[index]))
                        .toArray(),
                0.02);
    }

    @Test
    void jumpsAreCountedFromTheStateAlongToTheStateUp() {
        Layout layout =
                Layout.builder(Kind.STATES).symbols(List.of("A", "B", "C")).build();
        Page chart = new Outcomes()
                .measured(
                        Recording.of(layout, List.of(Trace.of("", Chunk.ofSymbols(new int[] {0, 0, 1, 2, 0, 1})))), "")
                .add("bound", Estimate.of(0))
                .page()
                .chart("Jumps between states");
        assertEquals(chart.tick("x", "A"), chart.tick("x", "2"), 0.1);
        assertEquals(
                chart.tick("y", "B") + 4.9,
                Double.parseDouble(chart.texts("text[.='2']/@y").get(0)),
                0.2);
    }

    private Page circling(double turn) {
        double[][] path = new double[2][40_000];
        for (int at = 1; at < path[0].length; at++) {
            path[0][at] = 0.9 * path[0][at - 1] - turn * path[1][at - 1] + random.nextGaussian();
            path[1][at] = 0.9 * path[1][at - 1] + turn * path[0][at - 1] + random.nextGaussian();
        }
        Layout plane = Layout.builder(Kind.POSITION).channels(List.of("x", "y")).build();
        return new Outcomes()
                .measured(Recording.of(plane, List.of(Trace.of("bead", Chunk.ofValues(path)))), "")
                .add("bound", Estimate.of(0))
                .page()
                .chart("Probability current");
    }

    @Test
    void theCurrentCirclesTheRightWayAndVanishesAtEquilibrium() {
        String shafts = "path[@stroke='#d55e00' and @fill='none' and contains(@d, 'L')]";
        Page chart = circling(0.1);
        int arrows = chart.all(shafts).size();
        assertTrue(arrows > 30, arrows + " arrows");
        for (String shaft : chart.texts(shafts + "/@d")) {
            double[] ends = chart.path("@d='" + shaft + "'");
            // Anticlockwise, on a page whose y runs downward.
            assertTrue(
                    (ends[0] - chart.tick("x", "0")) * (ends[3] - ends[1])
                                    - (ends[1] - chart.tick("y", "0")) * (ends[2] - ends[0])
                            < 0,
                    shaft);
        }
        assertTrue(circling(0).all(shafts).size() < 6);
    }

    @Test
    void theCurrentOfAnAngleIsItsTurnsPerSecond() {
        Layout layout = Layout.builder(Kind.ANGLE)
                .channels(List.of("angle"))
                .interval(0.001)
                .build();
        // Steps of a third of a turn, nine times a second.
        double[] angles = IntStream.range(0, 20_000)
                .mapToDouble(at -> 2 * Math.PI / 3 * Math.floor(0.009 * at) + 0.1 * random.nextGaussian())
                .toArray();
        Page chart = new Outcomes()
                .measured(Recording.of(layout, List.of(Trace.of("rotor", Chunk.ofValues(angles)))), "")
                .add("bound", Estimate.of(0))
                .page()
                .chart("Probability current");
        double[] markers = chart.markers("y", "#d55e00");
        assertEquals(18, markers.length);
        Arrays.stream(markers).forEach(y -> assertEquals(3, chart.read("y", "4", y), 0.1));
    }

    @Test
    void moleculesAndPeriodsAreDrawnAtTheirArrows() {
        Recording data = ring(1, 0.1);
        Trace trace = data.traces().get(0);
        List<MoleculeRow> molecules = DoubleStream.of(4, Double.NaN, -1)
                .mapToObj(arrow -> new MoleculeRow(
                        "m",
                        "",
                        List.of(new MoleculeRow.Stretch(trace, List.of(new MoleculeRow.Kept(0, trace)))),
                        arrow,
                        0.1))
                .toList();
        Page page = new Outcomes()
                .with(
                        molecules,
                        Optional.of(new ArrowSpread(
                                "bound",
                                true,
                                0.5,
                                0.001,
                                List.of(
                                        new ArrowSpread.Period("m", 0, 4, 4, 0.1),
                                        new ArrowSpread.Period("m", 4, 8, 2, 0.1)))))
                .measured(data, "")
                .add("bound", Estimate.of(0))
                .page();
        Page each = page.chart("Arrow of each molecule");
        assertArrayEquals(new double[] {each.tick("x", "1"), each.tick("x", "3")}, each.markers("x", "#0072b2"), 0.1);
        assertArrayEquals(new double[] {each.tick("y", "4"), each.tick("y", "−1")}, each.markers("y", "#0072b2"), 0.1);
        Page along = page.chart("Arrow along time: m");
        assertEquals(6, along.read("x", "8", along.markers("x", "#0072b2")[1]), 0.02);
        assertEquals(2, along.read("y", "4", along.markers("y", "#0072b2")[1]), 0.02);
    }
}
