package org.timearrow.runner.cli;

import com.google.inject.Module;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.Parameter;
import org.timearrow.runner.run.Wiring;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;
import picocli.CommandLine.Option;

/** The options of every command that computes. */
final class RunOptions {
    private static final Parameter<Integer> THREADS =
            Parameter.integer("threads", "").atLeast(1).atMost(4096);

    @Option(names = "--out", paramLabel = "DIR", description = "Folder for the results (default: results/NAME).")
    private @Nullable Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use (default: all cores; on Slurm, 1 for each task).")
    private @Nullable String threads;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers, in place of the scenario's.")
    private @Nullable String seed;

    Path out(String name) {
        return out != null ? out : Path.of("results", name);
    }

    int threads(int fallback) {
        return threads == null ? fallback : new Node.Scalar(threads, "--threads").as(THREADS);
    }

    Scenario seeded(Scenario scenario) {
        return seed == null ? scenario : scenario.with("seed", new Node.Scalar(seed, "--seed"));
    }

    Module local() {
        return Wiring.local(threads(Runtime.getRuntime().availableProcessors()));
    }
}
