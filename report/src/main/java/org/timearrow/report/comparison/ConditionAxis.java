package org.timearrow.report.comparison;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Scales;
import org.timearrow.report.content.ComparisonContent;

/**
 * Where the conditions stand along a chart: at their values if all have one, otherwise in order under their names.
 *
 * @param places one for each condition
 */
record ConditionAxis(Axis axis, double[] places) {
    private static final int MOST_NAMES = 12;

    static ConditionAxis of(ComparisonContent content) {
        List<ComparisonContent.Line> lines = content.lines();
        double[] values =
                lines.stream().mapToDouble(ComparisonContent.Line::value).toArray();
        if (Arrays.stream(values).anyMatch(Double::isNaN)
                || Arrays.stream(values).distinct().count() < 2) {
            return new ConditionAxis(
                    Axis.names(
                            "condition",
                            lines.stream().map(ComparisonContent.Line::name).toList(),
                            MOST_NAMES),
                    IntStream.range(0, values.length).asDoubleStream().toArray());
        }
        String title = content.variable().isEmpty() ? "value" : content.variable();
        double[] others = Arrays.stream(values).filter(value -> value != 0).toArray();
        // Two values are spread evenly on any axis, so only their ratio can speak for a logarithmic one.
        boolean decades = others.length == 2
                ? Math.min(others[0], others[1]) > 0 && Math.abs(Math.log10(others[0] / others[1])) >= 1
                : Scales.ofParameter(title, others).scale() == Axis.Scale.LOG;
        return others.length < values.length && decades
                ? withZero(title, values, others)
                : new ConditionAxis(Scales.ofParameter(title, values), values);
    }

    /** As dose-response curves are drawn: the blank stands apart, a decade to the left of a logarithmic axis. */
    private static ConditionAxis withZero(String title, double[] values, double[] positive) {
        DoubleSummaryStatistics range = Arrays.stream(positive).summaryStatistics();
        double zero = range.getMin() / 10;
        Axis log = Axis.log(title, zero, range.getMax());
        List<Axis.Tick> ticks = Stream.concat(
                        Stream.of(new Axis.Tick(zero, "0")),
                        log.ticks().stream().filter(tick -> tick.at() > range.getMin() / 2))
                .toList();
        return new ConditionAxis(
                new Axis(title, log.low(), log.high(), Axis.Scale.LOG, ticks),
                Arrays.stream(values).map(value -> value == 0 ? zero : value).toArray());
    }
}
