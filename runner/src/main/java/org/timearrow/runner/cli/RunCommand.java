package org.timearrow.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Planner;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.slurm.SlurmRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Run a scenario, or finish one that was interrupted.", sortOptions = false)
final class RunCommand extends ScenarioCommand {
    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Override
    public Integer call() throws IOException {
        Optional<SlurmRequest> slurm = cluster.request(options.threads(1), pluginFolders());
        Scenario scenario = options.seeded(scenario());
        Plan plan = Planner.plan(scenario, catalog());
        Path out = options.out(scenario.stem());
        return finish(
                slurm.map(request -> request.wire(plan, out, progress()))
                        .orElseGet(() -> options.local(plan, out, progress())),
                out);
    }
}
