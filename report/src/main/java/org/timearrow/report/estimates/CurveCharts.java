package org.timearrow.report.estimates;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.timearrow.api.Value;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Dot;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.chart.Scales;
import org.timearrow.report.content.Details;
import org.timearrow.report.estimates.Panels.Panel;
import org.timearrow.report.estimates.Panels.Series;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** Estimates against a numeric key. */
final class CurveCharts {
    private final String key;
    private final Axis axis;

    CurveCharts(String key, List<Value> values) {
        this.key = key;
        axis = Scales.ofParameter(
                Summary.isShared(key) ? key : key.substring(key.lastIndexOf('.') + 1),
                new Details(Value.of(values)).numbers());
    }

    /** A logarithmic axis hides values at or below zero and small gaps to the truth, so a linear one comes with it. */
    List<Tag> of(List<Panel> panels) {
        Map<Set<Double>, Axis> scales = scales(panels, false);
        Tag figures = figures(panels, scales);
        return scales.values().stream().anyMatch(scale -> scale.scale() == Axis.Scale.LOG)
                ? List.of(
                        figures,
                        Html.folded("The same with a linear vertical axis", figures(panels, scales(panels, true))))
                : List.of(figures);
    }

    /** Panels with the same truth share their scale, so that they can be compared by eye. */
    private static Map<Set<Double>, Axis> scales(List<Panel> panels, boolean linear) {
        Map<Set<Double>, Axis> scales = new HashMap<>();
        Panels.grouped(panels, CurveCharts::truths)
                .forEach((truths, alike) -> scales.put(
                        truths, KnownValue.scale(alike.stream().flatMap(panel -> panel.series().stream()), linear)));
        return scales;
    }

    private Tag figures(List<Panel> panels, Map<Set<Double>, Axis> scales) {
        return Html.figures(panels.stream()
                .map(panel -> curves(panel, Objects.requireNonNull(scales.get(truths(panel)))))
                .toList());
    }

    private static Set<Double> truths(Panel panel) {
        return Series.points(panel.series().stream()).map(Summary::truth).collect(Collectors.toSet());
    }

    private Chart curves(Panel panel, Axis scale) {
        Plot plot = new Plot(panel.title(), axis, scale, Plot.HEIGHT);
        ToDoubleFunction<Summary> place = point -> new Details(point.cell()).number(key);
        panel.series()
                .forEach(series -> plot.legend(
                        series.name(),
                        Double.isNaN(place.applyAsDouble(series.points().get(0)))
                                ? series.pen().line(1.8)
                                : series.pen()));
        KnownValue.ALL.forEach(reference -> drawReference(plot, reference, panel.series(), place));
        for (Series series : panel.series()) {
            Summary first = series.points().get(0);
            if (Double.isNaN(place.applyAsDouble(first))) {
                // The axis does not concern this estimator, so its one value holds along all of it.
                Dot dot = first.dot(
                        axis.at((1.0 + panel.series().indexOf(series))
                                / (panel.series().size() + 1)),
                        series.name());
                if (dot.low() < dot.high()) {
                    plot.shade(series.pen(), axis.low(), axis.high(), dot.low(), dot.high());
                }
                plot.level(series.pen(), dot.value());
                if (dot.isMissing() || dot.unreliable()) {
                    plot.curve(series.pen(), List.of(dot));
                }
            } else {
                plot.curve(
                        series.pen(),
                        series.points().stream()
                                .map(point -> point.dot(
                                        place.applyAsDouble(point),
                                        series.name() + " at " + Typography.brief(place.applyAsDouble(point), 6)))
                                .sorted(Comparator.comparingDouble(Dot::at))
                                .toList());
            }
        }
        return plot.finish();
    }

    /** Draws a reference once if the series agree on it, and otherwise in the colour of each. */
    private static void drawReference(
            Plot plot, KnownValue reference, List<Series> all, ToDoubleFunction<Summary> place) {
        Map<SortedMap<Double, Double>, Series> courses = new LinkedHashMap<>();
        for (Series series : all) {
            SortedMap<Double, Double> course = new TreeMap<>();
            series.points().stream()
                    .filter(point -> Double.isFinite(reference.value().applyAsDouble(point)))
                    .forEach(point -> course.put(
                            place.applyAsDouble(point), reference.value().applyAsDouble(point)));
            if (!course.isEmpty()) {
                boolean level = Set.copyOf(course.values()).size() == 1
                        && course.size() == series.points().size();
                courses.putIfAbsent(
                        level
                                ? new TreeMap<>(Map.of(
                                        Double.NaN, course.values().iterator().next()))
                                : course,
                        series);
            }
        }
        courses.forEach((course, series) -> {
            Pen pen = courses.size() == 1 ? reference.pen() : reference.pen().coloured(series.pen());
            double[] places = course.keySet().stream().mapToDouble(at -> at).toArray();
            double[] values = course.values().stream().mapToDouble(at -> at).toArray();
            if (Double.isNaN(places[0])) {
                plot.level(pen, values[0]);
            } else {
                plot.line(pen, places, values);
            }
            plot.legend(reference.name(), reference.pen());
        });
    }
}
