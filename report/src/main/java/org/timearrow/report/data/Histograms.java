package org.timearrow.report.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.hidden.FittedModel;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.chart.Scales;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.estimates.Panels;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.page.Html;

/** How the samples are distributed, with the levels that the estimators chose. */
public final class Histograms {
    private static final int MOST_LEVELS = 40;
    private static final int MANY_BURSTS = 30;
    private static final int CURVE_POINTS = 240;

    private final Layout layout;
    private final List<Chunk> chunks;
    private final StatePaths paths;

    private Histograms(Excerpt excerpt, StatePaths paths) {
        this.paths = paths;
        layout = excerpt.layout();
        chunks = excerpt.chunks();
    }

    public static List<Tag> of(Excerpt excerpt, StatePaths paths, List<ResultRow> examined) {
        if (excerpt.samples() == 0) {
            return List.of();
        }
        Histograms histograms = new Histograms(excerpt, paths);
        Kind kind = excerpt.layout().kind();
        List<Chart> charts = switch (kind) {
            case STATES, DWELLS -> List.of(histograms.symbols());
            case PHOTONS ->
                excerpt.layout().symbols().size() == 2 && histograms.chunks.size() >= MANY_BURSTS
                        ? List.of(histograms.symbols(), histograms.bursts())
                        : List.of(histograms.symbols());
            case SIGNAL, FRET -> histograms.signal(examined);
            case VECTOR ->
                IntStream.range(
                                0,
                                Math.min(
                                        TraceCharts.MOST_CHANNELS,
                                        excerpt.layout().channels().size()))
                        .mapToObj(histograms::values)
                        .toList();
            case POSITION, ANGLE ->
                IntStream.range(0, excerpt.layout().channels().size())
                        .mapToObj(histograms::steps)
                        .toList();
        };
        return List.of(Html.note(excerpt.caption()), Html.figures(charts));
    }

    private Chart symbols() {
        double[] weights = new double[layout.symbols().size()];
        for (Chunk chunk : chunks) {
            for (int i = 0; i < chunk.capacity(); i++) {
                weights[chunk.symbols()[i]] += layout.kind() == Kind.DWELLS ? chunk.times()[i] : 1;
            }
        }
        double[] shares = percentages(weights, Arrays.stream(weights).sum());
        double[] edges = IntStream.rangeClosed(0, shares.length)
                .mapToDouble(index -> index - 0.5)
                .toArray();
        boolean photons = layout.kind() == Kind.PHOTONS;
        return new Plot(
                        photons ? "Photons of each colour" : "Time in each state",
                        Axis.names(photons ? "colour" : "state", layout.symbols(), 12),
                        heights(photons ? "share of photons (%)" : "share of time (%)", shares),
                        Plot.HEIGHT)
                .bars(Pen.distinct(0), edges, shares, 0.7)
                .finish();
    }

    /** With a donor and an acceptor, this is the histogram of the proximity ratio. */
    private Chart bursts() {
        double[] shares = chunks.stream()
                .flatMapToDouble(chunk -> Arrays.stream(chunk.symbols()).average().stream())
                .toArray();
        return histogram(
                        "Colour of each burst or trace",
                        "share of photons with colour " + layout.symbols().get(1),
                        shares)
                .finish();
    }

    private List<Chart> signal(List<ResultRow> examined) {
        double[] values = chunks.stream()
                .flatMapToDouble(chunk -> Arrays.stream(chunk.values(0)))
                .toArray();
        Binned binned = Binned.of(TraceCharts.signalName(layout), values);
        Plot plot = binned.plot("Signal histogram", 0);
        int drawn = 0;
        // What a bound chose at a coarser scale belongs to the smoothed signal.
        for (ResultRow row : examined.stream().filter(ResultRow::isAsRecorded).toList()) {
            // Boundaries lie between levels; a list of levels gives their middles.
            for (String detail : List.of("boundaries", "levels")) {
                double[] places = Details.of(row).get(detail).numbers();
                if (places.length > 0 && places.length <= MOST_LEVELS && drawn < Pen.COUNT - 1) {
                    Pen colour = Pen.distinct(++drawn);
                    Pen pen = detail.equals("levels") ? colour.line(1.8) : colour.dashed();
                    Arrays.stream(places).forEach(place -> plot.upright(pen, place));
                    plot.legend(detail + " of " + Panels.name(row), pen);
                }
            }
        }
        return Stream.concat(
                        paths.model().filter(FittedModel::isContinuous).map(model -> fitted(binned, model)).stream(),
                        Stream.of(plot.finish()))
                .toList();
    }

