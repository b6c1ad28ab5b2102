package org.timearrow.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.timearrow.report.comparison.ComparisonSections;
import org.timearrow.report.content.ComparisonContent;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.PlanContent;
import org.timearrow.report.content.ReportContent;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.estimates.EstimateCharts;
import org.timearrow.report.estimates.LeaderboardTable;
import org.timearrow.report.estimates.ResultsTable;
import org.timearrow.report.estimates.Summary;
import org.timearrow.report.estimates.Warnings;
import org.timearrow.report.fit.NetworkCharts;
import org.timearrow.report.fit.ScanCharts;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;
import org.timearrow.report.page.Section;
import org.timearrow.report.power.PlanSections;

/** The content of report.html: one page without scripts or outside files, the same for the same results. */
public final class Report {
    /** Should markup ever slip through, the browser still runs and fetches nothing. */
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private Report() {}

    public static String of(ReportContent run) {
        return page(run, sections(run));
    }

    /** The page of several conditions. */
    public static String of(ComparisonContent conditions) {
        List<Section> sections = new ArrayList<>(ComparisonSections.of(conditions));
        sections.add(Section.of("Pictures", () -> ConditionPictures.of(conditions)));
        return page(conditions.whole(), withProvenance(sections, conditions.whole()));
    }

    /** The page of a planned experiment. */
    public static String of(PlanContent plan) {
        return page(plan.whole(), withProvenance(PlanSections.of(plan), plan.whole()));
    }

    private static List<Section> withProvenance(List<Section> sections, ReportContent run) {
        return Stream.concat(sections.stream(), Stream.of(Section.of("Provenance", () -> Provenance.of(run))))
                .toList();
    }

    private static String page(ReportContent run, List<Section> all) {
        List<Section> sections =
                all.stream().filter(section -> !section.content().isEmpty()).toList();
        String name = Typography.shortened(run.name(), 200);
        Tag head = Tag.of("head")
                .add(
                        Tag.of("meta").set("charset", "utf-8"),
                        Tag.of("meta")
                                .set("http-equiv", "Content-Security-Policy")
                                .set("content", POLICY),
                        Tag.of("meta").set("name", "viewport").set("content", "width=device-width, initial-scale=1"),
                        Tag.of("link").set("rel", "icon").set("href", "data:,"),
                        Tag.of("title", name + " · timearrow"),
                        Tag.of("style", styleSheet()));
        Tag header = Tag.of("header")
                .add(
                        Tag.of("p", "timearrow").styled("brand"),
                        Tag.of("h1", name),
                        Html.note(run.summary()),
                        Tag.of("nav").add(sections.stream().map(Section::link).toList()));
        Tag main = Tag.of("main").add(sections.stream().map(Section::toTag).toList());
        return "<!doctype html>\n"
                + Tag.of("html").set("lang", "en").add(head, Tag.of("body").add(header, main)) + "\n";
    }

    private static List<Section> sections(ReportContent run) {
        List<Summary> summaries = Summary.all(run);
        Warnings warnings = new Warnings(run.rows());
        double alpha = run.alpha();
        // What an estimator found is drawn only where there are few enough results to look at each.
        List<ResultRow> examined = summaries.stream()
                .filter(summary -> summary.first().replicate() == 0
                        && summary.first().cell().equals(run.rows().get(0).cell()))
                .map(Summary::first)
                .filter(row ->
                        run.measured().isPresent() || row.cell().entries().isEmpty())
                .toList();
        List<Section> sections = new ArrayList<>();
        Optional<MeasuredSections> measured = run.measured().map(data -> new MeasuredSections(run, examined));
        measured.ifPresent(own -> sections.addAll(List.of(own.verdict(), own.evidence())));
        sections.add(Section.of("Leaderboard", () -> LeaderboardTable.of(run.leaderboard(), alpha)));
        sections.add(Section.of("Estimates", () -> EstimateCharts.of(summaries)));
        measured.ifPresent(own -> sections.add(own.molecules()));
        sections.add(Section.of(
                "Network",
                () -> NetworkCharts.of(
                        examined,
                        alpha,
                        run.measured().map(MeasuredData::temperature).orElse(OptionalDouble.empty()),
                        measured.map(MeasuredSections::misfits).orElse(List.of()))));
        measured.ifPresent(own -> sections.addAll(own.pictures()));
        run.measured()
                .ifPresent(data -> sections.add(Section.of("Assumed and cleaned", () -> Provenance.preparation(data))));
        sections.add(Section.of("Results", () -> ResultsTable.of(summaries, warnings, examined)));
        sections.add(Section.of("Order and stride", () -> ScanCharts.of(examined)));
        sections.add(Section.of("Warnings", warnings::content));
        measured.ifPresent(own -> sections.add(own.controls()));
        sections.add(Section.of("Provenance", () -> Provenance.of(run)));
        measured.ifPresent(own -> sections.add(own.methods()));
        return sections;
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
