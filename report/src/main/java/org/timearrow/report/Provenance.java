package org.timearrow.report;

import java.util.ArrayList;
import java.util.List;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.ReportContent;
import org.timearrow.report.markup.Table;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** How the results came about. */
final class Provenance {
    private static final int MOST_FILES = 500;
    private static final int LONGEST_SCENARIO = 20_000;

    private Provenance() {}

    /** What was guessed in reading the files, and what was then taken out. */
    static List<Tag> preparation(MeasuredData data) {
        List<String> assumed = data.assumptions();
        List<String> cleaned = data.cleaning();
        return List.of(
                Tag.of("h3", "Assumed in reading"),
                assumed.isEmpty() ? Html.note("Nothing had to be assumed.") : Html.list(assumed),
                Tag.of("h3", "Cleaning"),
                cleaned.isEmpty() ? Html.note("Nothing was removed.") : Html.list(cleaned));
    }

    static List<Tag> of(ReportContent run) {
        Details provenance = new Details(run.provenance());
        List<Tag> content = new ArrayList<>();
        content.add(Tag.of(
                        "p",
                        "Made by timearrow " + text(provenance, "version") + " on Java " + text(provenance, "java")
                                + " with seed " + text(provenance, "seed") + ". To repeat it: ")
                .add(Tag.of("code", "timearrow run scenario.yaml")));
        content.add(Html.folded("Scenario", Tag.of("pre", Typography.shortened(run.scenario(), LONGEST_SCENARIO))));
        List<Details> plugins = provenance.get("plugins").items();
        content.add(Html.folded(
                Figures.count(plugins.size(), "plug-in"),
                new Table<>(plugins)
                        .name("Kind", plugin -> text(plugin, "kind"))
                        .name("Name", plugin -> text(plugin, "id"))
                        .name("Source", plugin -> text(plugin, "source"))
                        .name("Version", plugin -> text(plugin, "version"))
                        .name("SHA-256", plugin -> text(plugin, "sha256"))
                        .toTag()));
        List<Details> inputs = provenance.get("inputs").items();
        if (!inputs.isEmpty()) {
            content.add(Html.folded(
                    Figures.count(inputs.size(), "input file"),
                    new Table<>(inputs.subList(0, Math.min(inputs.size(), MOST_FILES)))
                            .prose("Path", input -> text(input, "path"))
                            .name("SHA-256", input -> text(input, "sha256"))
                            .toTag(),
                    Html.note(inputs.size() > MOST_FILES ? Html.rest(inputs.size() - MOST_FILES, "file") : "")));
        }
        return content;
    }

    private static String text(Details entry, String name) {
        return entry.get(name).value().toString();
    }
}
