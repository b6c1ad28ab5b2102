package org.timearrow.report.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Marker;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.chart.Scales;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.page.Html;

/** The beginnings of a few traces, as the estimators saw them. Only those beginnings are read. */
public final class TraceCharts {
    /** Of a vector, only the first are drawn. */
    static final int MOST_CHANNELS = 4;

    private static final int HEIGHT = 150;
    private static final int FRAMES = 600;
    private static final int SYMBOLS = 20_000;
    private static final int JUMPS = 80;
    private static final int MOST_TICKS = 400;
    private static final int PHOTON_BINS = 120;

    private final Layout layout;
    private final String title;
    private final Chunk samples;

    private TraceCharts(Layout layout, Trace trace) {
        this.layout = layout;
        title = trace.name();
        samples = trace.load(layout, layout.kind().hasSymbols() ? SYMBOLS : FRAMES);
    }

    public static String sampleName(Kind kind) {
        return kind.hasFrames() ? "frame" : kind == Kind.PHOTONS ? "photon" : "dwell";
    }

    public static List<Tag> of(Recording recording) {
        Layout layout = recording.layout();
        List<Trace> sorted = recording.traces().stream()
                .filter(trace -> trace.length() > 0)
                .sorted(Comparator.comparingLong(Trace::length).reversed())
                .toList();
        if (sorted.isEmpty()) {
            return List.of();
        }
        int count = Math.min(sorted.size(), hasIntensities(layout) ? 2 : 4);
        int pool = Math.max(count, sorted.size() / 2);
        List<Chart> charts = IntStream.range(0, count)
                .mapToObj(index -> new TraceCharts(layout, sorted.get(index * pool / count)))
                .flatMap(trace -> trace.charts().stream())
                .toList();
        return List.of(
                Html.note(
                        count + " of " + Figures.count(sorted.size(), "trace")
                                + " after cleaning, chosen by length alone. Of a long trace, the start is shown; far outliers lie on the edge."),
                Html.figures(charts));
    }

    private static boolean hasIntensities(Layout layout) {
        return layout.kind() == Kind.FRET && layout.channels().containsAll(List.of(Layout.DONOR, Layout.ACCEPTOR));
    }

    static String signalName(Layout layout) {
        return layout.kind() == Kind.FRET
                ? "FRET efficiency"
                : layout.channels().get(0);
    }

    private List<Chart> charts() {
        return switch (layout.kind()) {
            case STATES, DWELLS -> List.of(states());
            case PHOTONS -> List.of(samples.capacity() <= MOST_TICKS ? arrivals() : counts());
            case ANGLE ->
                List.of(signal(
                        "angle (turns)",
                        Arrays.stream(samples.values(0))
                                .map(angle -> angle / (2 * Math.PI))
                                .toArray()));
            case VECTOR ->
                IntStream.range(0, Math.min(MOST_CHANNELS, layout.channels().size()))
                        .mapToObj(channel -> signal(layout.channels().get(channel), samples.values(channel)))
                        .toList();
            case POSITION, SIGNAL, FRET -> {
                if (layout.kind() == Kind.POSITION && layout.channels().size() > 1) {
                    yield List.of(track());
                }
                Chart signal = signal(signalName(layout), samples.values(0));
                yield hasIntensities(layout) ? List.of(intensities(), signal) : List.of(signal);
            }
        };
    }

    private Plot inTime(double end, Axis vertical) {
        // Bursts of photons last milliseconds.
        double factor = layout.timeUnit().equals("s") && end < 0.1 ? 1000 : 1;
        Axis time =
                Axis.linear("time (" + (factor > 1 ? "ms" : layout.timeUnit()) + ")", 0, end > 0 ? end * factor : 1);
        return new Plot(title, time.over(factor), vertical, HEIGHT);
    }

    private double[] frameTimes() {
        return IntStream.range(0, samples.capacity())
                .mapToDouble(frame ->
                        layout.uneven() ? samples.times()[frame] - samples.times()[0] : frame * layout.interval())
                .toArray();
    }

