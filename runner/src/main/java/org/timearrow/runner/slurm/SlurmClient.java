package org.timearrow.runner.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.timearrow.api.InputException;

/** Slurm's commands. They are started directly, never through a shell. */
final class SlurmClient {
    private static final Pattern ARRAY_SIZE = Pattern.compile("MaxArraySize\\s*=\\s*(\\d{1,9})");
    private static final Pattern ARRAY_TASKS = Pattern.compile("max_array_tasks=(\\d{1,9})");
    private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");

    private record Answer(int exit, String text) {}

    private SlurmClient() {}

    /** The most tasks that one array may have. */
    static int arrayLimit() throws IOException {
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

    /** Submits a script and returns the id of the job. */
    static String submit(List<String> options, Path script) throws IOException {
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
        return id.group(1);
    }

    /** Whether any task of the job waits or runs; empty if Slurm does not answer. */
    static Optional<Boolean> isActive(String job) throws IOException {
        Answer answer = call(List.of("squeue", "--noheader", "--format=%F", "--jobs=" + job));
        if (answer.exit() == 0) {
            return Optional.of(
                    answer.text().lines().anyMatch(line -> line.strip().equals(job)));
        }
        return answer.text().contains("Invalid job id") ? Optional.of(false) : Optional.empty();
    }

    static void cancel(String job) throws IOException {
        call(List.of("scancel", job));
    }

    private static Answer call(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // A user's squeue defaults could hide the job's tasks.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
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
