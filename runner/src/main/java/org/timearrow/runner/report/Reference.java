package org.timearrow.runner.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.runner.report.Panels.Series;
import org.timearrow.runner.report.chart.Axis;
import org.timearrow.runner.report.chart.Dot;
import org.timearrow.runner.report.chart.Pen;
import org.timearrow.runner.report.chart.Scales;

/** A known value to compare the estimates with; NaN for a result that has none. */
record Reference(String name, Pen pen, ToDoubleFunction<Summary> value) {
    static final List<Reference> ALL = List.of(
            new Reference("true value", Pen.INK.dashed(), Summary::truth),
            new Reference("TUR with every jump seen", Pen.GREY.dotted(), Summary::hiddenBound));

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
