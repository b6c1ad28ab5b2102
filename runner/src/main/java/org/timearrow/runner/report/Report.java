package org.timearrow.runner.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.report.markup.Tag;
import org.timearrow.runner.report.markup.Typography;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.scenario.Scenario;

/** The content of report.html: one page without scripts or outside files, the same for the same results. */
public final class Report {
    /** Should markup ever slip through, the browser still runs and fetches nothing. */
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private Report() {}

    public static String of(Outcome outcome) {
        List<Section> sections = sections(outcome).stream()
                .filter(section -> !section.content().isEmpty())
                .toList();
        String name = Typography.shortened(outcome.plan().scenario().name(), 200);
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
        String summary = outcome.plan()
                .measurement()
                .map(measurement -> measurement.data().summary())
                .orElseGet(() -> "Simulation: " + outcome.plan().summary() + ".");
        Tag header = Tag.of("header")
                .add(
                        Tag.of("p", "timearrow").styled("brand"),
                        Tag.of("h1", name),
                        Html.note(summary),
                        Tag.of("nav").add(sections.stream().map(Section::link).toList()));
        Tag main = Tag.of("main").add(sections.stream().map(Section::toTag).toList());
        return "<!doctype html>\n"
                + Tag.of("html").set("lang", "en").add(head, Tag.of("body").add(header, main)) + "\n";
    }

    private static List<Section> sections(Outcome outcome) {
        List<Summary> summaries = Summary.all(outcome);
        Warnings warnings = new Warnings(outcome.rows());
        double alpha = outcome.plan().scenario().get(Scenario.ALPHA);
        // What an estimator found is drawn only where there are few enough results to look at each.
        List<Row> examined = summaries.stream()
                .filter(summary -> summary.first().replicate() == 0
                        && summary.first().cell().equals(outcome.rows().get(0).cell()))
                .map(Summary::first)
                .filter(row ->
                        outcome.verdict().isPresent() || outcome.cellKeys().isEmpty())
                .toList();
        List<Section> sections = new ArrayList<>();
        Optional<Measurement> measured = outcome.plan().measurement();
        measured.ifPresent(data -> sections.addAll(List.of(
                Section.of("Verdict", () -> VerdictCard.of(outcome.verdict().orElseThrow(), data, alpha)),
                Section.of("Traces", () -> TraceCharts.of(data.recording())),
                Section.of("Signal", () -> Histograms.of(data.recording(), examined)))));
        Section estimates = Section.of("Estimates", () -> EstimateCharts.of(summaries));
        sections.add(Section.of("Leaderboard", () -> Leaderboard.of(outcome.leaderboard(), alpha)));
        if (measured.isEmpty()) {
            sections.add(estimates);
        }
        sections.add(Section.of("Order and stride", () -> ScanCharts.of(examined)));
        sections.add(Section.of("Network", () -> NetworkCharts.of(examined, alpha)));
        if (measured.isPresent()) {
            sections.add(estimates);
        }
        sections.add(Section.of("Results", () -> ResultsTable.of(summaries, warnings, examined)));
        measured.ifPresent(data -> sections.add(Section.of("Assumed and cleaned", () -> Provenance.preparation(data))));
        sections.add(Section.of("Warnings", warnings::content));
        measured.ifPresent(data -> sections.add(Section.of(
                "Controls", () -> Controls.of(data.recording().layout().kind()))));
        sections.add(Section.of("Provenance", () -> Provenance.of(outcome)));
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
