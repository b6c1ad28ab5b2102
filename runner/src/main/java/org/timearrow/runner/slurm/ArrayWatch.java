package org.timearrow.runner.slurm;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.timearrow.api.InputException;
import org.timearrow.numerics.text.Figures;

/** Follows one job array to its end, and tells the user why tasks wait and why any were lost. */
final class ArrayWatch {
    private static final long FIRST_POLL_MILLIS = 500;
    /** The controller serves everyone on the cluster, so a long run asks rarely. */
    private static final long LAST_POLL_MILLIS = 30_000;

    private static final int MAX_SILENT_POLLS = 20;

    /** NFS by default remembers for up to a minute that a file was not there. */
    private static final int FILE_SYSTEM_SECONDS = 60;

    private static final int TASKS_NAMED = 10;

    /** How time passes between two looks. */
    @FunctionalInterface
    interface Pause {
        void sleep(long millis) throws InterruptedException;
    }

    private final SlurmClient client;
    private final ArrayJob job;
    private final Consumer<String> notices;
    private final Pause pause;
    private final Set<String> reasonsTold = new HashSet<>();

    ArrayWatch(SlurmClient client, ArrayJob job, Consumer<String> notices, Pause pause) {
        this.client = client;
        this.job = job;
        this.notices = notices;
        this.pause = pause;
    }

    /**
     * Returns once the array has ended and its results have had time to show.
     *
     * @param unfinished looks which tasks have not stored all their results
     * @throws IOException if Slurm stops answering; the tasks are then left to run
     */
    void follow(Supplier<List<Integer>> unfinished, Path logs) throws IOException {
        awaitEnd(unfinished);
        Map<Ending, List<Integer>> lost = endings(unfinished.get(), logs);
        List<Integer> awaited = lost.entrySet().stream()
                .filter(entry -> entry.getKey().mayHaveFinished())
                .flatMap(entry -> entry.getValue().stream())
                .toList();
        if (!awaited.isEmpty()) {
            notices.accept(job + " has ended; waiting up to a minute for the file system to show its results.");
            for (int waited = 0;
                    waited <= FILE_SYSTEM_SECONDS && !Collections.disjoint(awaited, unfinished.get());
                    waited++) {
                sleep(1000);
            }
            lost = endings(unfinished.get(), logs);
        }
        lost.forEach((ending, tasks) -> notices.accept("Lost " + Figures.count(tasks.size(), "Slurm task") + " ("
                + named(tasks) + "): " + ending.words() + ". Run the command again to redo the missing cells."));
    }

    private void awaitEnd(Supplier<List<Integer>> unfinished) throws IOException {
        int silent = 0;
        for (long millis = FIRST_POLL_MILLIS; ; millis = Math.min(LAST_POLL_MILLIS, millis * 11 / 10)) {
            sleep(millis);
            boolean finished = unfinished.get().isEmpty();
            try {
                List<SlurmClient.Queued> queue = client.queue(job);
                if (queue.isEmpty()) {
                    return;
                }
                queue.forEach(this::explain);
                silent = 0;
            } catch (InterruptedIOException e) {
                throw e;
            } catch (IOException | InputException e) {
                if (finished) {
                    return;
                }
                if (++silent > MAX_SILENT_POLLS) {
                    requireEnded(String.valueOf(e.getMessage()));
                    return;
                }
            }
        }
    }

    /** The accounting has a server of its own, which may answer when the controller does not. */
    private void requireEnded(String fault) throws IOException {
        Collection<Set<String>> states = client.states(job).values();
        long active = states.stream()
                .filter(task -> !task.stream().allMatch(Ending::isFinal))
                .count();
        if (states.isEmpty() || active > 0) {
            throw new IOException(
                    "squeue stopped answering about " + job + " (" + fault + "). The job was not cancelled, and "
                            + (states.isEmpty()
                                    ? "may still be running"
                                    : "is still running: sacct shows " + Figures.count(active, "unfinished task"))
                            + ". Once '" + String.join(" ", job.query("squeue"))
                            + "' no longer lists it, run the same command again to collect its results; '"
                            + String.join(" ", job.cancellation()) + "' stops it");
        }
    }

    private void explain(SlurmClient.Queued tasks) {
        String reason = tasks.reason();
        if (tasks.state().equals("PENDING") && !reason.equals("None") && reasonsTold.add(reason)) {
            notices.accept("Tasks of " + job + " are waiting: " + reason + meaning(reason) + ".");
        }
    }

    private static String meaning(String reason) {
        return switch (reason) {
            case "Priority" -> " (other jobs come first)";
            case "Resources" -> " (no node has room yet)";
            case "PartitionTimeLimit" ->
                " (they cannot start: press Ctrl-C and lower --time, or choose another --partition)";
            case "PartitionDown", "PartitionInactive" -> " (the partition starts no jobs at present)";
            case "JobHeldAdmin", "JobHeldUser" -> " (they are on hold until 'scontrol release')";
            default -> reason.startsWith("QOS") || reason.startsWith("Assoc") ? " (a limit of your account)" : "";
        };
    }

    private Map<Ending, List<Integer>> endings(List<Integer> tasks, Path logs) throws IOException {
        Map<Integer, Set<String>> states = tasks.isEmpty() ? Map.of() : client.states(job);
        Map<Ending, List<Integer>> endings = new EnumMap<>(Ending.class);
        for (int task : tasks) {
            Ending ending = Ending.of(states.getOrDefault(task, Set.of()), logs.resolve("task-" + task + ".log"));
            endings.computeIfAbsent(ending, unused -> new ArrayList<>()).add(task);
        }
        return endings;
    }

    private String named(List<Integer> tasks) {
        return tasks.stream()
                        .limit(TASKS_NAMED)
                        .map(task -> job.id() + "_" + task)
                        .collect(Collectors.joining(", "))
                + (tasks.size() > TASKS_NAMED ? " and others" : "");
    }

    private void sleep(long millis) throws InterruptedIOException {
        try {
            pause.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for " + job);
        }
    }
}
