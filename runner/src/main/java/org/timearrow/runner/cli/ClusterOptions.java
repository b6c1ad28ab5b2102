package org.timearrow.runner.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.slurm.SlurmRequest;
import picocli.CommandLine.Option;

/** Where a run is computed. */
final class ClusterOptions {
    /** Below the number of jobs that clusters commonly let one user queue. */
    private static final int DEFAULT_TASKS = 500;

    private static final Parameter<String> ON = Parameter.choice("on", "", "local", "slurm");
    private static final Parameter<Integer> TASKS =
            Parameter.integer("tasks", "").atLeast(1);

    @Option(
            names = "--on",
            paramLabel = "local|slurm",
            description = "Compute on this machine (default) or as a Slurm job array.")
    private String on = "local";

    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm partition.")
    private @Nullable String partition;

    @Option(names = "--time", paramLabel = "LIMIT", description = "Slurm time limit of each task, such as 2:00:00.")
    private @Nullable String time;

    @Option(
            names = {"--memory", "--mem"},
            paramLabel = "SIZE",
            description = "Slurm memory of each task, such as 4G.")
    private @Nullable String memory;

    @Option(
            names = "--tasks",
            paramLabel = "N",
            description =
                    "Most tasks in the array; further cells share tasks (default: 500, or the cluster's limit if lower).")
    private @Nullable String tasks;

    /** What to ask of Slurm, unless the run is local. */
    Optional<SlurmRequest> request(int threads, List<Path> plugins) {
        List<String> options = new ArrayList<>();
        Optional.ofNullable(partition).ifPresent(value -> options.add("--partition=" + value));
        Optional.ofNullable(time).ifPresent(value -> options.add("--time=" + value));
        Optional.ofNullable(memory).ifPresent(value -> options.add("--mem=" + value));
        if (new Node.Scalar(on, "--on").as(ON).equals("local")) {
            if (!options.isEmpty() || tasks != null) {
                throw new InputException(
                        "--partition, --time, --memory and --tasks are for a cluster",
                        "add --on slurm, or leave them out");
            }
            return Optional.empty();
        }
        return Optional.of(new SlurmRequest(
                options,
                tasks == null ? DEFAULT_TASKS : new Node.Scalar(tasks, "--tasks").as(TASKS),
                threads,
                worker(plugins)));
    }

    /** This same Java, with its options and the same plug-ins, running the work command. */
    private static List<String> worker(List<Path> plugins) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (Main.class.getModule().isNamed()) {
            command.addAll(List.of("--module", Main.class.getModule().getName() + "/" + Main.class.getName()));
        } else {
            command.addAll(List.of("--class-path", System.getProperty("java.class.path"), Main.class.getName()));
        }
        command.add("work");
        plugins.forEach(folder -> command.add("--plugins=" + folder.toAbsolutePath()));
        return command;
    }
}
