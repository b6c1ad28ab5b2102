package org.timearrow.runner.cli;

import java.io.IOException;
import org.timearrow.runner.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "compare",
        description = {
            "Test several conditions and set them side by side.",
            "Each PATH, or each subfolder of a single one, is a condition named after it. --dt may list one time step for each."
        },
        sortOptions = false)
final class CompareCommand extends Subcommand {
    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        Scenario scenario = options.seeded(analysis.addedTo(reading.scenario()).compared());
        return finish(scenario, options.local(), options.out(scenario.name() + "-comparison"));
    }
}
