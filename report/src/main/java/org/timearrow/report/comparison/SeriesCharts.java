package org.timearrow.report.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Dot;
import org.timearrow.report.chart.Marker;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.chart.Scales;
import org.timearrow.report.content.ComparisonContent;
import org.timearrow.report.content.FittedCycle;
import org.timearrow.report.markup.Typography;

/** The limit, the fitted rate and the affinities against the condition. Points are not joined: no curve was fitted. */
final class SeriesCharts {
    private static final double NORMAL_975 = 1.959964;
    private static final int MOST_CYCLES = 4;
    private static final Pen LIMIT = Pen.distinct(0).only(Marker.SQUARE);
    private static final Pen IDEAL = Pen.distinct(5).only(Marker.PENTAGON);
    private static final Pen FITTED = Pen.distinct(1).only(Marker.CIRCLE);

    private record Series(String name, Pen pen, List<Dot> dots) {}

    private final ComparisonContent content;
    private final ConditionAxis across;

    SeriesCharts(ComparisonContent content) {
        this.content = content;
        across = ConditionAxis.of(content);
    }

    List<Chart> charts() {
        List<Series> rates = List.of(
                new Series("at least (95 %)", LIMIT, dots(line -> limit(line, true))),
                new Series("no limit shown", Pen.GREY.only(Marker.DIAMOND), dots(line -> limit(line, false))),
                new Series("if the instrument is ideal", IDEAL, dots(SeriesCharts::idealLimit)),
                new Series("fitted model", FITTED, dots(line -> line.fit().flatMap(SeriesCharts::fitted))));
        return Stream.of(
                        chart("Entropy production", "entropy production (" + content.unit() + ")", rates),
                        chart("Affinity of the fitted cycles", "affinity (kBT per cycle)", affinities()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Dot> limit(ComparisonContent.Line line, boolean positive) {
        return line.alone().isPresent() && positive == (line.atLeast() > 0)
                ? Optional.of(new Dot(0, line.atLeast(), Double.NaN, Double.NaN, false, line.finding()))
                : Optional.empty();
    }

    private static Optional<Dot> idealLimit(ComparisonContent.Line line) {
        return line.atLeastIdeal() > line.atLeast()
                ? Optional.of(new Dot(0, line.atLeastIdeal(), Double.NaN, Double.NaN, false, "if ideal"))
                : Optional.empty();
    }

    private static Optional<Dot> fitted(ComparisonContent.MatchedFit fit) {
        Estimate estimate = fit.estimate();
        return estimate.value().stream()
                .mapToObj(value -> new Dot(
                        0,
                        value,
                        estimate.low().orElse(Double.NaN),
                        estimate.high().orElse(Double.NaN),
                        estimate.status() != Status.OK,
                        fit.label()))
                .findAny();
    }

    /** The cycles of the table, and then others. */
    private List<Series> affinities() {
        List<String> routes = Stream.concat(
                        content.lines().stream().flatMap(line -> line.cycle().stream()),
                        content.lines().stream()
                                .flatMap(line -> line.fit().stream())
                                .flatMap(fit -> fit.cycles().stream()))
                .map(SeriesCharts::route)
                .distinct()
                .limit(MOST_CYCLES)
                .toList();
        return IntStream.range(0, routes.size())
                .mapToObj(index -> new Series(
                        routes.get(index),
                        Pen.distinct(index + 2).only(Pen.distinct(index).marker()),
                        dots(line -> line.fit().flatMap(fit -> affinity(fit, routes.get(index))))))
                .toList();
    }

    static String route(FittedCycle cycle) {
        return Typography.shortened(cycle.route(" → "), 60);
    }

    private static Optional<Dot> affinity(ComparisonContent.MatchedFit fit, String route) {
        return fit.cycles().stream()
                .filter(cycle -> route(cycle).equals(route) && Double.isFinite(cycle.affinity()))
                .findFirst()
                .map(cycle -> new Dot(
                        0,
                        cycle.affinity(),
                        cycle.affinity() - NORMAL_975 * cycle.affinityError(),
                        cycle.affinity() + NORMAL_975 * cycle.affinityError(),
                        fit.estimate().status() != Status.OK,
                        route));
    }

    /** Puts the dot of each condition that has one in its place. */
    private List<Dot> dots(Function<ComparisonContent.Line, Optional<Dot>> ofLine) {
        List<Dot> dots = new ArrayList<>();
        for (int index = 0; index < content.lines().size(); index++) {
            ComparisonContent.Line line = content.lines().get(index);
            double at = across.places()[index];
            ofLine.apply(line)
                    .ifPresent(dot -> dots.add(new Dot(
                            at,
                            dot.value(),
                            dot.low(),
                            dot.high(),
                            dot.unreliable(),
                            line.name() + ", " + dot.hint() + ": " + Typography.number(dot.value(), 3))));
        }
        dots.sort(Comparator.comparingDouble(Dot::at));
        return dots;
    }

    private Optional<Chart> chart(String title, String quantity, List<Series> series) {
        List<Dot> all = series.stream().flatMap(one -> one.dots().stream()).toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        // Unreliable fits set the range too, since every fit of a series may be so while its limits are sound.
        double[] values = all.stream().mapToDouble(Dot::value).toArray();
        Plot plot = new Plot(title, across.axis(), Scales.linearOfEstimates(quantity, all, values), Plot.HEIGHT)
                .level(Pen.GREY.line(1), 0);
        series.stream()
                .filter(one -> !one.dots().isEmpty())
                .forEach(one -> plot.curve(one.pen(), one.dots()).legend(one.name(), one.pen()));
        return Optional.of(plot.finish());
    }
}
