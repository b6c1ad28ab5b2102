package org.timearrow.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.report.content.Conclusion;

class MeasuredReportTest {
    /** A ring whose net flux is (2 − 1) / 3 on every edge. */
    private static final Value RING = Value.of(new double[][] {{-3, 2, 1}, {1, -3, 2}, {2, 1, -3}});

    private static Estimate.Builder bound(double p) {
        return Estimate.of(1).interval(0.5, 1.5).pValue(p);
    }

    private static Layout layout(Kind kind) {
        List<String> channels = switch (kind) {
            case FRET -> List.of(Layout.EFFICIENCY, Layout.DONOR, Layout.ACCEPTOR);
            case POSITION -> List.of("x", "y");
            default -> List.of("signal");
        };
        return Layout.builder(kind)
                .symbols(List.of("A", "B", "C"))
                .channels(channels)
                .interval(0.1)
                .build();
    }

    /** One trace that is made as it is read, and counts the samples asked of it. */
    private static Recording streamed(Kind kind, long length, LongToDoubleFunction signal, AtomicLong read) {
        Layout layout = layout(kind);
        Trace trace = new Trace() {
            @Override
            public String name() {
                return "molecule";
            }

            @Override
            public long length() {
                return length;
            }

            @Override
            public TraceReader open() {
                AtomicLong next = new AtomicLong();
                return chunk -> {
                    int count = (int) Math.min(chunk.capacity(), length - next.get());
                    for (int i = 0; i < count; i++) {
                        long index = next.getAndIncrement();
                        double value = signal.applyAsDouble(index);
                        if (kind.hasSymbols()) {
                            chunk.symbols()[i] = (int) value;
                        }
                        if (!kind.hasFrames()) {
                            chunk.times()[i] = kind == Kind.PHOTONS ? index * 1e-5 : 1 + value;
                        }
                        for (int channel = 0; channel < layout.channels().size(); channel++) {
                            chunk.values(channel)[i] = value;
                        }
                    }
                    read.addAndGet(count);
                    return count;
                };
            }
        };
        return Recording.of(layout, List.of(trace));
    }

    private static Recording cycling(Kind kind) {
        return streamed(kind, 300, index -> (double) (index % 3), new AtomicLong());
    }

