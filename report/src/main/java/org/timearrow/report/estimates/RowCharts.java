package org.timearrow.report.estimates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.timearrow.api.Value;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.content.Details;
import org.timearrow.report.estimates.Panels.Panel;
import org.timearrow.report.estimates.Panels.Series;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.page.Html;

/** Estimates in named rows, where no numeric key varies. */
final class RowCharts {
    private static final int MOST_DOTS = 32;

    /** The results that share a name on the vertical axis. */
    private record Line(String name, List<Series> members) {}

    private final Panels panels;

    RowCharts(Panels panels) {
        this.panels = panels;
    }

    /** A panel with many rows becomes several charts. */
    List<Tag> of(List<Panel> shown, int mostCharts) {
        List<Chart> charts = new ArrayList<>();
        int left = 0;
        for (Panel panel : shown) {
            List<Line> lines = lines(panel);
            for (List<Line> part :
                    Panels.parts(lines, MOST_DOTS / lines.get(0).members().size())) {
                if (charts.size() < mostCharts) {
                    charts.add(rows(panel.title(), part));
                } else {
                    left += part.size();
                }
            }
        }
        return left == 0
                ? List.of(Html.figures(charts))
                : List.of(Html.figures(charts), Html.note(Html.rest(left, "row")));
    }

    /** A line for each value of a key that is no number or, without any key, for each series. */
    private List<Line> lines(Panel panel) {
        if (panels.axis().isEmpty()) {
            return panel.series().stream()
                    .map(series -> new Line(series.name(), List.of(series)))
                    .toList();
        }
        String key = panels.axis().get();
        List<Map<Value, List<Summary>>> byValue = panel.series().stream()
                .map(series -> Panels.grouped(
                        series.points(),
                        point -> new Details(point.cell()).get(key).value()))
                .toList();
        return panels.values(key).stream()
                .map(value -> new Line(
                        new Details(value).text(12),
                        IntStream.range(0, byValue.size())
                                .mapToObj(index -> {
                                    Series series = panel.series().get(index);
                                    // An estimator that the key does not concern has one result for all lines.
                                    return new Series(
                                            series.name(),
                                            series.pen(),
                                            byValue.get(index).getOrDefault(value, series.points()));
                                })
                                .toList()))
                .toList();
    }

    private Chart rows(String title, List<Line> lines) {
        List<String> names = lines.stream().map(Line::name).toList();
        int members = lines.get(0).members().size();
        Plot plot = new Plot(
                title,
                KnownValue.scale(lines.stream().flatMap(line -> line.members().stream()), false),
                Axis.names(panels.axis().orElse(""), names, names.size()).reversed(),
                Math.max(panels.axis().isEmpty() ? 70 : 150, lines.size() * (16 + 13 * members)));
        if (panels.axis().isPresent()) {
            lines.get(0).members().forEach(series -> plot.legend(series.name(), series.pen()));
        }
        plot.upright(Pen.GREY.line(1), 0);
        KnownValue.ALL.forEach(reference -> drawReference(plot, reference, lines));
        for (int line = 0; line < lines.size(); line++) {
            for (int member = 0; member < members; member++) {
                Series series = lines.get(line).members().get(member);
                plot.rows(
                        series.pen(),
                        List.of(series.points().get(0).dot(height(line, member, members), series.name())));
            }
        }
        return plot.finish();
    }

    private static double height(int line, int member, int members) {
        return line + (member + 1.0) / (members + 1) - 0.5;
    }

    /** Draws a reference through all lines if they agree on it, and otherwise beside each result. */
    private static void drawReference(Plot plot, KnownValue reference, List<Line> lines) {
        double[] values = Series.points(lines.stream().flatMap(line -> line.members().stream()))
                .mapToDouble(reference.value())
                .toArray();
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            return;
        }
        plot.legend(reference.name(), reference.pen());
        if (Arrays.stream(values).distinct().count() == 1) {
            plot.upright(reference.pen(), values[0]);
            return;
        }
        double[] xs = new double[3 * values.length];
        double[] ys = new double[xs.length];
        double step = (double) lines.size() / values.length;
        for (int i = 0; i < xs.length; i++) {
            int result = i / 3;
            xs[i] = i % 3 == 2 ? Double.NaN : values[result];
            ys[i] = (result + i % 3) * step - 0.5;
        }
        plot.line(reference.pen(), xs, ys);
    }
}
