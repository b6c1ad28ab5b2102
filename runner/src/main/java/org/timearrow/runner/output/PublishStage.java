package org.timearrow.runner.output;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.timearrow.report.Report;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.export.DataTables;
import org.timearrow.runner.folder.AtomicFile;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.folder.OwnFiles;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Json;

/** The last stage: writes the files of a run. */
public final class PublishStage {
    private final Path out;
    private final Progress progress;

    @Inject
    PublishStage(Path out, Progress progress) {
        this.out = out;
        this.progress = progress;
    }

    /** Puts the files into the folder, which the caller holds. */
    public void publish(Outcome outcome, OutputFolder folder) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(OutputFolder.REPORT, Report.of(ReportInput.of(outcome)));
        files.put(OutputFolder.CSV, ResultsCsv.of(outcome));
        files.put(OutputFolder.JSON, Json.indented(ResultsJson.of(outcome)));
        publish(outcome.plan().scenario(), Map.of("", outcome), files, folder);
    }

    /** Puts the scenario there, then the tables of any measured data by its condition, then these files in their order. */
    public void publish(
            Scenario scenario, Map<String, Outcome> outcomes, Map<String, String> results, OutputFolder folder)
            throws IOException {
        Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
        Path saved = out.resolve(OutputFolder.SCENARIO);
        Optional<Path> source = scenario.file();
        // The user's own file, comments and all, is never replaced by its copy.
        if (source.isEmpty()
                || !Files.exists(saved)
                || !Files.exists(source.get())
                || !Files.isSameFile(source.get(), saved)) {
            files.put(OutputFolder.SCENARIO, text -> text.write(scenario.toYaml()));
        }
        DataTables.of(outcomes, scenario.get(Scenario.EXPORT), progress::notice).forEach((name, table) -> {
            if (OwnFiles.isForeign(out.resolve(name))) {
                progress.notice("No " + name + " is written, because " + out
                        + " has one of your own; choose another folder with --out.");
            } else {
                files.put(name, table);
            }
        });
        results.forEach((name, content) -> files.put(name, text -> text.write(content)));
        folder.publish(files)
                .ifPresent(kept -> progress.notice("The folder's earlier results are now in " + kept + "."));
    }
}
