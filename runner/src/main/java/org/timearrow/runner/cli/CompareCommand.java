package org.timearrow.runner.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.timearrow.runner.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description =
                    "The condition of each PATH in turn, in place of its own name; paths that share one are pooled.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        Scenario scenario = options.seeded(analysis.addedTo(reading.scenario()).compared(names));
        return finish(scenario, options.local(), options.out(scenario.name() + "-comparison"));
    }
}
