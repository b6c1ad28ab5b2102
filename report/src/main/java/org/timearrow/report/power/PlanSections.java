package org.timearrow.report.power;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.timearrow.report.chart.Axis;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Dot;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.chart.Plot;
import org.timearrow.report.content.PlanContent;
import org.timearrow.report.markup.Table;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;
import org.timearrow.report.page.Section;

/** The chance of detection as charts and a table, and what it assumes. */
public final class PlanSections {
    private static final int MOST_CELLS = 12;
    private static final int MOST_LINES = 500;

    /** What a chart runs along, or draws a curve for. */
    private record Setting(String title, ToDoubleFunction<PlanContent.Chance> value, String unit) {}

    private static final Setting TRACES = new Setting("traces", PlanContent.Chance::traces, " traces");
    private static final Setting INTERVAL = new Setting("frame time (s)", PlanContent.Chance::interval, " s");

    private PlanSections() {}

    public static List<Section> of(PlanContent plan) {
        return List.of(
                Section.of(
                        "Chance of detection",
                        () -> List.of(
                                Html.list(plan.advice()),
                                Html.note(Html.sentence(String.join(" ", plan.warnings()))),
                                Html.figures(charts(plan.chances())),
                                Html.note(
                                        "Each point is the share of simulated experiments that the verdict called"
                                                + " irreversible. Its bar is the 95 % interval from their number alone, and leaves out any error of the model."))),
                Section.of("Assumptions", () -> List.of(Html.list(plan.assumptions()))),
                Section.of("Table", () -> table(plan.chances())));
    }

    private static List<Chart> charts(List<PlanContent.Chance> chances) {
        List<Chart> charts = new ArrayList<>();
        chances.stream()
                .collect(Collectors.groupingBy(PlanContent.Chance::cellName, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .limit(MOST_CELLS)
                .forEach(cell -> {
                    List<PlanContent.Chance> own = cell.getValue();
                    boolean timed = values(own, INTERVAL).length > 1;
                    if (!timed || values(own, TRACES).length > 1) {
                        charts.add(chart(cell.getKey(), own, TRACES, INTERVAL));
                    }
                    if (timed) {
                        charts.add(chart(cell.getKey(), own, INTERVAL, TRACES));
                    }
                });
        return charts;
    }

    private static double[] values(List<PlanContent.Chance> chances, Setting setting) {
        return chances.stream().mapToDouble(setting.value()).distinct().sorted().toArray();
    }

    private static Chart chart(String cell, List<PlanContent.Chance> chances, Setting along, Setting curves) {
        Axis axis = axis(along.title(), values(chances, along));
        Plot plot = new Plot(
                        "Detection against " + (along.equals(TRACES) ? "traces" : "frame time")
                                + (cell.isEmpty() ? "" : ", " + cell),
                        axis,
                        Axis.linear("chance of detection (%)", -4, 104),
                        Plot.HEIGHT)
                .level(Pen.GREY.dashed(), 100 * PlanContent.WANTED);
        double[] all = values(chances, curves);
        int count = Math.min(all.length, Pen.COUNT);
        for (int index = 0; index < count; index++) {
            double setting = all[count == 1 ? 0 : index * (all.length - 1) / (count - 1)];
            Pen pen = Pen.ordered(index, count);
            // Curves stand a few pixels apart, so that their bars do not hide each other.
            double aside = Math.pow(axis.high() / axis.low(), 0.01 * (index - (count - 1) / 2.0));
            plot.curve(
                    pen,
                    chances.stream()
                            .filter(chance -> Double.compare(curves.value().applyAsDouble(chance), setting) == 0)
                            .map(chance -> new Dot(
                                    along.value().applyAsDouble(chance) * aside,
                                    100 * chance.detected(),
                                    100 * chance.low(),
                                    100 * chance.high(),
                                    false,
                                    chance.irreversible() + " of " + chance.replicates()))
                            .toList());
            if (!Double.isNaN(setting)) {
                plot.legend(Typography.brief(setting, 4) + curves.unit(), pen);
            }
        }
        return plot.legend("four in five", Pen.GREY.dashed()).finish();
    }

    /** Logarithmic, since designs differ by factors, and marked at the values that were tried if there is room. */
    private static Axis axis(String title, double[] places) {
        double low = places[0] / 1.2;
        double high = places[places.length - 1] * 1.2;
        List<Axis.Tick> ticks = new ArrayList<>();
        for (double place : places) {
            double last = ticks.isEmpty() ? 0 : ticks.get(ticks.size() - 1).at();
            if (Math.log(place / last) > Math.log(high / low) / 8) {
                ticks.add(new Axis.Tick(place, Typography.brief(place, 3)));
            }
        }
        return new Axis(title, low, high, Axis.Scale.LOG, ticks);
    }

    private static List<Tag> table(List<PlanContent.Chance> chances) {
        Tag table = new Table<>(chances.subList(0, Math.min(chances.size(), MOST_LINES)))
                .name("Sweep", chance -> Typography.shortened(chance.cellName(), 80))
                .number("Frame time (s)", chance -> Typography.brief(chance.interval(), 4))
                .number("Traces", chance -> Integer.toString(chance.traces()))
                .number("Detected", chance -> Typography.percent(chance.detected()))
                .number(
                        "95 % interval",
                        chance -> Typography.percent(chance.low()) + " to " + Typography.percent(chance.high()))
                .number(
                        "Inconclusive",
                        chance -> Typography.percent(chance.inconclusive() / (double) chance.replicates()))
                .number("Experiments", chance -> Long.toString(chance.replicates()))
                .toTag();
        return chances.size() > MOST_LINES
                ? List.of(table, Html.note(Html.rest(chances.size() - MOST_LINES, "line")))
                : List.of(table);
    }
}
