package org.timearrow.report.estimates;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.chart.Dot;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.markup.Table;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** The results as numbers, with what each promises. */
public final class ResultsTable {
    private static final int MOST_LINES = 500;
    private static final int MOST_UNFOLDED = 30;
    private static final int MOST_DETAILS = 60;

    private ResultsTable() {}

    /** The details of the examined rows are listed too. */
    public static List<Tag> of(List<Summary> summaries, Warnings warnings, List<ResultRow> examined) {
        Tag table = table(summaries.subList(0, Math.min(summaries.size(), MOST_LINES)), warnings);
        List<Tag> content = new ArrayList<>();
        content.add(
                summaries.size() > MOST_UNFOLDED
                        ? Html.folded("Table of " + Figures.count(summaries.size(), "result"), table)
                        : table);
        if (summaries.size() > MOST_LINES) {
            content.add(Html.note(Html.rest(summaries.size() - MOST_LINES, "line")));
        }
        content.add(meanings(summaries));
        examined.stream()
                .filter(row -> !row.estimate().details().entries().isEmpty())
                .forEach(row -> content.add(Html.folded("Details of " + Panels.name(row), details(row))));
        return content;
    }

    private static Tag table(List<Summary> summaries, Warnings warnings) {
        Table<Summary> table = new Table<>(summaries);
        for (String key : summaries.get(0).first().cell().entries().keySet()) {
            table.name(
                    Typography.shortened(key, 60),
                    summary -> summary.cell().entries().containsKey(key)
                            ? Typography.shortened(
                                    new Details(summary.cell()).get(key).text(12), 60)
                            : "");
        }
        List<String> units = summaries.stream()
                .map(summary -> summary.first().unit())
                .distinct()
                .toList();
        boolean replicated =
                summaries.stream().anyMatch(summary -> summary.first().replicate() > 0);
        return table.name("Estimator", summary -> Typography.shortened(summary.label(), 60))
                .number(
                        "Replicate",
                        summary -> replicated ? Integer.toString(summary.first().replicate()) : "")
                .number(
                        units.size() == 1 ? "Value (" + units.get(0) + ")" : "Value",
                        summary -> Typography.number(summary.value(), 4))
                .name(
                        "Unit",
                        summary -> units.size() == 1 ? "" : summary.first().unit())
                .name("Status", Summary::status)
                .name("Warnings", summary -> warnings.numbers(summary.rows()))
                .number("Std. error", summary -> Typography.number(summary.standardError(), 2))
                .number("95 % interval", summary -> interval(summary.dot(0, "")))
                .number(
                        "p",
                        summary -> summary.rows().size() == 1
                                ? Typography.probability(
                                        summary.first().estimate().pValue())
                                : "")
                .number("Every jump seen", summary -> Typography.number(summary.hiddenBound(), 4))
                .number("True value", summary -> Typography.number(summary.truth(), 4))
                .number("Share", summary -> Typography.percent(summary.value() / summary.truth()))
                .name(
                        "Guarantee",
                        summary -> summary.first().cell().entries().isEmpty()
                                ? summary.first().guarantee().id()
                                : "")
                .toTag();
    }

    private static String interval(Dot dot) {
        return Double.isFinite(dot.low()) && Double.isFinite(dot.high())
                ? Typography.number(dot.low(), 4) + " to " + Typography.number(dot.high(), 4)
                : "";
    }

    private static Tag meanings(List<Summary> summaries) {
        Tag list = Tag.of("dl");
        new TreeMap<>(Panels.grouped(summaries, summary -> summary.first().guarantee())).forEach((guarantee, alike) -> {
            String labels = alike.stream().map(Summary::label).distinct().collect(Collectors.joining(", "));
            list.add(Tag.of("dt", guarantee.id()), Tag.of("dd", Html.sentence(labels) + ": " + meaning(guarantee)));
        });
        if (summaries.stream().anyMatch(summary -> Double.isFinite(summary.hiddenBound()))) {
            list.add(
                    Tag.of("dt", "Every jump seen"),
                    Tag.of(
                            "dd",
                            "What the thermodynamic uncertainty relation (TUR) gives for the hidden process itself."
                                    + " The gap from the value up to it is the price of the measurement; the gap from it up to"
                                    + " the true value is the looseness of the relation."));
        }
        return list;
    }

    private static String meaning(Guarantee guarantee) {
        return switch (guarantee) {
            case LOWER_BOUND ->
                "on average at most the true entropy production of a stationary process, for any amount of data and"
                        + " whatever is hidden. Chance can make it negative.";
            case ASYMPTOTIC_BOUND ->
                "at most the true value with unlimited data, but biased upward on finite data: a positive value alone"
                        + " does not show irreversibility.";
            case MODEL_DEPENDENT ->
                "an estimate of the true value itself if the assumed model is right. It may overshoot if the model is wrong.";
        };
    }

    private static Tag details(ResultRow row) {
        List<String> names = row.estimate().details().entries().keySet().stream()
                .limit(MOST_DETAILS)
                .toList();
        return new Table<>(names)
                .name("Name", name -> Typography.shortened(name, 60))
                .prose(
                        "Value",
                        name -> Typography.shortened(Details.of(row).get(name).text(4), 400))
                .toTag();
    }
}
