package org.timearrow.report.kinetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.data.StatePaths;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** The dwell times of each state on a logarithmic axis, on which an exponential has one peak, at its mean. */
public final class DwellCharts {
    private static final int MOST_STATES = 9;
    private static final int FEWEST_DWELLS = 10;
    private static final int MOST_BINS = 60;
    private static final Pen DATA = Pen.distinct(0).line(1.2);
    private static final Pen MODEL = Pen.distinct(1).line(2.2);

    private DwellCharts() {}

    public static List<Tag> of(ModelCheck check) {
        if (check.measured().jumps().isEmpty()) {
            return List.of();
        }
        StatePaths paths = check.paths();
        List<double[]> all = IntStream.range(0, paths.names().size())
                .mapToObj(check.measured()::durations)
                .toList();
        List<Integer> states = IntStream.range(0, all.size())
                .filter(state -> all.get(state).length >= FEWEST_DWELLS)
                .boxed()
                .toList();
        List<Chart> charts = new ArrayList<>(List.of(TransitionDensity.of(check)));
        states.stream().limit(MOST_STATES).forEach(state -> charts.add(chart(check, state, all.get(state))));
        List<Tag> content = new ArrayList<>();
        check.dwellMisfit().map(Html::warning).ifPresent(content::add);
        content.add(Html.note((paths.areDecoded()
                        ? "From the state paths of " + paths.label() + ". "
                        : "From the states in the files. ")
                + "At equilibrium the transitions mirror each other across the diagonal."
                + (paths.model().isPresent() && paths.areDecoded()
                        ? " The model's curves come from traces simulated with it and decoded alike, so they too miss brief stays."
                        : "")
                + (states.size() > MOST_STATES ? " The first " + MOST_STATES + " states are drawn." : "")));
        content.add(Html.figures(charts));
        return content;
    }

    private static Chart chart(ModelCheck check, int state, double[] durations) {
        Layout layout = check.layout();
        double[] edges = edges(durations, layout);
        double[] measured = densities(durations, edges);
        double[] simulated = check.modelled().durations(state);
        double[] modelled = densities(simulated, edges);
        double highest = DoubleStream.concat(Arrays.stream(measured), Arrays.stream(modelled))
                .max()
                .orElseThrow();
        double mean = Arrays.stream(durations).average().orElseThrow();
        double factor = layout.timeUnit().equals("s") && mean < 0.1 ? 1000 : 1;
        String unit = factor > 1 ? "ms" : layout.timeUnit().equals("s") ? "s" : layout.timeUnit() + "s";
        Plot plot = new Plot(
                        "Dwell times in state " + check.paths().names().get(state),
                        Axis.log("dwell time (" + unit + ")", factor * edges[0], factor * edges[edges.length - 1])
                                .over(factor),
                        Axis.linear("probability per decade", 0, 1.08 * highest),
                        Plot.HEIGHT)
                .bars(DATA, edges, measured, 1)
                .steps(DATA, edges, measured)
                .legend(
                        Figures.count(durations.length, "dwell") + ", mean " + Typography.number(factor * mean, 3) + " "
                                + unit,
                        DATA.swatch(0.45));
        if (simulated.length >= FEWEST_DWELLS) {
            double[] middles = IntStream.range(0, modelled.length)
                    .mapToDouble(bin -> Math.sqrt(edges[bin]) * Math.sqrt(edges[bin + 1]))
                    .toArray();
            plot.line(MODEL, middles, modelled)
                    .legend("model of " + check.paths().label(), MODEL);
        }
        return plot.finish();
    }

    /** Where durations are whole frames or ticks of a clock, the edges lie halfway between such. */
    private static double[] edges(double[] sorted, Layout layout) {
        double tick = layout.kind().hasFrames() ? layout.interval() : tick(sorted);
        double low = sorted[sorted.length / 200];
        double high = Math.max(2 * low, sorted[sorted.length - 1]) * 1.001;
        double decades = StrictMath.log10(high) - StrictMath.log10(low);
        int bins = (int) Math.min(
                MOST_BINS, Math.ceil(decades * Math.max(3, Math.min(8, Math.cbrt(sorted.length) * 0.7))));
        return IntStream.rangeClosed(0, bins + 1)
                .mapToDouble(bin -> low * StrictMath.pow(10, decades * bin / bins))
                .map(edge -> tick > 0 ? (Math.max(1, Math.rint(edge / tick)) - 0.5) * tick : edge)
                .distinct()
                .toArray();
    }

    /** The step between the shortest durations, if they lie on a lattice; else 0. */
    private static double tick(double[] sorted) {
        double[] steps = IntStream.range(1, sorted.length / 2)
                .mapToDouble(index -> sorted[index] - sorted[index - 1])
                .filter(step -> step > 1e-3 * sorted[0])
                .sorted()
                .toArray();
        return steps.length > 0 && 4 * steps.length < sorted.length && steps[steps.length / 2] < 1.1 * steps[0]
                ? steps[steps.length / 2]
                : 0;
    }

    private static double[] densities(double[] sorted, double[] edges) {
        double[] densities = new double[edges.length - 1];
        int bin = 0;
        for (double duration : sorted) {
            while (bin < densities.length && duration >= edges[bin + 1]) {
                bin++;
            }
            if (bin < densities.length && duration >= edges[0]) {
                densities[bin]++;
            }
        }
        Arrays.setAll(
                densities,
                each -> densities[each] / Math.max(1, sorted.length) / StrictMath.log10(edges[each + 1] / edges[each]));
        return densities;
    }
}
