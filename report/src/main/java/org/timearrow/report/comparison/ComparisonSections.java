package org.timearrow.report.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.content.ComparisonContent;
import org.timearrow.report.content.FittedCycle;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.ReportContent;
import org.timearrow.report.estimates.ResultsTable;
import org.timearrow.report.estimates.Summary;
import org.timearrow.report.estimates.Warnings;
import org.timearrow.report.markup.Table;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;
import org.timearrow.report.page.Section;
import org.timearrow.report.text.Thermal;
import org.timearrow.report.verdict.Controls;

/** The sections of a comparison, in the order that a reader needs them. */
public final class ComparisonSections {
    private ComparisonSections() {}

    public static List<Section> of(ComparisonContent content) {
        Warnings warnings = new Warnings(content.whole().rows());
        Optional<MeasuredData> any = content.lines().stream()
                .flatMap(line -> line.alone().flatMap(ReportContent::measured).stream())
                .findFirst();
        return List.of(
                Section.of("Conditions", () -> overview(content)),
                Section.of(
                        "Verdicts",
                        () -> content.lines().stream()
                                .map(ComparisonSections::card)
                                .toList()),
                Section.of("Networks", () -> MatchedNetworks.of(content)),
                Section.of("Results", () -> ResultsTable.of(Summary.all(content.whole()), warnings, List.of())),
                Section.of("Warnings", warnings::content),
                Section.of(
                        "Controls",
                        () -> any.map(data ->
                                        Controls.of(data.recording().layout().kind()))
                                .orElse(List.of())));
    }

    private static List<Tag> overview(ComparisonContent content) {
        return List.of(
                table(content),
                Tag.of("p", content.falseAlarms()),
                Html.figures(new SeriesCharts(content).charts()),
                Html.note(
                        "The limits hold whatever the hidden dynamics; those for an ideal instrument include any arrow of the instrument's own."
                                + " The fitted rates and affinities hold only if"
                                + " the model is right and the instrument ideal, and no finding rests on them. Bars are 95 %"
                                + " intervals, and ± gives one standard error. 1 kB/s is one kBT of free energy spent each second."));
    }

    private static Tag table(ComparisonContent content) {
        String unit = " (" + content.unit() + ")";
        long routes = content.lines().stream()
                .flatMap(line -> line.cycle().stream())
                .map(FittedCycle::states)
                .distinct()
                .count();
        return new Table<>(content.lines())
                .name("Condition", line -> Typography.shortened(line.name(), 60))
                .number(
                        content.variable().isEmpty() ? "Value" : Typography.shortened(content.variable(), 60),
                        line -> Typography.brief(line.value(), 6))
                .name("Finding", ComparisonSections::finding)
                .number("p", line -> Typography.probability(line.pValue()))
                .number("Adjusted p", line -> Typography.probability(line.pAdjusted()))
                .number("At least" + unit, line -> limit(line.atLeast()))
                .number("At least (W)", ComparisonSections::watts)
                .number("If ideal", line -> limit(line.atLeastIdeal()))
                .name(
                        "Fit",
                        line -> line.fit()
                                .filter(fit -> fit.estimate().status() != Status.OK)
                                .map(fit -> fit.estimate().status().id())
                                .orElse(""))
                .number(
                        "Fitted" + unit,
                        line -> line.fit().map(ComparisonSections::fitted).orElse(""))
                .name(
                        "Cycle",
                        line -> line.cycle()
                                .filter(unused -> routes > 1)
                                .map(SeriesCharts::route)
                                .orElse(""))
                .number(
                        "kBT per cycle",
                        line -> line.cycle()
                                .map(cycle -> Typography.withError(cycle.affinity(), cycle.affinityError()))
                                .orElse(""))
                .toTag();
    }

    private static String limit(double limit) {
        return limit > 0 ? Typography.limit(limit) : "";
    }

    private static String watts(ComparisonContent.Line line) {
        return line.alone()
                .flatMap(ReportContent::measured)
                .filter(data -> line.atLeast() > 0)
                .flatMap(data -> Thermal.watts(line.atLeast(), data.recording().layout(), data.temperature()).stream()
                        .boxed()
                        .findAny())
                .map(ComparisonSections::limit)
                .orElse("");
    }

    private static String fitted(ComparisonContent.MatchedFit fit) {
        return Typography.withError(
                fit.estimate().value().orElse(Double.NaN),
                fit.estimate().standardError().orElse(Double.NaN));
    }

    private static String finding(ComparisonContent.Line line) {
        return line.finding().replace('-', ' ');
    }

    private static Tag card(ComparisonContent.Line line) {
        Tag card = Tag.of("div")
                .styled("verdict " + line.finding())
                .add(
                        Tag.of("p")
                                .styled("sentence")
                                .add(Tag.of("strong", Typography.shortened(line.name(), 200) + ": " + finding(line))),
                        Tag.of("p").thermal(Html.sentence(line.sentence())));
        List<String> unsaid = line.warnings().stream()
                .filter(warning -> !line.sentence().contains(warning))
                .toList();
        if (!unsaid.isEmpty()) {
            card.add(Html.list(unsaid));
        }
        line.alone().ifPresent(run -> {
            MeasuredData data = run.measured().orElseThrow();
            List<String> steps = Stream.concat(data.assumptions().stream(), data.cleaning().stream())
                    .toList();
            card.add(Html.note(run.summary()));
            if (!steps.isEmpty()) {
                card.add(Html.folded("Assumed and cleaned", Html.list(steps)));
            }
        });
        return card;
    }
}
