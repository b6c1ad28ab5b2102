package org.timearrow.runner.run;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.runner.output.OutputFolder;
import org.timearrow.runner.output.ResultsCsv;
import org.timearrow.runner.output.ResultsJson;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.report.Report;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.text.Json;
import org.timearrow.runner.text.Wording;

/** Takes a plan to its results: computes what the output folder does not hold yet, then writes the files. */
public final class Run {
    private final Plan plan;
    private final Path out;
    private final CellStore store;
    private final Execution execution;
    private final Progress progress;

    @Inject
    Run(Plan plan, Path out, CellStore store, Execution execution, Progress progress) {
        this.plan = plan;
        this.out = out;
        this.store = store;
        this.execution = execution;
        this.progress = progress;
    }

    public Outcome run() throws IOException {
        plan.measurement().ifPresent(measurement -> measurement.notices().forEach(progress::notice));
        try (OutputFolder folder = OutputFolder.open(out, progress::notice)) {
            Map<String, Finished> finished = compute();
            Outcome outcome = Outcome.of(
                    plan,
                    plan.slots().stream()
                            .map(slot -> {
                                Finished result = Objects.requireNonNull(
                                        finished.get(slot.job().key()));
                                return new Row(slot, result.estimate(), result.seconds());
                            })
                            .toList());
            folder.publish(files(outcome))
                    .ifPresent(kept -> progress.notice("The folder's earlier results are now in " + kept + "."));
            return outcome;
        }
    }

    /** Computes those of the plan's jobs that have these keys, for another process to collect. */
    public void work(Set<String> keys) throws IOException {
        List<Job> jobs =
                plan.jobs().stream().filter(job -> keys.contains(job.key())).toList();
        if (jobs.size() < keys.size()) {
            throw new IOException("the data, the plug-ins or timearrow itself changed after this task was submitted");
        }
        execution.execute(jobs.stream().filter(job -> !store.has(job)).toList());
    }

    private Map<String, Finished> compute() throws IOException {
        Map<String, Finished> finished = new HashMap<>();
        List<Job> open = new ArrayList<>();
        for (Job job : plan.jobs()) {
            Optional<Finished> stored = store.load(job).filter(result -> !result.failed());
            if (stored.isPresent()) {
                finished.put(job.key(), stored.get());
            } else {
                store.forget(job);
                open.add(job);
            }
        }
        int total = finished.size() + open.size();
        if (!finished.isEmpty()) {
            progress.notice("Reusing " + finished.size() + " of " + Wording.count(total, "estimate")
                    + " from an earlier run in " + out + ".");
        }
        if (!open.isEmpty()) {
            progress.start(finished.size(), total);
            try {
                execution.execute(open);
            } finally {
                progress.stop();
            }
        }
        Finished lost = new Finished(Estimate.failed("Its task was lost; run the same command again to redo it."), 0);
        open.forEach(job -> finished.put(job.key(), store.load(job).orElse(lost)));
        return finished;
    }

    private Map<String, String> files(Outcome outcome) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        Path saved = out.resolve(OutputFolder.SCENARIO);
        Optional<Path> source = plan.scenario().file();
        // The user's own file, comments and all, is never replaced by its copy.
        if (source.isEmpty()
                || !Files.exists(saved)
                || !Files.exists(source.get())
                || !Files.isSameFile(source.get(), saved)) {
            files.put(OutputFolder.SCENARIO, plan.scenario().toYaml());
        }
        files.put(OutputFolder.REPORT, Report.of(outcome));
        files.put(OutputFolder.CSV, ResultsCsv.of(outcome));
        files.put(OutputFolder.JSON, Json.indented(ResultsJson.of(outcome)));
        return files;
    }
}
