package org.timearrow.report.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Dot;
import org.timearrow.report.chart.Marker;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.content.ArrowSpread;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.MoleculeRow;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** Each molecule's share of the arrow of time, and the arrow along the time of long recordings. */
public final class MoleculeCharts {
    private static final int MOST_DOTS = 400;

    /** Up to so many molecules are drawn with their error bars. */
    private static final int FEW = 40;

    private static final int DRAWS = 30;
    private static final Pen MEAN = Pen.INK.dashed();

    private final String quantity;
    private final String timeUnit;
    private final List<MoleculeRow> scored;
    private final double mean;

    /** The line of each in molecules.csv, from 1. */
    private final int[] numbers;

    private MoleculeCharts(MeasuredData data) {
        timeUnit = data.recording().layout().timeUnit();
        quantity = "arrow (kB/" + timeUnit + ")";
        List<MoleculeRow> all = data.molecules();
        numbers = IntStream.rangeClosed(1, all.size())
                .filter(number -> Double.isFinite(
                        all.get(number - 1).arrow() + all.get(number - 1).error()))
                .toArray();
        scored = Arrays.stream(numbers).mapToObj(number -> all.get(number - 1)).toList();
        mean = scored.stream()
                        .mapToDouble(molecule -> molecule.arrow() * (double) molecule.keptSamples())
                        .sum()
                / (double) scored.stream().mapToLong(MoleculeRow::keptSamples).sum();
    }

    public static List<Tag> of(MeasuredData data) {
        MoleculeCharts charts = new MoleculeCharts(data);
        if (data.spread().isEmpty() || charts.scored.isEmpty()) {
            return List.of();
        }
        ArrowSpread spread = data.spread().get();
        List<Chart> drawn = new ArrayList<>();
        List<String> tests = new ArrayList<>();
        if (charts.scored.size() > 1) {
            drawn.add(charts.inOrder());
            tests.add("For all molecules being alike, " + Typography.evidence(spread.pAlike()) + ".");
        }
        if (charts.scored.size() > Pen.COUNT) {
            drawn.add(charts.ranked());
        }
        if (!spread.periods().isEmpty()) {
            tests.add("For the arrow being steady in time, " + Typography.evidence(spread.pSteady()) + ".");
        }
        spread.periods().stream()
                .collect(Collectors.groupingBy(ArrowSpread.Period::molecule, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, periods) -> drawn.add(charts.alongTime(name, periods)));
        return drawn.isEmpty()
                ? List.of()
                : List.of(
                        Html.note("The arrow says how much likelier a stretch is forwards than backwards, as judged by "
                                + Typography.shortened(spread.label(), 60)
                                + " from the other data. It is 0 on average at equilibrium, and positive for what runs the way of the rest."
                                + (spread.asRecorded() ? " It includes any arrow of the instrument's." : "")
                                + " " + String.join(" ", tests)
                                + " This describes the data and is no bound: to select molecules by it and test them again would make an arrow out of chance."
                                + " molecules.csv has every value."),
                        Html.figures(drawn));
    }

    private static Dot dot(double at, double arrow, double error, String hint) {
        return new Dot(at, arrow, arrow - 1.96 * error, arrow + 1.96 * error, false, hint);
    }

    private static int[] evenlySpread(int count) {
        int shown = Math.min(count, MOST_DOTS);
        return IntStream.range(0, shown)
                .map(index -> (int) ((index + 0.5) * count / shown))
                .toArray();
    }

    private Axis arrows(DoubleStream values) {
        DoubleSummaryStatistics range =
                DoubleStream.concat(values, DoubleStream.of(0)).summaryStatistics();
        return Axis.around(quantity, range.getMin(), range.getMax());
    }

    private Axis arrows(List<Dot> dots) {
        return arrows(dots.stream().flatMapToDouble(dot -> DoubleStream.of(dot.low(), dot.high())));
    }

    private Chart inOrder() {
        List<Dot> dots = Arrays.stream(evenlySpread(scored.size()))
                .mapToObj(index -> dot(
                        numbers[index],
                        scored.get(index).arrow(),
                        scored.size() <= FEW ? scored.get(index).error() : 0,
                        scored.get(index).name()))
                .toList();
        Plot plot = new Plot(
                        "Arrow of each molecule" + (dots.size() < scored.size() ? " (" + dots.size() + " shown)" : ""),
                        Axis.around("molecule, in the order read", 0.5, numbers[numbers.length - 1] + 0.5)
                                .whole(),
                        arrows(dots),
                        Plot.HEIGHT)
                .level(Pen.GREY.line(1), 0)
                .level(MEAN, mean)
                .legend("mean", MEAN);
        return (scored.size() <= FEW
                        ? plot.curve(Pen.distinct(0).only(Marker.CIRCLE), dots)
                        : plot.scatter(
                                Pen.distinct(0),
                                dots.stream().mapToDouble(Dot::at).toArray(),
                                dots.stream().mapToDouble(Dot::value).toArray()))
                .finish();
    }

    /** Chance alone ranks molecules too; how much is found by drawing each from the mean with its own error. */
    private Chart ranked() {
        int[] shown = evenlySpread(scored.size());
        double[] sorted =
                scored.stream().mapToDouble(MoleculeRow::arrow).sorted().toArray();
        double[] measured =
                Arrays.stream(shown).mapToDouble(index -> sorted[index]).toArray();
        double[] alike = new double[shown.length];
        RandomGenerator random = new SplittableRandom(1);
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] drawn = Arrays.stream(shown)
                    .mapToDouble(index -> mean + scored.get(index).error() * random.nextGaussian())
                    .sorted()
                    .toArray();
            Arrays.setAll(alike, rank -> alike[rank] + drawn[rank] / DRAWS);
        }
        double[] ranks = Arrays.stream(shown)
                .mapToDouble(index -> 100 * (index + 0.5) / sorted.length)
                .toArray();
        Pen chance = Pen.distinct(1).line(2);
        return new Plot(
                        "Molecules ranked by their arrow",
                        Axis.linear("share of the molecules (%)", 0, 100),
                        arrows(Arrays.stream(measured)),
                        Plot.HEIGHT)
                .level(Pen.GREY.line(1), 0)
                .line(chance, ranks, alike)
                .scatter(Pen.distinct(0), ranks, measured)
                .legend("measured", Pen.distinct(0).only(Marker.SPECK))
                .legend("expected if all were alike", chance)
                .finish();
    }

    private Chart alongTime(String name, List<ArrowSpread.Period> periods) {
        List<Dot> dots = periods.stream()
                .map(period -> dot(
                        (period.from() + period.to()) / 2,
                        period.arrow(),
                        period.error(),
                        Typography.withError(period.arrow(), period.error())))
                .toList();
        double end = periods.get(periods.size() - 1).to();
        return new Plot(
                        "Arrow along time: " + name,
                        Axis.linear("time analysed (" + timeUnit + ")", 0, end),
                        arrows(dots),
                        Plot.HEIGHT)
                .level(Pen.GREY.line(1), 0)
                .level(
                        MEAN,
                        periods.stream()
                                        .mapToDouble(period -> period.arrow() * (period.to() - period.from()))
                                        .sum()
                                / end)
                .legend("mean", MEAN)
                .curve(Pen.distinct(0), dots)
                .finish();
    }
}
