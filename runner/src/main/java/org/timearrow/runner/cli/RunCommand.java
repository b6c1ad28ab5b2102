package org.timearrow.runner.cli;

import java.io.IOException;
import java.util.Optional;
import org.timearrow.runner.run.Wiring;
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
        return finish(scenario, slurm.map(Wiring::slurm).orElseGet(options::local), options.out(scenario.stem()));
    }
}
