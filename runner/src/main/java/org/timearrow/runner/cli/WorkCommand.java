package org.timearrow.runner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.timearrow.runner.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "work",
        hidden = true,
        description = "Compute one Slurm task's part of a scenario. For timearrow's own use.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class WorkCommand extends ScenarioCommand {
    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = "--keys",
            required = true,
            paramLabel = "FILE",
            description = "The keys of the estimates to compute.")
    private Path keys;

    @Override
    public Integer call() throws IOException {
        Scenario scenario = scenario();
        wire(options.local(), options.out(scenario.stem())).work(scenario, Set.copyOf(Files.readAllLines(keys)));
        return Main.DONE;
    }
}
