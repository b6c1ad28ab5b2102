package org.timearrow.report.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Marker;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.chart.Scales;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.page.Html;

/** A gallery of traces, with the cuts and the fitted path drawn in. Only what is shown is read. */
public final class TraceCharts {
    /** Of a vector, only the first are drawn. */
    static final int MOST_CHANNELS = 4;

    private static final int HEIGHT = 150;
    private static final int MOST_TICKS = 400;
    private static final int PHOTON_BINS = 300;
    private static final Pen SIGNAL = new Pen("#3d93c9", 1.1, "", Marker.NONE);
    private static final Pen PATH = Pen.INK.line(1.3);
    private static final Pen UNUSED = new Pen("#aab2bd", 0.8, "", Marker.NONE);

    private final Layout layout;
    private final StatePaths paths;
    private final Glimpse glimpse;
    private final Chunk samples;

    /** When each sample begins, and when the last ends. */
    private final double[] edges;

    private TraceCharts(Layout layout, StatePaths paths, Glimpse glimpse) {
        this.layout = layout;
        this.paths = paths;
        this.glimpse = glimpse;
        samples = glimpse.samples();
        edges = new double[glimpse.length() + 1];
        for (int at = 0; at < edges.length; at++) {
            if (layout.kind().hasFrames() && !layout.uneven()) {
                edges[at] = (double) (glimpse.first() + at) * layout.interval();
            } else if (at > 0) {
                edges[at] = layout.kind() == Kind.DWELLS
                        ? edges[at - 1] + samples.times()[at - 1]
                        : samples.times()[Math.min(at, glimpse.length() - 1)] - samples.times()[0];
            }
        }
    }

    public static String sampleName(Kind kind) {
        return kind.hasFrames() ? "frame" : kind == Kind.PHOTONS ? "photon" : "dwell";
    }

    public static String signalName(Layout layout) {
        return layout.kind() == Kind.FRET
                ? "FRET efficiency"
                : layout.channels().get(0);
    }

    static boolean hasIntensities(Layout layout) {
        return layout.kind() == Kind.FRET && layout.channels().containsAll(List.of(Layout.DONOR, Layout.ACCEPTOR));
    }

    public static List<Tag> of(MeasuredData data, StatePaths paths) {
        Layout layout = data.recording().layout();
        List<Chart> charts = new Gallery(layout, paths)
                .of(data.molecules()).stream()
                        .flatMap(glimpse -> new TraceCharts(layout, paths, glimpse).charts().stream())
                        .toList();
        return charts.isEmpty()
                ? List.of()
                : List.of(
                        Html.note(
                                "Parts of traces, chosen by their length and to include a cut, never by their look. Far outliers lie on the edge."
                                        + (paths.areDecoded()
                                                ? " The path is decoded with the fitted rates brought into detailed balance, so the model lends it no direction."
                                                : "")),
                        Html.figures(charts));
    }

    private List<Chart> charts() {
        if (layout.kind() == Kind.PHOTONS) {
            if (glimpse.length() <= MOST_TICKS) {
                return List.of(arrivals());
            }
            boolean coloured = layout.symbols().size() > 1
                    && IntStream.range(0, glimpse.length()).noneMatch(glimpse::isCut);
            return List.of(coloured && paths.areDecoded() ? colours() : counts());
        }
        if (layout.kind().hasSymbols()) {
            double[] symbols = Arrays.stream(samples.symbols()).asDoubleStream().toArray();
            Plot plot = inTime(Axis.names("state", layout.symbols(), 8));
            return List.of(withPath(plot.steps(UNUSED, edges, only(symbols, true))
                    .steps(SIGNAL.line(1.3), edges, only(symbols, false))));
        }
        if (layout.kind() == Kind.ANGLE) {
            return List.of(signal(
                    "angle (turns)",
                    Arrays.stream(samples.values(0))
                            .map(angle -> angle / (2 * Math.PI))
                            .toArray()));
        }
        if (layout.kind() == Kind.VECTOR) {
            return IntStream.range(0, Math.min(MOST_CHANNELS, layout.channels().size()))
                    .mapToObj(channel -> signal(layout.channels().get(channel), samples.values(channel)))
                    .toList();
        }
        if (layout.kind() == Kind.POSITION && layout.channels().size() > 1) {
            return List.of(track());
        }
        Chart signal = signal(signalName(layout), samples.values(0));
        return hasIntensities(layout) ? List.of(intensities(), signal) : List.of(signal);
    }

