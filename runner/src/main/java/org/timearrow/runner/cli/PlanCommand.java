package org.timearrow.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.timearrow.runner.power.PlanSource;
import org.timearrow.runner.run.Wiring;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.slurm.SlurmRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plan",
        description = "Find the chance of detection against the number of traces and the frame time.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class PlanCommand extends Subcommand {
    @Parameters(
            paramLabel = "RESULTS_FOLDER|SCENARIO",
            description = "An earlier run, whose fitted model is simulated, or a scenario with a model.")
    private Path source;

    @Option(
            names = "--traces",
            paramLabel = "N,...",
            description = "Numbers of traces to try (default: the source's; without --dt, half to 4 times that).")
    private @Nullable String traces;

    @Option(
            names = "--dt",
            paramLabel = "SECONDS,...",
            description = "Frame times to try (default: the source's; without --traces, also half and twice that).")
    private @Nullable String intervals;

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "Simulated experiments for each combination (default: 20).")
    private @Nullable String replicates;

    @Option(
            names = "--affinity",
            paramLabel = "KBT",
            description = "Drive the fitted cycle by this much in each turn, in place of what was fitted.")
    private @Nullable String affinity;

    @Option(
            names = "--condition",
            paramLabel = "NAME",
            description = "In the results of compare, the condition whose model to take.")
    private @Nullable String condition;

    @Option(
            names = "--response",
            paramLabel = "SECONDS",
            description = "The instrument's response; 0 if it is ideal (default: the source's, or estimated).")
    private @Nullable String response;

    @Option(names = "--alpha", paramLabel = "P", description = "The level of the verdict (default: the source's).")
    private @Nullable String alpha;

    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Override
    public Integer call() throws IOException {
        Optional<SlurmRequest> slurm = cluster.request(options.threads(1), pluginFolders());
        PlanSource from = new PlanSource(source);
        Scenario scenario = from.scenario(keys(), this::notice);
        Optional<Path> earlier = from.earlier();
        String stem =
                earlier.isPresent() ? String.valueOf(earlier.get().toRealPath().getFileName()) : scenario.stem();
        Path out = options.out(stem + "-plan");
        from.requireApart(out);
        return finish(options.seeded(scenario), slurm.map(Wiring::slurm).orElseGet(options::local), out);
    }

    private Node.Table keys() {
        Node.Table keys = Node.Table.empty("command line");
        keys = traces == null ? keys : keys.with("traces", Node.Items.commaSeparated(traces, "--traces"));
        keys = intervals == null ? keys : keys.with("dt", Node.Items.commaSeparated(intervals, "--dt"));
        keys = replicates == null ? keys : keys.with("replicates", new Node.Scalar(replicates, "--replicates"));
        keys = response == null ? keys : keys.with("response", new Node.Scalar(response, "--response"));
        keys = affinity == null ? keys : keys.with("affinity", new Node.Scalar(affinity, "--affinity"));
        keys = condition == null ? keys : keys.with("condition", new Node.Scalar(condition, "--condition"));
        keys = alpha == null ? keys : keys.with("alpha", new Node.Scalar(alpha, "--alpha"));
        return keys;
    }
}
