package org.timearrow.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.timearrow.report.markup.Tag;

/** A chart with two axes, drawn on in their units. Whatever lies beyond an axis is drawn at its end. */
public final class Plot {
    /** The height of the area between the axes in an ordinary chart, in pixels. */
    public static final int HEIGHT = 250;

    private static final int RIGHT = Canvas.WIDTH - 22;
    private static final int TOP = Canvas.TITLE_HEIGHT;
    private static final int LONGEST_NAME = 190;
    private static final Pen GRID = new Pen("#e6e9ee", 1, "", Marker.NONE);

    private final Canvas canvas;
    private final Axis horizontal;
    private final Axis vertical;
    private final double left;
    private final double bottom;

    public Plot(String title, Axis horizontal, Axis vertical, int height) {
        this.horizontal = horizontal;
        this.vertical = vertical;
        left = leftMargin(vertical);
        bottom = TOP + height;
        canvas = new Canvas(title, TOP + height + 54);
        drawHorizontalAxis();
        drawVerticalAxis();
    }

    /** A plot of at least these ranges, on which a unit is equally long in both directions. */
    public static Plot toScale(String title, Axis horizontal, Axis vertical, int height) {
        double wide = horizontal.high() - horizontal.low();
        double tall = vertical.high() - vertical.low();
        Axis upright = widened(vertical, Math.max(tall, wide * height / (RIGHT - LONGEST_NAME / 2.0)));
        double across = (upright.high() - upright.low()) * (RIGHT - leftMargin(upright)) / height;
        return new Plot(title, widened(horizontal, across), upright, height);
    }

    private static Axis widened(Axis axis, double width) {
        double middle = (axis.low() + axis.high()) / 2;
        return Axis.linear(axis.title(), middle - width / 2, middle + width / 2);
    }

    private static double leftMargin(Axis axis) {
        double labels = axis.ticks().stream()
                .mapToDouble(tick -> Canvas.widthOf(tick.label()))
                .max()
                .orElse(0);
        return Math.max(72, Math.min(labels, LONGEST_NAME) + (axis.title().isEmpty() ? 22 : 42));
    }

    private void drawHorizontalAxis() {
        StringBuilder grid = new StringBuilder();
        StringBuilder marks = new StringBuilder("M" + Canvas.point(left, bottom) + "H" + RIGHT);
        double room = horizontal.scale() == Axis.Scale.NAMES
                ? (RIGHT - left) / horizontal.ticks().size()
                : LONGEST_NAME;
        for (Axis.Tick tick : horizontal.ticks()) {
            String foot = "M" + Canvas.point(x(tick.at()), bottom);
            marks.append(foot).append(tick.label().isEmpty() ? "v3" : "v5");
            if (!tick.label().isEmpty()) {
                String label = Canvas.fitted(tick.label(), room);
                double middle = Math.min(x(tick.at()), Canvas.WIDTH - Canvas.widthOf(label) / 2);
                canvas.add(Canvas.text(middle, bottom + 16, "middle", label));
                grid.append(vertical.scale() == Axis.Scale.NAMES ? foot + "V" + TOP : "");
            }
        }
        canvas.stroke(grid, GRID);
        canvas.stroke(marks, Pen.GREY.line(1));
        canvas.add(Canvas.text(
                (left + RIGHT) / 2, bottom + 38, "middle", Canvas.fitted(horizontal.title(), RIGHT - left)));
    }

    private void drawVerticalAxis() {
        StringBuilder grid = new StringBuilder();
        StringBuilder marks = new StringBuilder("M" + Canvas.point(left, bottom) + "V" + TOP);
        for (Axis.Tick tick : vertical.ticks()) {
            String foot = "M" + Canvas.point(left, y(tick.at()));
            marks.append(foot).append(tick.label().isEmpty() ? "h-3" : "h-5");
            if (!tick.label().isEmpty()) {
                canvas.add(Canvas.text(left - 9, y(tick.at()), "end", Canvas.fitted(tick.label(), LONGEST_NAME)));
                grid.append(vertical.scale() != Axis.Scale.NAMES && y(tick.at()) < bottom ? foot + "H" + RIGHT : "");
            }
        }
        canvas.stroke(grid, GRID);
        canvas.stroke(marks, Pen.GREY.line(1));
        double middle = (TOP + bottom) / 2;
        canvas.add(Canvas.text(20, middle, "middle", Canvas.fitted(vertical.title(), bottom - TOP + 30))
                .set("transform", "rotate(-90 " + Canvas.point(20, middle) + ")"));
    }

