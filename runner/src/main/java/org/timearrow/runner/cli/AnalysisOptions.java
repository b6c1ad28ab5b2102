package org.timearrow.runner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.timearrow.runner.scenario.AnalysisScenario;
import picocli.CommandLine.Option;

/** How {@code analyze} and {@code compare} test the data. */
final class AnalysisOptions {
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

    @Option(
            names = "--export",
            description = "Also write traces.csv, with the cleaned and idealised samples, and dwells.csv.")
    private boolean export;

    AnalysisScenario addedTo(AnalysisScenario analysis) {
        if (export) {
            analysis.top("export", "true");
        }
        estimators.forEach(analysis::estimator);
        Optional.ofNullable(alpha).ifPresent(value -> analysis.top("alpha", value));
        Optional.ofNullable(response).ifPresent(value -> analysis.data("response", value));
        Optional.ofNullable(cutoff).ifPresent(value -> analysis.data("cutoff", value));
        Optional.ofNullable(control).ifPresent(path -> analysis.data("control", path.toString()));
        return analysis;
    }
}
