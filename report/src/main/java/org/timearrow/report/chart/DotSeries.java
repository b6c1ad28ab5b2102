package org.timearrow.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.report.markup.Tag;

/**
 * Draws estimates with their error bars. An unreliable one is hollow; a missing one is a cross at the low end of the
 * axis of values, and one beyond that axis a triangle at its end.
 */
record DotSeries(Canvas canvas, Pen pen, Axis values, boolean upright, Placement placement) {
    /** More dots than this would hide each other. */
    private static final int CROWDED = 50;

    private static final int COLUMN_PIXELS = 10;

    /** Finds the pixel of a dot, as x and y. */
    interface Placement {
        double[] of(double at, double value);
    }

    /** Of a crowded series, keeps the least and the greatest in each narrow column, and one of each flaw. */
    static List<Dot> thinned(List<Dot> dots, ToDoubleFunction<Dot> pixel) {
        if (dots.size() <= CROWDED) {
            return dots;
        }
        return dots.stream()
                .collect(Collectors.groupingBy(dot -> (int) (pixel.applyAsDouble(dot) / COLUMN_PIXELS)))
                .values()
                .stream()
                .flatMap(column -> Stream.of(
                        column.stream().filter(dot -> !dot.isMissing()).min(Comparator.comparingDouble(Dot::value)),
                        column.stream().filter(dot -> !dot.isMissing()).max(Comparator.comparingDouble(Dot::value)),
                        column.stream().filter(Dot::isMissing).findFirst(),
                        column.stream().filter(Dot::unreliable).findFirst()))
                .flatMap(Optional::stream)
                .distinct()
                .sorted(Comparator.comparingDouble(Dot::at))
                .toList();
    }

    void draw(List<Dot> dots) {
        StringBuilder bars = new StringBuilder();
        StringBuilder filled = new StringBuilder();
        StringBuilder hollow = new StringBuilder();
        List<Tag> hints = new ArrayList<>();
        for (Dot dot : dots) {
            double[] pixel = placement.of(dot.at(), dot.isMissing() ? values.low() : dot.value());
            if (dot.unreliable()) {
                canvas.footnote("unreliable", Marker.CIRCLE, true);
            }
            (dot.unreliable() ? hollow : filled).append(marker(dot).at(pixel[0], pixel[1]));
            if (dot.low() < dot.high()) {
                bars.append(bar(dot));
            }
            if (dots.size() <= CROWDED && !dot.hint().isEmpty()) {
                hints.add(Tag.of("circle")
                        .set("cx", pixel[0])
                        .set("cy", pixel[1])
                        .set("r", 7)
                        .add(Tag.of("title", dot.hint())));
            }
        }
        canvas.stroke(bars, pen.line(1.3));
        canvas.markers(filled, pen, false);
        canvas.markers(hollow, pen, true);
        canvas.add(Tag.of("g").set("fill", "none").set("pointer-events", "all").add(hints));
    }

    private Marker marker(Dot dot) {
        if (dot.isMissing()) {
            canvas.footnote("no value", Marker.CROSS, false);
            return Marker.CROSS;
        }
        double share = values.share(dot.value());
        if (share >= 0 && share <= 1) {
            return pen.marker();
        }
        Marker arrow = share > 1 ? (upright ? Marker.UP : Marker.RIGHT) : (upright ? Marker.DOWN : Marker.LEFT);
        canvas.footnote("off the scale", arrow, true);
        return arrow;
    }

    /** An end that lies beyond the axis gets no cap. */
    private String bar(Dot dot) {
        double[] from = placement.of(dot.at(), dot.low());
        double[] to = placement.of(dot.at(), dot.high());
        String start = Canvas.point(from[0], from[1]);
        String end = Canvas.point(to[0], to[1]);
        String cap = upright ? "m-3.5 0h7" : "m0-3.5v7";
        return "M" + start + "L" + end + (values.share(dot.high()) <= 1 ? cap : "")
                + (values.share(dot.low()) >= 0 ? "M" + start + cap : "");
    }
}
