package org.timearrow.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.timearrow.api.Estimator;
import org.timearrow.api.InputException;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.run.Run;
import org.timearrow.runner.run.Wiring;
import org.timearrow.runner.scenario.AnalysisScenario;
import org.timearrow.runner.scenario.Scenario;

/**
 * The pipeline of the command line, callable from Java. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * Results results = Timearrow.builder().build().analyze(List.of(Path.of("traces")), ReadOptions.NONE, Path.of("out"));
 * System.out.println(results.verdict().orElseThrow().sentence());
 * }</pre>
 *
 * <p>Bad input throws {@link InputException} before anything is written. An estimator that breaks down throws nothing:
 * its results have the status failed.
 */
public final class Timearrow {
    private final Catalog catalog;
    private final int threads;
    private final Consumer<String> notices;

    private Timearrow(Builder builder) {
        threads = builder.threads;
        notices = builder.notices;
        catalog = Catalog.load(builder.plugins, notices);
    }

    /** Starts with the providers on the module or class path, all cores, and no notices. */
    public static Builder builder() {
        return new Builder();
    }

    /** Runs a scenario file and writes results.json, results.csv, report.html and scenario.yaml to the folder. */
    public Results run(Path scenario, Path out) throws IOException {
        return run(Scenario.read(scenario, notices), out);
    }

    /** Analyses files or folders with the estimators that suit them, and writes the same files as {@link #run}. */
    public Results analyze(List<Path> data, ReadOptions options, Path out) throws IOException {
        return run(new AnalysisScenario(data).options(options).build(), out);
    }

    /**
     * The installed estimator with this id, for use on a recording that the caller made.
     *
     * @throws InputException if there is none
     */
    public Estimator estimator(String id) {
        return catalog.find(Spi.ESTIMATOR, id).provider();
    }

    private Results run(Scenario scenario, Path out) throws IOException {
        return Wiring.forRun(catalog, Wiring.local(threads), out, Progress.silent(notices))
                .getInstance(Run.class)
                .run(scenario)
                .results();
    }

    /** Collects the options. */
    public static final class Builder {
        private final List<Path> plugins = new ArrayList<>();
        private int threads = Runtime.getRuntime().availableProcessors();
        private Consumer<String> notices = notice -> {};

        private Builder() {}

        /** Also loads the plug-ins in this folder. They are trusted code. */
        public Builder plugins(Path folder) {
            plugins.add(folder);
            return this;
        }

        /** Works on at most this many threads, at least 1. The results do not depend on it. */
        public Builder threads(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("at least one thread is needed, not " + count);
            }
            threads = count;
            return this;
        }

        /** Receives what the command line prints to standard error, such as the guesses made in reading. */
        public Builder notices(Consumer<String> receiver) {
            notices = receiver;
            return this;
        }

        /** Loads the plug-ins. */
        public Timearrow build() {
            return new Timearrow(this);
        }
    }
}