    private static Page report(Recording recording, Estimate.Builder estimate) {
        return new Outcomes()
                .measured(recording, "A note.")
                .add("fit", estimate)
                .page();
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void everyKindIsDrawnAtAnyLengthFromItsStartAlone(Kind kind) {
        for (long length : new long[] {1, 2, 500, 1_000_000_000_000L}) {
            for (int states = 1; states <= (length > 500 ? 1 : 3); states += 2) {
                int period = states;
                AtomicLong read = new AtomicLong();
                Page page = report(streamed(kind, length, index -> (double) (index % period), read), bound(0.5));
                assertEquals("molecule", page.titles("traces").get(0));
                assertFalse(page.titles("signal").isEmpty());
                assertTrue(read.get() < 1_100_000, read + " samples read");
            }
        }
    }

    @Test
    void theVerdictComesFirstWithItsWarnings() {
        Page page = new Outcomes()
                .measured(
                        cycling(Kind.PHOTONS),
                        "A note.",
                        new Conclusion(
                                "irreversible",
                                "It is. Said already.",
                                List.of("fit: Take care.", "Said already.", "A note.")))
                .add("fit", bound(1e-5).warning("Take care."))
                .page();
        assertEquals(
                List.of(
                        "Verdict",
                        "Estimates",
                        "Traces",
                        "Signal",
                        "Assumed and cleaned",
                        "Results",
                        "Warnings",
                        "Controls",
                        "Provenance",
                        "Methods"),
                page.texts("//h2"));
        assertEquals(List.of("Irreversible"), page.texts("//*[@class='finding']"));
        assertEquals(List.of("fit: Take care.", "A note."), page.texts("//section[@id='verdict']//li"));
        List<String> controls = page.texts("//section[@id='controls']//td[1]");
        assertTrue(controls.contains("Detector afterpulsing") && !controls.contains("A causal low-pass filter"));
    }

    @Test
    void aRecordingWithNothingLeftStillHasItsVerdict() {
        Page page = report(Recording.of(layout(Kind.FRET), List.of()), Estimate.notApplicable("Nothing.").toBuilder());
        assertEquals(List.of("Not detected"), page.texts("//*[@class='finding']"));
        assertEquals(List.of(), page.titles("traces"));
    }

    @Test
    void aFileThatHasGoneCostsOnlyItsCharts() {
        Recording gone = streamed(
                Kind.SIGNAL,
                10,
                index -> {
                    throw new UncheckedIOException(new IOException("it has gone"));
                },
                new AtomicLong());
        Page page = Page.parse(
                new Outcomes().measured(gone, "A note.").add("fit", bound(0.5)).html());
        assertEquals(
                List.of("current", "traces", "signal", "dwells-and-transitions"),
                page.texts("//section[*[@class='fault']]/@id"));
        assertEquals(List.of("ok"), page.column("Status"));
    }

    @Test
    void dwellsAreWeighedByTheirDuration() {
        Page chart = report(cycling(Kind.DWELLS), bound(0.5)).chart("Time in each state");
        double[] bars = chart.path("@fill-opacity");
        for (int state = 0; state < 3; state++) {
            assertEquals(100.0 * (state + 1) / 6, chart.read("y", "50", bars[5 * state + 2]), 0.1);
        }
    }

    @Test
    void theHistogramShowsTheChosenLevelsAndNoComb() {
        Recording digitised = streamed(Kind.SIGNAL, 130_000, index -> (double) (index % 130), new AtomicLong());
        Page chart = report(digitised, bound(0.5).detail("boundaries", Value.of(new double[] {42})))
                .chart("Signal histogram");
        assertEquals(42, chart.read("x", "100", chart.path("@stroke-dasharray")[0]), 0.1);
        double[] bars = chart.path("@fill-opacity");
        long heights = IntStream.range(10, bars.length / 5 - 10)
                .mapToDouble(bar -> bars[5 * bar + 2])
                .distinct()
                .count();
        assertEquals(1, heights);
    }

    @Test
    void theHistogramCountsTheOutliersThatItLeavesOut() {
        Recording spiky = streamed(
                Kind.SIGNAL, 3000, index -> index % 1000 == 0 ? 1e9 : Math.sin((double) index), new AtomicLong());
        assertTrue(report(spiky, bound(0.5))
                .chart("Signal histogram")
                .words()
                .containsAll(List.of("0.5", "3 values beyond the axis")));
    }

    @Test
    void burstsAreCountedByTheirShareOfAColour() {
        List<Trace> bursts = IntStream.range(0, 40)
                .mapToObj(i -> Trace.of(
                        "burst",
                        Chunk.ofEvents(new int[] {0, 1, i < 30 ? 0 : 1, i < 30 ? 0 : 1}, new double[] {0, 1, 2, 3})))
                .toList();
        Page chart = report(Recording.of(Layout.builder(Kind.PHOTONS).symbols(2).build(), bursts), bound(0.5))
                .chart("Colour of each burst or trace");
        double[] bars = chart.path("@fill-opacity");
        assertEquals(75, chart.read("y", "80", bars[2]), 0.1);
        assertEquals(25, chart.read("y", "80", bars[bars.length - 3]), 0.1);
    }

    @Test
    void theScanMarksTheChoice() {
        List<Value.Mapping> scan = IntStream.range(0, 12)
                .mapToObj(i -> Outcomes.cell("order", 1 + i % 4, "stride", 1 + i / 4, "value", i))
                .toList();
        Page page = report(
                cycling(Kind.STATES),
                bound(0.5).detail("scan", Value.of(scan)).detail("order", 3).detail("stride", 2));
        assertEquals(List.of("fit against order", "fit against stride"), page.titles("order-and-stride"));
        Page chart = page.chart("fit against order");
        assertEquals(chart.tick("x", "3"), chart.markers("x", "#1d2733")[0], 0.1);
        assertEquals(chart.tick("y", "6"), chart.markers("y", "#1d2733")[0], 0.1);
    }

    @Test
    void netFluxesFollowFromTheRatesAndRunTheRightWay() {
        Page chart =
                report(cycling(Kind.STATES), bound(1e-5).detail("rates", RING)).chart("fit: net flux (1/s)");
        assertEquals(3, Collections.frequency(chart.words(), "0.333"));
        // State 0 is at the top and state 1 at the lower right.
        double[] arrow = chart.path("@stroke='#d55e00' and contains(@d, 'Q')");
        assertTrue(arrow[0] > 260 && arrow[4] > arrow[0] && arrow[5] > arrow[1], Arrays.toString(arrow));
    }

    @Test
    void fluxesThatMayBeChanceAreGrey() {
        Value noisy = Value.of(List.of(Outcomes.cell("from", 0, "to", 1, "flux_stderr", 0.2)));
        Map<Estimate.Builder, Integer> established = Map.of(
                bound(0.3),
                0,
                bound(1e-5).unreliable("Doubtful."),
                0,
                bound(1e-5).detail("edges", noisy),
                2);
        established.forEach((estimate, count) -> {
            Page chart = report(cycling(Kind.STATES), estimate.detail("rates", RING))
                    .all("//section[@id='network']//svg")
                    .get(1);
            assertEquals(
                    count,
                    chart.all("path[@stroke='#d55e00' and contains(@d, 'Q')]").size());
            assertTrue(chart.words().contains("not established"));
        });
    }

    @Test
    void detailsOfAnyShapeBreakNothing() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> names = List.of(
                "scan",
                "order",
                "stride",
                "value",
                "rates",
                "rate_errors",
                "occupancy",
                "levels",
                "widths",
                "values",
                "brightness",
                "affinity",
                "boundaries",
                "edges",
                "cycles",
                "states",
                "flux",
                "error_matrix",
                "hidden_bound");
        Set<String> drawn = new HashSet<>();
        for (int trial = 0; trial < 150; trial++) {
            Estimate.Builder estimate = bound(1e-5);
            for (String name : names) {
                estimate.detail(name, odd(random, names, 2));
            }
            String html = new Outcomes()
                    .measured(cycling(trial % 2 == 0 ? Kind.SIGNAL : Kind.STATES), "")
                    .add("fit", estimate)
                    .html();
            assertEquals(Optional.empty(), Outcomes.fault(html), "trial " + trial);
            Stream.of("against order", "net flux (", "levels of")
                    .filter(html::contains)
                    .forEach(drawn::add);
        }
        assertEquals(3, drawn.size(), "some details were well enough formed to be drawn: " + drawn);
    }

