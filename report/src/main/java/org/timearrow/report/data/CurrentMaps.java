package org.timearrow.report.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Dot;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.chart.Scales;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.page.Html;

/**
 * The net probability current of positions and angles. Each step counts at its midpoint, so it changes sign with the
 * direction of time and the current vanishes at equilibrium.
 */
public final class CurrentMaps {
    private static final int HEIGHT = 330;
    private static final int BINS = 18;
    private static final int FEWEST_STEPS = 100;
    private static final int FEWEST_IN_A_CELL = 8;

    /** χ² with two degrees of freedom at p = 0.01. */
    private static final double BEYOND_CHANCE = 9.21;

    private static final Pen CURRENT = Pen.distinct(1).line(1.8);
    private static final Pen CHANCE = Pen.GREY.line(1);

    /** The middles of all steps along one coordinate, and their sizes. */
    private record Steps(String name, double[] middles, double[] sizes) {}

    private final Excerpt excerpt;
    private final Layout layout;

    private CurrentMaps(Excerpt excerpt) {
        this.excerpt = excerpt;
        layout = excerpt.layout();
    }

    public static List<Tag> of(Excerpt excerpt) {
        Kind kind = excerpt.layout().kind();
        if (kind.hasSymbols()
                || kind == Kind.SIGNAL
                || kind == Kind.FRET
                || excerpt.samples() - excerpt.chunks().size() < FEWEST_STEPS) {
            return List.of();
        }
        CurrentMaps maps = new CurrentMaps(excerpt);
        // Velocities circle around their positions even at equilibrium.
        int[] even = IntStream.range(0, excerpt.layout().channels().size())
                .filter(channel -> !excerpt.layout().isOdd(channel))
                .limit(3)
                .toArray();
        int axes = even.length;
        if (kind == Kind.VECTOR && axes < 2) {
            return List.of();
        }
        boolean scattered = kind == Kind.POSITION && maps.areScattered();
        List<Chart> charts = new ArrayList<>();
        for (boolean centred : scattered ? List.of(true, false) : List.of(false)) {
            String title = centred ? "Current about the centre of each track" : "Probability current";
            if (axes == 1) {
                charts.add(maps.profile(title, maps.steps(0, centred)));
            }
            for (int first = 0; first < axes; first++) {
                for (int second = first + 1; second < axes; second++) {
                    charts.add(map(
                            title,
                            maps.steps(even[first], centred),
                            maps.steps(even[second], centred),
                            kind == Kind.POSITION));
                }
            }
        }
        return List.of(
                Html.note(excerpt.caption() + " At equilibrium the net current is zero everywhere. "
                        + "Blue shows where the time is spent; "
                        + (axes == 1
                                ? "bars are twice the scatter of the steps, which noise widens."
                                : "about one arrow in a hundred is coloured by chance.")
                        + " This is the recording as it is, with any arrow of the instrument's."),
                Html.figures(charts));
    }

    /** Whether the tracks lie apart, so that a cell of the map would hold a whole one. */
    private boolean areScattered() {
        return variance(steps(0, true).middles())
                < 0.2 * variance(steps(0, false).middles());
    }

