package org.timearrow.runner.slurm;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.estimation.CellStore;
import org.timearrow.runner.estimation.Execution;
import org.timearrow.runner.estimation.LocalExecution;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.text.Wording;

/**
 * Computes jobs as one Slurm job array. Each task plans the same scenario, computes its batch of cells and leaves them in
 * the store, so the nodes must see the installation, the data and the output folder under the same paths.
 */
public final class SlurmExecution implements Execution {
    private static final long FIRST_POLL_MILLIS = 500;
    /** The controller serves everyone on the cluster, so a long run asks rarely. */
    private static final long LAST_POLL_MILLIS = 30_000;

    private static final int MAX_SILENT_POLLS = 20;

    private final Path out;
    private final CellStore store;
    private final Progress progress;
    private final SlurmRequest request;
    private final LocalExecution local;

    @Inject
    SlurmExecution(Path out, CellStore store, Progress progress, SlurmRequest request, LocalExecution local) {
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
        List<List<Job>> batches =
                batches(Execution.bySource(jobs), Math.min(request.maxTasks(), SlurmClient.arrayLimit()));
        Path folder = Files.createDirectories(out.resolve(OutputFolder.SLURM)
                .resolve(UUID.randomUUID().toString().substring(0, 8)));
        List<String> options = new ArrayList<>(List.of(
                "--job-name=timearrow",
                "--array=0-" + (batches.size() - 1),
                "--cpus-per-task=" + request.threads(),
                "--chdir=" + folder,
                "--output=task-%a.log"));
        options.addAll(request.sbatchOptions());
        String id = SlurmClient.submit(options, prepare(plan, folder, batches));
        progress.notice("Submitted Slurm job " + id + " with " + Figures.count(batches.size(), "task")
                + "; its logs are in " + folder + ".");
        Thread cancel = new Thread(() -> {
            try {
                SlurmClient.cancel(id);
            } catch (IOException e) {
                progress.notice("Could not cancel Slurm job " + id + ": " + Wording.cause(e));
            }
        });
        Runtime.getRuntime().addShutdownHook(cancel);
        await(id, jobs);
        Runtime.getRuntime().removeShutdownHook(cancel);
        List<String> lost = IntStream.range(0, batches.size())
                .filter(task -> !batches.get(task).stream().allMatch(store::has))
                .mapToObj(task -> id + "_" + task)
                .toList();
        if (!lost.isEmpty()) {
            progress.notice(
                    "Lost " + Figures.count(lost.size(), "Slurm task") + " (" + String.join(", ", lost)
                            + "): cancelled, out of time or memory, or failed; see the logs. Run the same command again to redo the missing cells.");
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

    private void await(String id, List<Job> jobs) throws IOException {
        List<Job> open = new ArrayList<>(jobs);
        int silent = 0;
        boolean active = true;
        for (long pause = FIRST_POLL_MILLIS; active; pause = Math.min(LAST_POLL_MILLIS, pause * 11 / 10)) {
            try {
                Thread.sleep(pause);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted while waiting for Slurm job " + id);
            }
            Optional<Boolean> answer = SlurmClient.isActive(id);
            silent = answer.isPresent() ? 0 : silent + 1;
            if (silent > MAX_SILENT_POLLS) {
                throw new IOException("Slurm stopped answering about job " + id);
            }
            active = answer.orElse(true);
            int before = open.size();
            open.removeIf(store::has);
            progress.advance((long) before - open.size());
        }
    }
}
