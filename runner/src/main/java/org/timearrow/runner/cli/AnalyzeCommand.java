package org.timearrow.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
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

    @Option(
            names = "--response",
            paramLabel = "SECONDS",
            description =
                    "How long the instrument remembers: the rise time or width of any filter, smoothing, lag or dead time; 0 if it is ideal (default: from the files, or estimated).")
    private @Nullable String response;

    @Option(
            names = "--cutoff",
            paramLabel = "HZ",
            description = "The same, from a low-pass filter's cut-off frequency.")
    private @Nullable String cutoff;

    @Option(
            names = "--control",
            paramLabel = "PATH",
            description = "A recording at equilibrium from the same instrument, read with the same options.")
    private @Nullable Path control;

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        AnalysisScenario analysis = reading.scenario();
        estimators.forEach(analysis::estimator);
        Optional.ofNullable(alpha).ifPresent(value -> analysis.top("alpha", value));
        Optional.ofNullable(response).ifPresent(value -> analysis.data("response", value));
        Optional.ofNullable(cutoff).ifPresent(value -> analysis.data("cutoff", value));
        Optional.ofNullable(control).ifPresent(path -> analysis.data("control", path.toString()));
        Scenario scenario = options.seeded(analysis.build());
        return finish(scenario, options.local(), options.out(scenario.name()));
    }
}