    private double x(double value) {
        return left + Math.max(0, Math.min(1, horizontal.share(value))) * (RIGHT - left);
    }

    private double y(double value) {
        return bottom - Math.max(0, Math.min(1, vertical.share(value))) * (bottom - TOP);
    }

    /** Joins the points in order; NaN leaves a gap. */
    public Plot line(Pen pen, double[] xs, double[] ys) {
        StringBuilder path = new StringBuilder();
        String last = "";
        for (int i = 0; i < xs.length; i++) {
            String next = Double.isNaN(xs[i]) || Double.isNaN(ys[i]) ? "" : Canvas.point(x(xs[i]), y(ys[i]));
            if (!next.isEmpty() && !next.equals(last)) {
                path.append(last.isEmpty() ? 'M' : 'L').append(next);
            }
            last = next;
        }
        canvas.stroke(path, pen);
        return this;
    }

    /** Draws each value from its edge to the next one. */
    public Plot steps(Pen pen, double[] edges, double[] values) {
        double[] xs = new double[2 * values.length];
        double[] ys = new double[xs.length];
        Arrays.setAll(xs, i -> edges[(i + 1) / 2]);
        Arrays.setAll(ys, i -> values[i / 2]);
        return line(pen, xs, ys);
    }

    /** Shades a rectangle. */
    public Plot shade(Pen pen, double fromX, double toX, double fromY, double toY) {
        return shade(
                pen,
                "M" + Canvas.point(x(fromX), y(fromY)) + "H" + Tag.pixels(x(toX)) + "V" + Tag.pixels(y(toY)) + "H"
                        + Tag.pixels(x(fromX)),
                "0.15");
    }

