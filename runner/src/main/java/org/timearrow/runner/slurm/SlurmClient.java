package org.timearrow.runner.slurm;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.timearrow.api.InputException;

/** Slurm's commands. They are started directly, never through a shell. */
final class SlurmClient {
    private static final Pattern ARRAY_SIZE = Pattern.compile("MaxArraySize\\s*=\\s*(\\d{1,9})");
    private static final Pattern ARRAY_TASKS = Pattern.compile("max_array_tasks=(\\d{1,9})");
    private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?\\s*$");

    private record Answer(int exit, String text) {}

    /** A task, or several, that waits or runs. */
    record Queued(String state, String reason) {}

    private final Path folder;

    /** Takes the commands from the PATH. */
    @Inject
    SlurmClient() {
        this(Path.of(""));
    }

    SlurmClient(Path folder) {
        this.folder = folder;
    }

    /** The most tasks that one array may have. */
    int arrayLimit() throws IOException {
        Answer config = call(List.of("scontrol", "show", "config"));
        Matcher size = ARRAY_SIZE.matcher(config.text());
        if (!size.find()) {
            throw new IOException("Slurm does not answer: " + config.text().strip());
        }
        Matcher tasks = ARRAY_TASKS.matcher(config.text());
        int limit = Math.min(
                Integer.parseInt(size.group(1)), tasks.find() ? Integer.parseInt(tasks.group(1)) : Integer.MAX_VALUE);
        if (limit == 0) {
            throw new InputException("this cluster has job arrays switched off", "use --on local inside one job")
                    .at("--on slurm");
        }
        return limit;
    }

    /** Submits a script. */
    ArrayJob submit(List<String> options, Path script) throws IOException {
        Answer answer = call(Stream.of(List.of("sbatch", "--parsable"), options, List.of(script.toString()))
                .flatMap(List::stream)
                .toList());
        Matcher id = JOB_ID.matcher(answer.text());
        if (answer.exit() != 0 || !id.find()) {
            throw new InputException(
                            "Slurm refused the job (" + answer.text().strip().replace('\n', ' ') + ")",
                            "check --partition, --time, --memory, --threads and --tasks")
                    .at("--on slurm");
        }
        return new ArrayJob(id.group(1), Optional.ofNullable(id.group(2)));
    }

    /**
     * What is left of the job in the queue.
     *
     * @throws IOException with Slurm's words, if it does not answer
     */
    List<Queued> queue(ArrayJob job) throws IOException {
        Answer answer = call(job.query("squeue", "--noheader", "--format=%F|%T|%r"));
        if (answer.exit() != 0 && !answer.text().contains("Invalid job id")) {
            throw new IOException(answer.text().strip().replace('\n', ' '));
        }
        // For another cluster, squeue names it on a line of its own even without a header.
        return rows(answer, 3)
                .filter(row -> row[0].equals(job.id()))
                .map(row -> new Queued(row[1], row[2]))
                .toList();
    }

    /**
     * The states of each task and of its steps, such as TIMEOUT, as far as they are known. Without accounting, the
     * controller still remembers them for some minutes.
     */
    Map<Integer, Set<String>> states(ArrayJob job) throws IOException {
        Map<Integer, Set<String>> states = states(job, "sacct", "--noheader", "--parsable2", "--format=JobID,State");
        return states.isEmpty() ? states(job, "squeue", "--noheader", "--states=all", "--format=%i|%T") : states;
    }

    private Map<Integer, Set<String>> states(ArrayJob job, String... command) throws IOException {
        Map<Integer, Set<String>> states = new HashMap<>();
        try {
            // A state can go on, as in "CANCELLED by 1000".
            rows(call(job.query(command)), 2)
                    .forEach(row -> job.tasks(row[0])
                            .forEach(task -> states.computeIfAbsent(task, unused -> new HashSet<>())
                                    .add(row[1].replaceFirst("[ +].*", ""))));
        } catch (InputException notInstalled) {
            return Map.of();
        }
        return states;
    }

    /** Whether Slurm accepted the cancellation. */
    boolean cancel(ArrayJob job) throws IOException {
        return call(job.cancellation()).exit() == 0;
    }

    private static Stream<String[]> rows(Answer answer, int fields) {
        return answer.text()
                .lines()
                .map(line -> line.strip().split("\\s*\\|\\s*", fields))
                .filter(row -> row.length == fields);
    }

    private Answer call(List<String> command) throws IOException {
        List<String> located = new ArrayList<>(command);
        located.set(0, folder.resolve(command.get(0)).toString());
        ProcessBuilder builder = new ProcessBuilder(located).redirectErrorStream(true);
        // A user's defaults could hide the job's tasks.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new InputException(
                            "the Slurm command " + command.get(0) + " is not on the PATH",
                            "run this on the cluster's login node, or use --on local")
                    .at("--on slurm");
        }
        try (InputStream output = process.getInputStream()) {
            String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
            return new Answer(process.waitFor(), text);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for " + command.get(0));
        }
    }
}