    private static double variance(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0);
    }

    private Steps steps(int channel, boolean centred) {
        double[] middles = new double[(int) excerpt.samples() - excerpt.chunks().size()];
        double[] sizes = new double[middles.length];
        int next = 0;
        for (Chunk chunk : excerpt.chunks()) {
            double[] path = chunk.values(channel);
            double centre = centred ? Arrays.stream(path).average().orElse(0) : 0;
            for (int at = 1; at < path.length; at++) {
                middles[next] = (path[at] + path[at - 1]) / 2 - centre;
                sizes[next++] = path[at] - path[at - 1];
            }
        }
        return new Steps(layout.channels().get(channel), middles, sizes);
    }

    /** The cell of a value, or −1 beyond the axis. */
    private static int cell(Axis axis, double value, int cells) {
        double share = (value - axis.low()) / (axis.high() - axis.low());
        return share >= 0 && share < 1 ? (int) (share * cells) : -1;
    }

    /** The net passages of each place in a unit of time. */
    private Chart profile(String title, Steps steps) {
        boolean angle = layout.kind() == Kind.ANGLE;
        double scale = angle ? 180 / Math.PI : 1;
        Axis axis = angle
                ? Axis.linear("angle within the turn (degrees)", 0, 360)
                : Scales.ofSamples(steps.name(), steps.middles());
        double[] sums = new double[BINS];
        double[] squares = new double[BINS];
        double[] visits = new double[BINS];
        double width = (axis.high() - axis.low()) / BINS;
        for (int step = 0; step < steps.sizes().length; step++) {
            double middle = (scale * steps.middles()[step] - axis.low()) / width;
            double size = scale * steps.sizes()[step] / width;
            // A step passes every bin between its ends, in part or whole.
            double reach = angle ? Math.min(BINS, Math.abs(size)) / 2 : Math.abs(size) / 2;
            double from = angle ? middle - BINS * Math.floor(middle / BINS) + BINS - reach : middle - reach;
            double to = from + 2 * reach;
            for (int bin = (int) Math.max(0, from); bin < Math.min(to, angle ? 3 * BINS : BINS); bin++) {
                double share = (Math.min(to, bin + 1) - Math.max(from, bin)) * size / (2 * reach);
                sums[bin % BINS] += reach > 0 ? share : 0;
                squares[bin % BINS] += reach > 0 ? share * share : 0;
            }
            double end = size < 0 ? from : to;
            if (end >= 0 && (angle || end < BINS)) {
                visits[(int) end % BINS]++;
            }
        }
        double factor = 1 / (steps.sizes().length * layout.interval());
        List<Dot> dots = IntStream.range(0, BINS)
                .mapToObj(bin -> {
                    double half = 2 * Math.sqrt(squares[bin]);
                    return new Dot(
                            axis.at((bin + 0.5) / BINS),
                            factor * sums[bin],
                            factor * (sums[bin] - half),
                            factor * (sums[bin] + half),
                            false,
                            "");
                })
                .toList();
        Axis current = Scales.linearOfEstimates(
                "net " + (angle ? "turns" : "passages") + " (1/" + layout.timeUnit() + ")", dots, new double[0]);
        return new Plot(title, axis, current, Plot.HEIGHT)
                .heat(
                        axis,
                        current,
                        Arrays.stream(visits)
                                .mapToObj(count -> new double[] {
                                    count
                                            / Math.max(
                                                    1,
                                                    Arrays.stream(visits).max().orElseThrow())
                                })
                                .toArray(double[][]::new),
                        0.35)
                .level(Pen.GREY.line(1), 0)
                .curve(Pen.distinct(1), dots)
                .finish();
    }

    private static Chart map(String title, Steps across, Steps up, boolean oneUnit) {
        Axis xs = Scales.ofSamples(across.name(), across.middles());
        Axis ys = Scales.ofSamples(up.name(), up.middles());
        int side = (int) Math.max(4, Math.min(13, Math.sqrt(across.sizes().length / 150.0)));
        // For each cell: the steps, their sums along both axes, and the sums of their squares.
        double[][][] cells = new double[side][side][5];
        double[][] density = new double[3 * side][3 * side];
        for (int step = 0; step < across.sizes().length; step++) {
            int column = cell(xs, across.middles()[step], 3 * side);
            int row = cell(ys, up.middles()[step], 3 * side);
            if (column >= 0 && row >= 0) {
                density[column][row]++;
                double[] cell = cells[column / 3][row / 3];
                double dx = across.sizes()[step];
                double dy = up.sizes()[step];
                cell[0]++;
                cell[1] += dx;
                cell[2] += dy;
                cell[3] += dx * dx;
                cell[4] += dy * dy;
            }
        }
        double densest =
                Arrays.stream(density).flatMapToDouble(Arrays::stream).max().orElseThrow();
        Plot plot = (oneUnit ? Plot.toScale(title, xs, ys, HEIGHT) : new Plot(title, xs, ys, HEIGHT))
                .heat(xs, ys, Matrices.scale(density, 1 / Math.max(1, densest)), 0.5);
        double wide = plot.pixels(xs.low(), xs.high()) / (xs.high() - xs.low());
        double tall = oneUnit ? wide : HEIGHT / (ys.high() - ys.low());
        // Chance sets the scale too, so that noise alone draws short arrows.
        double longest = Arrays.stream(cells)
                .flatMap(Arrays::stream)
                .mapToDouble(cell -> Math.max(
                        StrictMath.hypot(wide * cell[1], tall * cell[2]),
                        2 * Math.sqrt(wide * wide * cell[3] + tall * tall * cell[4])))
                .max()
                .orElseThrow();
        double scale = 1.15 * Math.max(wide * (xs.high() - xs.low()), tall * (ys.high() - ys.low())) / side / longest;
        for (int index = 0; index < side * side; index++) {
            double[] cell = cells[index / side][index % side];
            if (cell[0] >= FEWEST_IN_A_CELL) {
                boolean clear = square(cell[1], cell[3]) + square(cell[2], cell[4]) > BEYOND_CHANCE;
                plot.arrow(
                        clear ? CURRENT : CHANCE,
                        xs.at((Math.floorDiv(index, side) + 0.5) / side),
                        ys.at((index % side + 0.5) / side),
                        scale * wide * cell[1],
                        scale * tall * cell[2]);
            }
        }
        return plot.legend("net current", CURRENT)
                .legend("within chance", CHANCE)
                .finish();
    }

    private static double square(double sum, double variance) {
        return variance > 0 ? sum * sum / variance : 0;
    }
}
