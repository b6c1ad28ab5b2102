package org.timearrow.report.kinetics;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.hidden.FittedModel;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.chart.Scales;
import org.timearrow.report.data.TraceCharts;
import org.timearrow.report.markup.Typography;

/** The signal before each jump against the signal after it; for named states, the number of jumps between them. */
final class TransitionDensity {
    private static final int HEIGHT = 300;
    private static final int CELLS = 110;

    /** The standard deviation of the smoothing, in cells. */
    private static final double BLUR = 1.8;

    private static final int FEWEST_PHOTONS = 15;
    private static final int MOST_LABELLED = 4;
    private static final int MOST_COUNTED = 8;
    private static final int MOST_STATES = 64;

    private TransitionDensity() {}

    static Chart of(ModelCheck check) {
        Layout layout = check.layout();
        boolean graded = layout.kind() == Kind.PHOTONS
                ? layout.symbols().size() == 2
                : check.paths().model().filter(FittedModel::isContinuous).isPresent();
        List<String> names = check.paths().names().stream().limit(MOST_STATES).toList();
        double[][] counts = new double[names.size()][names.size()];
        // The colour of a stay with few photons takes only a few values, which would stripe the map.
        List<Visits.Jump> jumps = check.measured().jumps().stream()
                .filter(jump -> !graded || layout.kind() != Kind.PHOTONS || jump.shorter() >= FEWEST_PHOTONS)
                .toList();
        jumps.stream()
                .filter(jump -> Math.max(jump.from(), jump.to()) < counts.length)
                .forEach(jump -> counts[jump.from()][jump.to()]++);
        return graded ? density(check, jumps, counts) : table(names, counts);
    }

    private static Chart density(ModelCheck check, List<Visits.Jump> jumps, double[][] counts) {
        double[] levels = check.paths().model().orElseThrow().levels();
        String name = check.layout().kind() == Kind.PHOTONS
                ? "share of colour " + check.layout().symbols().get(1)
                : TraceCharts.signalName(check.layout());
        Axis range = Scales.ofSamples(
                "",
                jumps.stream()
                        .flatMapToDouble(jump -> DoubleStream.of(jump.before(), jump.after()))
                        .toArray());
        double room = 0.08 * (range.high() - range.low());
        Axis before = Axis.linear(name + " before", range.low() - room, range.high() + room)
                .compact();
        Axis after = Axis.linear(name + " after", before.low(), before.high()).compact();
        double[][] cells = new double[CELLS][CELLS];
        double scale = CELLS / (before.high() - before.low());
        for (Visits.Jump jump : jumps) {
            double column = (jump.before() - before.low()) * scale;
            double row = (jump.after() - before.low()) * scale;
            if (Math.min(column, row) >= 0 && Math.max(column, row) < CELLS) {
                cells[(int) column][(int) row]++;
            }
        }
        double[][] kernel = new double[CELLS][CELLS];
        for (int row = 0; row < CELLS; row++) {
            for (int column = Math.max(0, row - 7); column < Math.min(CELLS, row + 8); column++) {
                kernel[row][column] = StrictMath.exp(-(row - column) * (row - column) / (2 * BLUR * BLUR));
            }
        }
        double[] ends = {before.low(), before.high()};
        Plot plot = new Plot(
                        "Transition density: " + Figures.count(jumps.size(), "jump")
                                + (check.layout().kind() == Kind.PHOTONS ? " (" + FEWEST_PHOTONS + "+ photons)" : ""),
                        before,
                        after,
                        HEIGHT)
                .heat(before, after, shares(Matrices.multiply(Matrices.multiply(kernel, cells), kernel), 0.6), 1)
                .line(Pen.GREY.dashed(), ends, ends);
        // Labels of levels that lie close would cover each other.
        double[] sorted = Arrays.stream(levels).sorted().toArray();
        if (levels.length <= MOST_LABELLED
                && IntStream.range(1, sorted.length)
                        .allMatch(index -> (sorted[index] - sorted[index - 1]) * scale > CELLS / 8.0)) {
            label(
                    counts,
                    (from, to) -> plot.label(Typography.brief(counts[from][to], 3), levels[from], levels[to], 30));
        }
        return plot.finish();
    }

    private static Chart table(List<String> names, double[][] counts) {
        Axis before = Axis.names("state before", names, 12);
        Axis after = Axis.names("state after", names, 12);
        double[] ends = {before.low(), before.high()};
        Plot plot = new Plot("Jumps between states", before, after, HEIGHT)
                .heat(before, after, shares(counts, 1), 0.85)
                .line(Pen.GREY.dashed(), ends, ends);
        if (names.size() <= MOST_COUNTED) {
            label(counts, (from, to) -> plot.label(Typography.brief(counts[from][to], 3), from, to, 0));
        }
        return plot.finish();
    }

    private static void label(double[][] counts, BiConsumer<Integer, Integer> writer) {
        for (int from = 0; from < counts.length; from++) {
            for (int to = 0; to < counts.length; to++) {
                if (counts[from][to] > 0) {
                    writer.accept(from, to);
                }
            }
        }
    }

    /** A power below 1 keeps rare transitions visible. */
    private static double[][] shares(double[][] cells, double power) {
        double most = Arrays.stream(cells).flatMapToDouble(Arrays::stream).max().orElse(0);
        return Arrays.stream(cells)
                .map(column -> Arrays.stream(column)
                        .map(cell -> cell > 0 ? StrictMath.pow(cell / most, power) : 0)
                        .toArray())
                .toArray(double[][]::new);
    }
}
