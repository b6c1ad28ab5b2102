package org.timearrow.runner.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.timearrow.runner.scenario.AnalysisScenario;
import org.timearrow.runner.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "analyze", description = "Test measured traces for irreversibility.", sortOptions = false)
final class AnalyzeCommand extends Subcommand {
    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(
            names = "--estimator",
            paramLabel = "ID[:KEY=VALUE,...]",
            description = "An estimator to run; may be repeated (default: those that suit the data).")
    private List<String> estimators = new ArrayList<>();

    @Option(
            names = "--alpha",
            paramLabel = "P",
            description = "Call the data irreversible only below this p-value (default: 0.01).")
    private @Nullable String alpha;

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        AnalysisScenario analysis = reading.scenario();
        estimators.forEach(analysis::estimator);
        Optional.ofNullable(alpha).ifPresent(value -> analysis.top("alpha", value));
        Scenario scenario = options.seeded(analysis.build());
        return finish(scenario, options.local(), options.out(scenario.name()));
    }
}
