package org.timearrow.runner.estimation;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Slot;
import org.timearrow.runner.result.Row;

/** The third stage: computes those jobs that the output folder does not hold yet, and takes the others from it. */
public final class EstimateStage {
    private final Path out;
    private final CellStore store;
    private final Execution execution;
    private final Progress progress;

    @Inject
    EstimateStage(Path out, CellStore store, Execution execution, Progress progress) {
        this.out = out;
        this.store = store;
        this.execution = execution;
        this.progress = progress;
    }

    /** A row for each slot. These are the plan's own, or further ones that a later stage needs. */
    public List<Row> estimate(Plan plan, List<Slot> slots) throws IOException {
        Map<String, Finished> finished = compute(plan, Slot.jobs(slots));
        return slots.stream()
                .map(slot -> {
                    Finished result =
                            Objects.requireNonNull(finished.get(slot.job().key()));
                    return new Row(slot, result.estimate(), result.seconds());
                })
                .toList();
    }

    /** Computes those of the plan's jobs that have these keys, for another process to collect. */
    public void work(Plan plan, Set<String> keys) throws IOException {
        List<Job> jobs =
                plan.jobs().stream().filter(job -> keys.contains(job.key())).toList();
        if (jobs.size() < keys.size()) {
            throw new IOException("the data, the plug-ins or timearrow itself changed after this task was submitted");
        }
        execution.execute(plan, jobs.stream().filter(job -> !store.has(job)).toList());
    }

    private Map<String, Finished> compute(Plan plan, List<Job> jobs) throws IOException {
        Map<String, Finished> finished = new HashMap<>();
        List<Job> open = new ArrayList<>();
        for (Job job : jobs) {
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
            progress.notice("Reusing " + finished.size() + " of " + Figures.count(total, "estimate")
                    + " from an earlier run in " + out + ".");
        }
        if (!open.isEmpty()) {
            progress.start(finished.size(), total);
            try {
                execution.execute(plan, open);
            } finally {
                progress.stop();
            }
        }
        Finished lost = new Finished(Estimate.failed("Its task was lost; run the same command again to redo it."), 0);
        open.forEach(job -> finished.put(job.key(), store.load(job).orElse(lost)));
        return finished;
    }
}