    /** Draws bars of the given share of the width between their edges. */
    public Plot bars(Pen pen, double[] edges, double[] heights, double filled) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < heights.length; i++) {
            double gap = (1 - filled) / 2 * (edges[i + 1] - edges[i]);
            path.append("M" + Canvas.point(x(edges[i] + gap), y(0)) + "V" + Tag.pixels(y(heights[i])) + "H"
                    + Tag.pixels(x(edges[i + 1] - gap)) + "V" + Tag.pixels(y(0)));
        }
        return shade(pen, path.toString(), "0.45");
    }

    private Plot shade(Pen pen, String path, String opacity) {
        canvas.add(Tag.of("path").set("d", path).set("fill", pen.colour()).set("fill-opacity", opacity));
        return this;
    }

    /** Draws a line across the plot at this height, if it is on the axis. */
    public Plot level(Pen pen, double value) {
        return isOn(vertical, value)
                ? line(pen, new double[] {horizontal.low(), horizontal.high()}, new double[] {value, value})
                : this;
    }

    /** Draws a line from the bottom to the top at this place, if it is on the axis. */
    public Plot upright(Pen pen, double value) {
        return isOn(horizontal, value)
                ? line(pen, new double[] {value, value}, new double[] {vertical.low(), vertical.high()})
                : this;
    }

    private static boolean isOn(Axis axis, double value) {
        return axis.share(value) >= 0 && axis.share(value) <= 1;
    }

    /** Shades the whole height between each pair of places. */
    public Plot bands(Pen pen, List<double[]> spans) {
        String path = spans.stream()
                .map(span -> "M" + Canvas.point(x(span[0]), TOP) + "H" + Tag.pixels(x(span[1])) + "V"
                        + Tag.pixels(bottom) + "H" + Tag.pixels(x(span[0])))
                .collect(Collectors.joining());
        return path.isEmpty() ? this : shade(pen, path, "0.15");
    }

    /** Fills a grid over the two ranges, each cell as deeply as its share from 0 to 1 says. The first index runs along x. */
    public Plot heat(Axis xs, Axis ys, double[][] shares, double deepest) {
        Tag cells = Tag.of("g").set("shape-rendering", "crispEdges");
        for (int depth = 1; depth <= Pen.DEPTHS; depth++) {
            StringBuilder path = new StringBuilder();
            for (int column = 0; column < shares.length; column++) {
                double[] own = shares[column];
                for (int from = 0, to; from < own.length; from = to + 1) {
                    to = from;
                    while (to < own.length && Math.round(own[to] * Pen.DEPTHS) == depth) {
                        to++;
                    }
                    if (to > from) {
                        String start = Tag.pixels(y(ys.at((double) from / own.length)));
                        path.append("M" + Tag.pixels(x(xs.at((double) column / shares.length))) + " " + start + "V"
                                + Tag.pixels(y(ys.at((double) to / own.length))) + "H"
                                + Tag.pixels(x(xs.at((column + 1.0) / shares.length))) + "V" + start);
                    }
                }
            }
            if (!path.isEmpty()) {
                cells.add(
                        Tag.of("path").set("d", path.toString()).set("fill", Pen.depth(deepest * depth / Pen.DEPTHS)));
            }
        }
        canvas.add(cells);
        return this;
    }

    /** Writes a short text on a white ground, so many pixels above a point. */
    public Plot label(String text, double atX, double atY, double above) {
        double half = Canvas.widthOf(text) / 2;
        double middle = Math.max(left + half, Math.min(RIGHT - half, x(atX)));
        double height = Math.max(TOP, y(atY) - above);
        canvas.add(Tag.of("rect")
                .set("x", middle - half - 1)
                .set("y", height - 9)
                .set("width", 2 * half + 2)
                .set("height", 18)
                .set("rx", 4)
                .set("fill", Canvas.WHITE)
                .set("opacity", "0.8"));
        canvas.add(Canvas.text(middle, height, "middle", text));
        return this;
    }

    /** Draws an arrow whose middle is at a point; its extent is in pixels, rightward and upward. */
    public Plot arrow(Pen pen, double atX, double atY, double across, double up) {
        double length = StrictMath.hypot(across, up);
        if (length >= 1) {
            double head = Math.min(0.6, 7 / length);
            double tipX = x(atX) + across / 2;
            double tipY = y(atY) - up / 2;
            double neckX = tipX - head * across;
            double neckY = tipY + head * up;
            canvas.stroke("M" + Canvas.point(tipX - across, tipY + up) + "L" + Canvas.point(neckX, neckY), pen);
            canvas.markers(
                    "M" + Canvas.point(tipX, tipY) + "L"
                            + Canvas.point(neckX + 0.35 * head * up, neckY + 0.35 * head * across) + "L"
                            + Canvas.point(neckX - 0.35 * head * up, neckY - 0.35 * head * across) + "z",
                    pen,
                    false);
        }
        return this;
    }

    /** The pixels that this stretch of the horizontal axis takes. */
    public double pixels(double from, double to) {
        return x(to) - x(from);
    }

    /** Draws many small dots, which are never thinned. */
    public Plot scatter(Pen pen, double[] xs, double[] ys) {
        canvas.markers(
                IntStream.range(0, xs.length)
                        .mapToObj(i -> Marker.SPECK.at(x(xs[i]), y(ys[i])))
                        .collect(Collectors.joining()),
                pen,
                false);
        return this;
    }

    public Plot mark(Pen pen, double atX, double atY) {
        canvas.markers(pen.marker().at(x(atX), y(atY)), pen, false);
        return this;
    }

    /** Draws estimates in rising order of place, joined by a line. Their values are on the vertical axis. */
    public Plot curve(Pen pen, List<Dot> dots) {
        List<Dot> shown = DotSeries.thinned(dots, dot -> x(dot.at()));
        line(
                pen,
                shown.stream().mapToDouble(Dot::at).toArray(),
                shown.stream().mapToDouble(Dot::value).toArray());
        new DotSeries(canvas, pen, vertical, true, (at, value) -> new double[] {x(at), y(value)}).draw(shown);
        return this;
    }

    /** Draws estimates whose values are on the horizontal axis. */
    public Plot rows(Pen pen, List<Dot> dots) {
        new DotSeries(canvas, pen, horizontal, false, (at, value) -> new double[] {x(value), y(at)}).draw(dots);
        return this;
    }

    public Plot legend(String name, Pen pen) {
        canvas.legend(name, pen);
        return this;
    }

    public Chart finish() {
        return canvas.finish();
    }
}