    /** A plot along the time of these samples, with the cuts shaded. */
    private Plot inTime(Axis vertical) {
        double end = edges[glimpse.length()];
        // Bursts of photons last milliseconds.
        double factor = layout.timeUnit().equals("s") && end < 0.1 ? 1000 : 1;
        Axis time = Axis.linear(
                "time (" + (factor > 1 ? "ms" : layout.timeUnit()) + ")",
                edges[0] * factor,
                end > 0 ? end * factor : 1);
        List<double[]> cuts = new ArrayList<>();
        for (int at = 0; at < glimpse.length(); at++) {
            if (glimpse.isCut(at)) {
                if (at == 0 || !glimpse.isCut(at - 1)) {
                    cuts.add(new double[] {edges[at], 0});
                }
                cuts.get(cuts.size() - 1)[1] = edges[at + 1];
            }
        }
        Plot plot = new Plot(glimpse.title(), time.over(factor), vertical, HEIGHT).bands(Pen.GREY, cuts);
        return cuts.isEmpty() ? plot : plot.legend("cut", Pen.GREY.swatch(0.2));
    }

    /** The values of the samples that were cut, or of the others; NaN for the rest. */
    private double[] only(double[] values, boolean cut) {
        return IntStream.range(0, values.length)
                .mapToDouble(at -> glimpse.isCut(at) == cut ? values[at] : Double.NaN)
                .toArray();
    }

    private double[] middles() {
        return IntStream.range(0, glimpse.length())
                .mapToDouble(at -> layout.uneven() ? edges[at] : (edges[at] + edges[at + 1]) / 2)
                .toArray();
    }

    private Chart withPath(Plot plot) {
        if (!paths.areDecoded()) {
            return plot.finish();
        }
        double[] levels = paths.model().orElseThrow().levels();
        int[] states = glimpse.states();
        int[] starts = IntStream.rangeClosed(0, states.length)
                .filter(at -> at == 0 || at == states.length || states[at] != states[at - 1])
                .toArray();
        return plot.steps(
                        PATH,
                        Arrays.stream(starts).mapToDouble(at -> edges[at]).toArray(),
                        Arrays.stream(starts, 0, starts.length - 1)
                                .mapToDouble(at -> glimpse.isCut(at) ? Double.NaN : levels[states[at]])
                                .toArray())
                .legend("path of " + paths.label(), PATH)
                .finish();
    }

    /** The axis suits what was kept, since a bleached dye gives efficiencies of any size. */
    private Chart signal(String name, double[] values) {
        double[] kept = only(values, false);
        boolean any = Arrays.stream(kept).anyMatch(Double::isFinite);
        return withPath(inTime(Scales.ofSamples(name, any ? kept : values))
                .line(UNUSED, middles(), only(values, true))
                .line(SIGNAL, middles(), kept));
    }

    private Chart intensities() {
        double[] donor = samples.values(layout.channels().indexOf(Layout.DONOR));
        double[] acceptor = samples.values(layout.channels().indexOf(Layout.ACCEPTOR));
        double[] both = DoubleStream.concat(Arrays.stream(donor), Arrays.stream(acceptor))
                .toArray();
        return inTime(Scales.ofSamples("intensity", both))
                .line(colour(0).line(1), middles(), donor)
                .line(colour(1).line(1), middles(), acceptor)
                .legend(Layout.DONOR, colour(0).line(2))
                .legend(Layout.ACCEPTOR, colour(1).line(2))
                .finish();
    }

    /** Green and red first, as for a donor and an acceptor. */
    private static Pen colour(int index) {
        return Pen.distinct(index < 3 ? 2 - index : index);
    }

