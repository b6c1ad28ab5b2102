package org.timearrow.report.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.chart.Diagram;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.content.ComparisonContent;
import org.timearrow.report.content.Details;
import org.timearrow.report.markup.Table;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** The fitted networks of all conditions, with the states under their common numbers. */
final class MatchedNetworks {
    private static final int MOST_STATES = 12;
    private static final int MOST_DIAGRAMS = 24;

    private MatchedNetworks() {}

    static List<Tag> of(ComparisonContent content) {
        List<ComparisonContent.Line> lines =
                content.lines().stream().filter(line -> line.fit().isPresent()).toList();
        if (lines.isEmpty()) {
            return List.of();
        }
        String perTime = "(1" + content.unit().substring(content.unit().indexOf('/')) + ")";
        List<Tag> tags = new ArrayList<>(
                List.of(
                        Html.note(
                                "Each condition has a fit of its own. States have the same number where their levels agree. The table gives each state's level and its share of the time.")));
        if (!content.remarks().isEmpty()) {
            tags.add(Html.list(content.remarks()));
        }
        tags.add(table(lines, perTime));
        tags.add(Html.figures(lines.stream()
                .filter(line ->
                        fit(line).numbers().size() > 1 && fit(line).numbers().size() <= MOST_STATES)
                .limit(MOST_DIAGRAMS)
                .map(line -> diagram(line, perTime))
                .toList()));
        return tags;
    }

    private static ComparisonContent.MatchedFit fit(ComparisonContent.Line line) {
        return line.fit().orElseThrow();
    }

    private static Tag table(List<ComparisonContent.Line> lines, String perTime) {
        Table<ComparisonContent.Line> table =
                new Table<>(lines).name("Condition", line -> Typography.shortened(line.name(), 60));
        lines.stream()
                .flatMap(line -> fit(line).numbers().stream())
                .distinct()
                .sorted()
                .limit(2L * MOST_STATES)
                .forEach(number -> table.number("State " + number, line -> {
                    int state = fit(line).numbers().indexOf(number);
                    return state < 0 ? "" : String.join(", ", notes(fit(line), state));
                }));
        return table.name("Cycle", line -> line.cycle().map(SeriesCharts::route).orElse(""))
                .number(
                        "Net turns " + perTime,
                        line -> line.cycle()
                                .map(cycle -> Typography.withError(cycle.flux(), cycle.fluxError()))
                                .orElse(""))
                .toTag();
    }

    private static List<String> notes(ComparisonContent.MatchedFit fit, int state) {
        double[] levels = numbers(fit, "levels");
        double[] occupancy = numbers(fit, "occupancy");
        return Stream.of(
                        state < levels.length ? Typography.number(levels[state], 3) : "",
                        state < occupancy.length ? Typography.percent(occupancy[state]) : "")
                .filter(note -> !note.isEmpty())
                .toList();
    }

    private static double[] numbers(ComparisonContent.MatchedFit fit, String name) {
        return new Details(fit.estimate().details()).get(name).numbers();
    }

    private static Chart diagram(ComparisonContent.Line line, String perTime) {
        ComparisonContent.MatchedFit fit = fit(line);
        double[][] rates = new Details(fit.estimate().details()).get("rates").matrix();
        List<Diagram.State> states = new ArrayList<>();
        List<Diagram.Arrow> arrows = new ArrayList<>();
        for (int from = 0; from < rates.length; from++) {
            states.add(new Diagram.State(fit.numbers().get(from).toString(), notes(fit, from), 1));
            for (int to = 0; to < rates.length; to++) {
                if (to != from && rates[from][to] > 0) {
                    arrows.add(new Diagram.Arrow(
                            from, to, rates[from][to], Pen.distinct(0).line(2)));
                }
            }
        }
        String doubt = fit.estimate().status() == Status.OK ? "" : " (unreliable)";
        return new Diagram(line.name() + doubt + ": rates " + perTime, states).finish(arrows, true);
    }
}
