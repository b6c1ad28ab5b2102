package org.timearrow.runner.slurm;

import java.nio.file.Path;
import java.util.List;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.run.Execution;
import org.timearrow.runner.run.Progress;
import org.timearrow.runner.run.Run;
import org.timearrow.runner.run.Wiring;

/**
 * What to ask of the cluster.
 *
 * @param sbatchOptions such as "--partition=short"
 * @param maxTasks the most tasks in the array, if the cluster's own limit is not lower
 * @param threads the cores of each task
 * @param worker the command that computes part of a scenario, up to its arguments
 */
public record SlurmRequest(List<String> sbatchOptions, int maxTasks, int threads, List<String> worker) {
    /** A run that goes out as a job array. */
    public Run wire(Plan plan, Path out, Progress progress) {
        return Wiring.with(plan, out, progress, binder -> {
            binder.bind(SlurmRequest.class).toInstance(this);
            binder.bind(Execution.class).to(SlurmExecution.class);
        });
    }
}
