package org.timearrow.runner.slurm;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.estimation.CellStore;
import org.timearrow.runner.estimation.Execution;
import org.timearrow.runner.estimation.LocalExecution;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.plan.Plan;

/**
 * Computes jobs as one Slurm job array. Each task plans the same scenario, computes its batch of cells and leaves them in
 * the store, so the nodes must see the installation, the data and the output folder under the same paths.
 */
public final class SlurmExecution implements Execution {
    private final SlurmClient client;
    private final Path out;
    private final CellStore store;
    private final Progress progress;
    private final SlurmRequest request;
    private final LocalExecution local;

    @Inject
    SlurmExecution(
            Path out,
            CellStore store,
            Progress progress,
            SlurmRequest request,
            LocalExecution local,
            SlurmClient client) {
        this.client = client;
        this.out = out.toAbsolutePath();
        this.store = store;
        this.progress = progress;
        this.request = request;
        this.local = local;
    }

    @Override
    public void execute(Plan plan, List<Job> jobs) throws IOException {
        Set<String> planned = plan.jobs().stream().map(Job::key).collect(Collectors.toSet());
        List<Job> remote =
                jobs.stream().filter(job -> planned.contains(job.key())).toList();
        if (!remote.isEmpty()) {
            submit(plan, remote);
        }
        // A task finds its jobs by planning the scenario, so it cannot know those that a later stage added.
        local.execute(
                plan, jobs.stream().filter(job -> !planned.contains(job.key())).toList());
    }

    private void submit(Plan plan, List<Job> jobs) throws IOException {
        List<List<Job>> batches = batches(Execution.bySource(jobs), Math.min(request.maxTasks(), client.arrayLimit()));
        Path folder = Files.createDirectories(out.resolve(OutputFolder.SLURM)
                .resolve(UUID.randomUUID().toString().substring(0, 8)));
        List<String> options = new ArrayList<>(List.of(
                "--job-name=timearrow",
                "--array=0-" + (batches.size() - 1),
                "--cpus-per-task=" + request.threads(),
                "--chdir=" + folder,
                "--output=task-%a.log"));
        options.addAll(request.sbatchOptions());
        ArrayJob job = client.submit(options, prepare(plan, folder, batches));
        Thread cancel = new Thread(() -> cancel(job));
        Runtime.getRuntime().addShutdownHook(cancel);
        progress.notice("Submitted " + job + " with " + Figures.count(batches.size(), "task") + "; its logs are in "
                + folder + ".");
        List<List<Job>> open = batches.stream().<List<Job>>map(ArrayList::new).toList();
        try {
            new ArrayWatch(client, job, progress::notice, Thread::sleep).follow(() -> unfinished(open), folder);
        } catch (InterruptedIOException e) {
            cancel(job);
            throw e;
        } finally {
            withdraw(cancel);
        }
    }

    /** Strikes off the jobs that are stored by now, and returns the tasks that have some left. */
    private List<Integer> unfinished(List<List<Job>> open) {
        for (List<Job> batch : open) {
            int before = batch.size();
            batch.removeIf(store::has);
            progress.advance((long) before - batch.size());
        }
        return IntStream.range(0, open.size())
                .filter(task -> !open.get(task).isEmpty())
                .boxed()
                .toList();
    }

    private void cancel(ArrayJob job) {
        boolean cancelled;
        try {
            cancelled = client.cancel(job);
        } catch (IOException | InputException e) {
            cancelled = false;
        }
        progress.notice(
                cancelled
                        ? "Cancelled " + job + "."
                        : "Could not cancel " + job + ", so it may still be running; try '"
                                + String.join(" ", job.cancellation()) + "'.");
    }

    private static void withdraw(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already cancelling the job.
        }
    }

    /** Deals the sources out in turn. They come longest first, so the batches end up alike. */
    private static List<List<Job>> batches(List<List<Job>> sources, int limit) {
        List<List<Job>> batches = Stream.<List<Job>>generate(ArrayList::new)
                .limit(Math.min(limit, sources.size()))
                .toList();
        for (int i = 0; i < sources.size(); i++) {
            batches.get(i % batches.size()).addAll(sources.get(i));
        }
        return batches;
    }

    private Path prepare(Plan plan, Path folder, List<List<Job>> batches) throws IOException {
        Path scenario = Files.writeString(
                folder.resolve(OutputFolder.SCENARIO), plan.scenario().toYaml());
        for (int task = 0; task < batches.size(); task++) {
            Files.write(
                    folder.resolve("task-" + task + ".keys"),
                    batches.get(task).stream().map(Job::key).toList());
        }
        String command = Stream.concat(
                        request.worker().stream(),
                        Stream.of(
                                scenario.toString(),
                                "--out",
                                out.toString(),
                                "--threads",
                                Integer.toString(request.threads()),
                                "--keys"))
                .map(SlurmExecution::quoted)
                .collect(Collectors.joining(" "));
        return Files.writeString(
                folder.resolve("task.sh"),
                "#!/bin/sh\ncd " + quoted(Path.of("").toAbsolutePath().toString()) + " || exit 1\nexec " + command + " "
                        + quoted(folder.resolve("task-").toString()) + "\"$SLURM_ARRAY_TASK_ID\".keys\n");
    }

    /** Inside single quotes the shell interprets nothing. */
    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