    private Chart track() {
        double[] xs = samples.values(0);
        double[] ys = samples.values(1);
        Pen start = Pen.distinct(2).only(Marker.CIRCLE);
        Pen end = Pen.distinct(1).only(Marker.SQUARE);
        Plot plot = Plot.toScale(
                glimpse.title(),
                extent(layout.channels().get(0), xs),
                extent(layout.channels().get(1), ys),
                Plot.HEIGHT);
        if (IntStream.range(0, xs.length).anyMatch(glimpse::isCut)) {
            plot.line(UNUSED, xs, ys).legend("cut", UNUSED.line(2));
        }
        return plot.line(SIGNAL.line(1.1), only(xs, false), ys)
                .mark(start, xs[0], ys[0])
                .mark(end, xs[xs.length - 1], ys[ys.length - 1])
                .legend("start", start)
                .legend("after " + Figures.count(xs.length - 1L, "step"), end)
                .finish();
    }

    private static Axis extent(String name, double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return Axis.around(name, range.getMin(), range.getMax());
    }

    /** A tick for each photon, in the row of its colour. The path runs at the mean colour of each state. */
    private Chart arrivals() {
        Plot plot = inTime(Axis.names("colour", layout.symbols(), 8));
        for (int symbol : Arrays.stream(samples.symbols()).distinct().sorted().toArray()) {
            double[] xs = IntStream.range(0, samples.capacity())
                    .filter(photon -> samples.symbols()[photon] == symbol)
                    .mapToDouble(photon -> edges[photon])
                    .flatMap(time -> DoubleStream.of(time, time, Double.NaN))
                    .toArray();
            double[] ys = new double[xs.length];
            Arrays.setAll(ys, i -> symbol + (i % 3 == 0 ? -0.15 : 0.15));
            plot.line(colour(symbol).line(1), xs, ys);
        }
        return withPath(plot);
    }

    /** The mean colour of runs of equally many photons. */
    private Chart colours() {
        int size = Math.max(10, glimpse.length() / PHOTON_BINS);
        double[] times = IntStream.range(0, glimpse.length() / size)
                .mapToDouble(run -> edges[run * size + size / 2])
                .toArray();
        double[] means = IntStream.range(0, times.length)
                .mapToDouble(run -> Arrays.stream(samples.symbols(), run * size, (run + 1) * size)
                        .average()
                        .orElseThrow())
                .toArray();
        int last = layout.symbols().size() - 1;
        return withPath(inTime(Axis.around(
                        last == 1 ? "share of colour " + layout.symbols().get(1) : "mean colour", 0, last))
                .line(SIGNAL, times, means)
                .legend("runs of " + size + " photons", SIGNAL.line(1.5)));
    }

    /** The photons of each colour in equal bins of time. */
    private Chart counts() {
        int bins = Math.min(PHOTON_BINS, samples.capacity() / 4);
        double end = edges[glimpse.length()];
        int[] colours = Arrays.stream(samples.symbols())
                .distinct()
                .sorted()
                .limit(Pen.COUNT)
                .toArray();
        double[][] counts = new double[colours.length][bins];
        double most = 0;
        for (int photon = 0; photon < samples.capacity(); photon++) {
            int row = Arrays.binarySearch(colours, samples.symbols()[photon]);
            if (row >= 0) {
                int bin = Math.min(bins - 1, (int) (edges[photon] / end * bins));
                most = Math.max(most, ++counts[row][bin]);
            }
        }
        double[] limits = IntStream.rangeClosed(0, bins)
                .mapToDouble(bin -> end * bin / bins)
                .toArray();
        Plot plot = inTime(Axis.linear("photons per bin", 0, 1.05 * most).whole());
        for (int row = 0; row < colours.length; row++) {
            Pen pen = colour(row).line(1.1);
            plot.steps(pen, limits, counts[row])
                    .legend("colour " + layout.symbols().get(colours[row]), pen.line(2));
        }
        return plot.finish();
    }
}
