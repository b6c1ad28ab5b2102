package org.timearrow.report.estimates;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Dot;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Scales;
import org.timearrow.report.estimates.Panels.Series;

/** A known value to compare the estimates with; NaN for a result that has none. */
record KnownValue(String name, Pen pen, ToDoubleFunction<Summary> value) {
    static final List<KnownValue> ALL = List.of(
            new KnownValue("true value", Pen.INK.dashed(), Summary::truth),
            new KnownValue("TUR with every jump seen", Pen.GREY.dotted(), Summary::hiddenBound));

    /** The axis that holds these estimates and their references: linear on request, or else what suits them. */
    static Axis scale(Stream<Series> series, boolean linear) {
        List<Summary> points = Series.points(series).toList();
        String unit =
                points.stream().map(point -> point.first().unit()).distinct().collect(Collectors.joining(" or "));
        String title = "entropy production (" + unit + ")";
        List<Dot> dots = points.stream().map(point -> point.dot(0, "")).toList();
        double[] known = ALL.stream()
                .flatMapToDouble(reference -> points.stream().mapToDouble(reference.value()))
                .toArray();
        return linear ? Scales.linearOfEstimates(title, dots, known) : Scales.ofEstimates(title, dots, known);
    }
}
