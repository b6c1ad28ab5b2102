package org.timearrow.report.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Dot;
import org.timearrow.report.chart.Marker;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.chart.Scales;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.estimates.Panels;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.page.Html;

/** What an estimator's search found at each order and stride. */
public final class ScanCharts {
    private static final int MOST_SERIES = 6;
    private static final String ORDER = "order";
    private static final String STRIDE = "stride";
    private static final String VALUE = "value";

    private ScanCharts() {}

    public static List<Tag> of(List<ResultRow> examined) {
        List<Chart> charts = new ArrayList<>();
        for (ResultRow row : examined) {
            List<Details> scan = Details.of(row).get("scan").items().stream()
                    .filter(point ->
                            Stream.of(ORDER, STRIDE, VALUE).allMatch(name -> Double.isFinite(point.number(name))))
                    .toList();
            if (!scan.isEmpty()) {
                charts.add(chart(row, scan, ORDER, STRIDE));
                charts.add(chart(row, scan, STRIDE, ORDER));
            }
        }
        return charts.isEmpty()
                ? List.of()
                : List.of(
                        Html.note(
                                "The order is how many earlier letters the estimator remembers, and the stride how many"
                                        + " samples make one letter. These scores guided the choice of both and come from the"
                                        + " training data, so the best of them is no bound. At most " + MOST_SERIES
                                        + " curves are drawn: the chosen one and the longest."),
                        Html.figures(charts));
    }

    private static Chart chart(ResultRow row, List<Details> scan, String along, String across) {
        Details chosen = Details.of(row);
        Comparator<List<Details>> byInterest = Comparator.<List<Details>, Boolean>comparing(
                        curve -> curve.get(0).number(across) == chosen.number(across))
                .thenComparing(List::size)
                .thenComparing(curve -> curve.stream()
                        .mapToDouble(point -> point.number(VALUE))
                        .max()
                        .orElseThrow());
        List<List<Details>> curves = Panels.grouped(scan, point -> point.number(across)).values().stream()
                .sorted(byInterest.reversed())
                .limit(MOST_SERIES)
                .sorted(Comparator.comparingDouble(curve -> curve.get(0).number(across)))
                .toList();
        List<List<Dot>> series = curves.stream()
                .map(curve -> curve.stream()
                        .map(point -> new Dot(
                                point.number(along), point.number(VALUE), Double.NaN, Double.NaN, false, point.text(3)))
                        .sorted(Comparator.comparingDouble(Dot::at))
                        .toList())
                .toList();
        List<Dot> all = series.stream().flatMap(List::stream).toList();
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(0), all.stream().mapToDouble(Dot::value))
                .summaryStatistics();
        Plot plot = new Plot(
                Panels.name(row) + " against " + along,
                Scales.ofParameter(along, all.stream().mapToDouble(Dot::at).toArray()),
                Axis.around("score (" + row.unit() + ")", range.getMin(), range.getMax()),
                Plot.HEIGHT);
        plot.level(Pen.GREY.line(1), 0);
        for (int index = 0; index < series.size(); index++) {
            Pen pen = Pen.ordered(index, series.size());
            plot.curve(pen, series.get(index))
                    .legend(across + " " + curves.get(index).get(0).get(across).text(4), pen);
        }
        Pen ring = Pen.INK.only(Marker.RING);
        scan.stream()
                .filter(point ->
                        point.number(ORDER) == chosen.number(ORDER) && point.number(STRIDE) == chosen.number(STRIDE))
                .findFirst()
                .ifPresent(point -> plot.mark(ring, point.number(along), point.number(VALUE))
                        .legend("chosen", ring));
        return plot.finish();
    }
}
