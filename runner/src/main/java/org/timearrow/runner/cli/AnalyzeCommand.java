package org.timearrow.runner.cli;

import java.io.IOException;
import org.timearrow.runner.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "analyze", description = "Test measured traces for irreversibility.", sortOptions = false)
final class AnalyzeCommand extends Subcommand {
    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        Scenario scenario = options.seeded(analysis.addedTo(reading.scenario()).build());
        return finish(scenario, options.local(), options.out(scenario.name()));
    }
}