    private Chart fitted(Binned binned, FittedModel model) {
        double[] places = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(point -> binned.axis().at((double) point / CURVE_POINTS))
                .toArray();
        double[][] curves = Matrices.scale(model.densities(places), 100 * (binned.edges()[1] - binned.edges()[0]));
        double[] all = curves[model.states()];
        Plot plot = binned.plot(
                "Signal and fitted distribution", Arrays.stream(all).max().orElse(0));
        Pen part = Pen.INK.line(1);
        for (int state = 0; state < model.states(); state++) {
            plot.line(part, places, curves[state]);
        }
        Pen sum = Pen.distinct(1).line(2.2);
        return plot.line(sum, places, all)
                .legend("model of " + paths.label(), sum)
                .legend("frames within one state", part)
                .finish();
    }

    private Chart values(int channel) {
        String name = layout.channels().get(channel);
        return histogram(
                        "Histogram of " + name,
                        name,
                        chunks.stream()
                                .flatMapToDouble(chunk -> Arrays.stream(chunk.values(channel)))
                                .toArray())
                .finish();
    }

    private Chart steps(int channel) {
        double[] steps = chunks.stream()
                .map(chunk -> chunk.values(channel))
                .flatMapToDouble(path -> IntStream.range(1, path.length).mapToDouble(i -> path[i] - path[i - 1]))
                .toArray();
        String name = layout.channels().get(channel);
        return histogram(
                        "Steps in " + name,
                        "step from one frame to the next" + (layout.kind() == Kind.ANGLE ? " (rad)" : ""),
                        steps)
                .upright(Pen.INK.line(1), 0)
                .finish();
    }

    private static Plot histogram(String title, String quantity, double[] values) {
        return Binned.of(quantity, values).plot(title, 0);
    }

    /** The percentage of the values in each bin, and the number that lie in none. */
    private record Binned(Axis axis, double[] edges, double[] shares, long beyond) {
        static Binned of(String quantity, double[] values) {
            Axis axis = Scales.ofSamples(quantity, values);
            double[] edges = Histograms.edges(axis, values);
            int bins = edges.length - 1;
            double[] counts = new double[bins];
            for (double value : values) {
                if (value >= edges[0] && value <= edges[bins]) {
                    counts[Math.min(bins - 1, (int) ((value - edges[0]) / (edges[bins] - edges[0]) * bins))]++;
                }
            }
            return new Binned(
                    axis,
                    edges,
                    percentages(counts, values.length),
                    values.length - Math.round(Arrays.stream(counts).sum()));
        }

        /** With room for a curve of this height, unless that would dwarf the bars. */
        Plot plot(String title, double curve) {
            double tallest = Arrays.stream(shares).max().orElse(0);
            Pen pen = Pen.distinct(0).line(1.2);
            Plot plot = new Plot(
                            title,
                            axis,
                            heights("share per bin (%)", new double[] {tallest, Math.min(curve, 1.5 * tallest)}),
                            Plot.HEIGHT)
                    .bars(pen, edges, shares, 1)
                    .steps(pen, edges, shares);
            return beyond == 0
                    ? plot
                    : plot.legend(Figures.count(beyond, "value") + " beyond the axis", Pen.GREY.line(0));
        }
    }

    /** For a digitised signal, each bin holds equally many of its possible values; others would draw a comb. */
    private static double[] edges(Axis axis, double[] values) {
        double span = axis.high() - axis.low();
        double wanted = span / Math.max(10, Math.min(100, Math.round(2 * Math.cbrt(values.length))));
        double[] distinct =
                Arrays.stream(values).limit(20_000).sorted().distinct().toArray();
        double[] gaps = IntStream.range(1, distinct.length)
                .mapToDouble(index -> distinct[index] - distinct[index - 1])
                .sorted()
                .toArray();
        double digit = gaps.length == 0 ? 0 : gaps[gaps.length / 2];
        boolean digitised = digit > wanted / 20 && digit < span / 4 && gaps[0] > 0.9 * digit;
        double width = digitised ? Math.ceil(wanted / digit) * digit : wanted;
        double start = digitised
                ? axis.low() - width + Math.IEEEremainder(distinct[0] - digit / 2 - axis.low(), digit)
                : axis.low();
        return IntStream.rangeClosed(0, (int) Math.round(span / width) + (digitised ? 2 : 0))
                .mapToDouble(bin -> start + bin * width)
                .toArray();
    }

    private static double[] percentages(double[] weights, double total) {
        return Arrays.stream(weights)
                .map(weight -> weight > 0 ? 100 * (weight / total) : 0)
                .toArray();
    }

    private static Axis heights(String title, double[] shares) {
        return Axis.linear(
                title, 0, 1.08 * Math.max(0.1, Arrays.stream(shares).max().orElse(0)));
    }
}
