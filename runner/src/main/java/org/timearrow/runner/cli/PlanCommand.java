package org.timearrow.runner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.InputException;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.power.Pilot;
import org.timearrow.runner.power.PlanKeys;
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
        Path folder = source.endsWith(OutputFolder.JSON) ? source.resolveSibling(".") : source;
        boolean earlier = Files.isDirectory(folder);
        Optional<Node> chosen = value("condition", condition);
        Optional<Node> driving = value("affinity", affinity);
        Scenario model = earlier
                ? Pilot.scenario(folder, chosen, driving, this::notice)
                : Pilot.withoutFit(Scenario.read(source, this::notice), chosen, driving);
        Scenario scenario = PlanKeys.added(
                value("alpha", alpha).map(level -> model.with("alpha", level)).orElse(model), keys());
        String stem = earlier ? String.valueOf(folder.toRealPath().getFileName()) : scenario.stem();
        Path out = options.out(stem + "-plan");
        if (earlier && Files.exists(out) && Files.isSameFile(out, folder)) {
            throw new InputException("the plan would replace the results that it is made from", "choose another --out")
                    .in(out);
        }
        return finish(options.seeded(scenario), slurm.map(Wiring::slurm).orElseGet(options::local), out);
    }

    private static Optional<Node> value(String name, @Nullable String text) {
        return Optional.ofNullable(text).map(given -> new Node.Scalar(given, "--" + name));
    }

    private List<Node.Entry> keys() {
        Node.Table keys = Node.Table.empty("command line");
        keys = traces == null ? keys : keys.with("traces", Node.Items.commaSeparated(traces, "--traces"));
        keys = intervals == null ? keys : keys.with("dt", Node.Items.commaSeparated(intervals, "--dt"));
        keys = replicates == null ? keys : keys.with("replicates", new Node.Scalar(replicates, "--replicates"));
        keys = response == null ? keys : keys.with("response", new Node.Scalar(response, "--response"));
        return keys.entries();
    }
}
