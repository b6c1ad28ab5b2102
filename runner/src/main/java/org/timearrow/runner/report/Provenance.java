package org.timearrow.runner.report;

import java.util.ArrayList;
import java.util.List;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.output.OutputFolder;
import org.timearrow.runner.report.markup.Table;
import org.timearrow.runner.report.markup.Tag;
import org.timearrow.runner.report.markup.Typography;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.text.Wording;

/** How the results came about. */
final class Provenance {
    private static final int MOST_FILES = 500;
    private static final int LONGEST_SCENARIO = 20_000;

    private Provenance() {}

    /** What was guessed in reading the files, and what was then taken out. */
    static List<Tag> preparation(Measurement measurement) {
        List<String> assumed = measurement.data().assumptions();
        List<String> cleaned = measurement.cleaned().notes();
        return List.of(
                Tag.of("h3", "Assumed in reading"),
                assumed.isEmpty() ? Html.note("Nothing had to be assumed.") : Html.list(assumed),
                Tag.of("h3", "Cleaning"),
                cleaned.isEmpty() ? Html.note("Nothing was removed.") : Html.list(cleaned));
    }

    static List<Tag> of(Outcome outcome) {
        Details provenance = new Details(outcome.provenance());
        List<Tag> content = new ArrayList<>();
        content.add(Tag.of(
                        "p",
                        "Made by timearrow " + text(provenance, "version") + " on Java " + text(provenance, "java")
                                + " with seed " + text(provenance, "seed") + ". To repeat it: ")
                .add(Tag.of("code", "timearrow run " + OutputFolder.SCENARIO)));
        content.add(Html.folded(
                "Scenario",
                Tag.of("pre", Typography.shortened(outcome.plan().scenario().toYaml(), LONGEST_SCENARIO))));
        List<Details> plugins = provenance.get("plugins").items();
        content.add(Html.folded(
                Wording.count(plugins.size(), "plug-in"),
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
                    Wording.count(inputs.size(), "input file"),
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