    private static Value odd(SplittableRandom random, List<String> names, int depth) {
        double[] numbers = {0, 1, 2, 3, 0.5, -1, 1e-310, Double.MAX_VALUE, -Double.MAX_VALUE};
        DoubleSupplier number = () -> numbers[random.nextInt(numbers.length)];
        int size = random.nextInt(5);
        return switch (random.nextInt(depth == 0 ? 3 : 8)) {
            case 0 ->
                List.of(Value.of("<b>"), Value.of(true), Value.of(Double.NaN), new Value.Whole(Long.MIN_VALUE), RING)
                        .get(size);
            case 1, 2 -> Value.of(number.getAsDouble());
            case 3 -> Value.of(DoubleStream.generate(number).limit(size).toArray());
            case 4, 5 ->
                Value.of(Stream.generate(
                                () -> DoubleStream.generate(number).limit(size).toArray())
                        .limit(size)
                        .toArray(double[][]::new));
            case 6 ->
                Value.of(Stream.generate(() -> odd(random, names, depth - 1))
                        .limit(size)
                        .toList());
            default ->
                Value.of(Stream.generate(() -> new Value.Mapping(names.stream()
                                .collect(Collectors.toMap(
                                        name -> name, name -> odd(random, names, random.nextInt(depth))))))
                        .limit(3L * size)
                        .toList());
        };
    }

    @Test
    void namesStayText() {
        String name = "</svg><i a=\"'>&lt;\u0001\uD800";
        String shown = "</svg><i a=\"'>&lt;\uFFFD\uFFFD";
        Layout layout = Layout.builder(Kind.STATES).symbols(List.of(name, "B")).build();
        Page page = new Outcomes()
                .named(name.substring(0, name.length() - 1))
                .measured(Recording.of(layout, List.of(Trace.of(name, Chunk.ofSymbols(new int[] {0, 1})))), name)
                .add(
                        Outcomes.cell("noise." + name, name),
                        0,
                        name,
                        bound(0.5).warning(name).detail(name, name).build(),
                        Double.NaN)
                .page();
        assertEquals(List.of(), page.all("//i | //@a"));
        assertEquals(List.of(shown), page.titles("traces"));
        assertEquals(List.of(shown), page.column("Estimator"));
    }
}