    private Chart signal(String name, double[] values) {
        double[] times = frameTimes();
        return inTime(Arrays.stream(times).max().orElse(0) + layout.interval(), Scales.ofSamples(name, values))
                .line(Pen.distinct(0).line(1), times, values)
                .finish();
    }

    private Chart intensities() {
        double[] donor = samples.values(layout.channels().indexOf(Layout.DONOR));
        double[] acceptor = samples.values(layout.channels().indexOf(Layout.ACCEPTOR));
        double[] both = DoubleStream.concat(Arrays.stream(donor), Arrays.stream(acceptor))
                .toArray();
        return inTime(donor.length * layout.interval(), Scales.ofSamples("intensity", both))
                .line(colour(0).line(1), frameTimes(), donor)
                .line(colour(1).line(1), frameTimes(), acceptor)
                .legend(Layout.DONOR, colour(0).line(2))
                .legend(Layout.ACCEPTOR, colour(1).line(2))
                .finish();
    }

    /** Green and red first, as for a donor and an acceptor. */
    static Pen colour(int index) {
        return Pen.distinct(index < 3 ? 2 - index : index);
    }

    private Chart track() {
        double[] xs = samples.values(0);
        double[] ys = samples.values(1);
        Pen start = Pen.distinct(2).only(Marker.CIRCLE);
        Pen end = Pen.distinct(1).only(Marker.SQUARE);
        return Plot.toScale(
                        title,
                        extent(layout.channels().get(0), xs),
                        extent(layout.channels().get(1), ys))
                .line(Pen.distinct(0).line(1.1), xs, ys)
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

    private Chart states() {
        double[] edges = new double[JUMPS + 1];
        double[] states = new double[JUMPS];
        int[] symbols = samples.symbols();
        int dwells = 0;
        double time = 0;
        for (int i = 0; i < symbols.length; i++) {
            if (i == 0 || symbols[i] != symbols[i - 1]) {
                if (dwells == JUMPS) {
                    break;
                }
                states[dwells++] = symbols[i];
            }
            time += layout.kind().hasFrames() ? layout.interval() : samples.times()[i];
            edges[dwells] = time;
        }
        return inTime(time, Axis.names("state", layout.symbols(), 8))
                .steps(Pen.distinct(0).line(1.4), edges, Arrays.copyOf(states, dwells))
                .finish();
    }

    private double arrival(int photon) {
        return samples.times()[photon] - samples.times()[0];
    }

    /** A tick for each photon, in the row of its colour. */
    private Chart arrivals() {
        Plot plot = inTime(arrival(samples.capacity() - 1), Axis.names("colour", layout.symbols(), 8));
        for (int symbol : Arrays.stream(samples.symbols()).distinct().sorted().toArray()) {
            double[] xs = IntStream.range(0, samples.capacity())
                    .filter(photon -> samples.symbols()[photon] == symbol)
                    .mapToDouble(this::arrival)
                    .flatMap(time -> DoubleStream.of(time, time, Double.NaN))
                    .toArray();
            double[] ys = new double[xs.length];
            Arrays.setAll(ys, i -> symbol + (i % 3 == 0 ? -0.3 : 0.3));
            plot.line(colour(symbol).line(1.2), xs, ys);
        }
        return plot.finish();
    }

    /** The photons of each colour in equal bins of time. */
    private Chart counts() {
        int bins = Math.min(PHOTON_BINS, samples.capacity() / 20);
        double end = arrival(samples.capacity() - 1);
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
                int bin = Math.min(bins - 1, (int) (arrival(photon) / end * bins));
                most = Math.max(most, ++counts[row][bin]);
            }
        }
        double[] edges = IntStream.rangeClosed(0, bins)
                .mapToDouble(bin -> end * bin / bins)
                .toArray();
        Plot plot = inTime(end, Axis.linear("photons per bin", 0, 1.05 * most).whole());
        for (int row = 0; row < colours.length; row++) {
            Pen pen = colour(row).line(1.3);
            plot.steps(pen, edges, counts[row])
                    .legend("colour " + layout.symbols().get(colours[row]), pen);
        }
        return plot.finish();
    }
}
