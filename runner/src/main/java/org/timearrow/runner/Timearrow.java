package org.timearrow.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.timearrow.api.Estimator;
import org.timearrow.api.InputException;
import org.timearrow.api.Value;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.runner.data.DataSet;
import org.timearrow.runner.data.Overview;
import org.timearrow.runner.data.ReadStage;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.memory.MemoryFormat;
import org.timearrow.runner.output.TraceFiles;
import org.timearrow.runner.plan.Planner;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.power.PlanSource;
import org.timearrow.runner.run.Run;
import org.timearrow.runner.run.Wiring;
import org.timearrow.runner.scenario.Node;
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
        return run(catalog, Scenario.read(scenario, notices), out);
    }

    /**
     * The same with this seed in place of the scenario's.
     *
     * @since 0.2
     */
    public Results run(Path scenario, long seed, Path out) throws IOException {
        return run(catalog, seeded(scenario, seed), out);
    }

    /** Analyses files or folders with the estimators that suit them, and writes the same files as {@link #run}. */
    public Results analyze(List<Path> data, ReadOptions options, Path out) throws IOException {
        return analyze(Data.of(data), Analysis.builder().reading(options).build(), out);
    }

    /**
     * Cleans and analyses files or a recording in memory, with any option of {@code timearrow analyze}.
     *
     * @since 0.2
     */
    public Results analyze(Data data, Analysis analysis, Path out) throws IOException {
        try (MemoryFormat memory = new MemoryFormat()) {
            Scenario scenario = analysis.of(data.paths(memory), memory).build();
            return run(memory.addedTo(catalog), scenario, out);
        }
    }

    /**
     * Sets conditions side by side: each path, or each subfolder of a single one, named after it.
     *
     * @since 0.2
     */
    public Results compare(List<Path> conditions, Analysis analysis, Path out) throws IOException {
        try (MemoryFormat memory = new MemoryFormat()) {
            Scenario scenario = analysis.of(conditions, memory).compared(List.of());
            return run(memory.addedTo(catalog), scenario, out);
        }
    }

    /**
     * Sets named conditions side by side, in the order of the map. The control may be one of them.
     *
     * @since 0.2
     */
    public Results compare(Map<String, Data> conditions, Analysis analysis, Path out) throws IOException {
        try (MemoryFormat memory = new MemoryFormat()) {
            List<Path> paths = new ArrayList<>();
            List<String> names = new ArrayList<>();
            for (Map.Entry<String, Data> condition : conditions.entrySet()) {
                List<Path> own = condition.getValue().paths(memory);
                if (own.isEmpty()) {
                    throw new InputException("no data is named", "give a file or a folder").at(condition.getKey());
                }
                paths.addAll(own);
                names.addAll(Collections.nCopies(own.size(), condition.getKey()));
            }
            Scenario scenario =
                    analysis.of(paths, memory).top("name", "comparison").compared(names);
            return run(memory.addedTo(catalog), scenario, out);
        }
    }

    /**
     * Finds the chance of detection in experiments like an earlier run, given by its output folder, or like a scenario.
     *
     * @since 0.2
     */
    public Results plan(Path source, Planning planning, Path out) throws IOException {
        PlanSource from = new PlanSource(source);
        from.requireApart(out);
        return run(catalog, planning.of(from, notices), out);
    }

    /**
     * How the data is understood: the fields that {@code timearrow inspect --json} prints.
     *
     * @since 0.2
     */
    public Value.Mapping inspect(Data data, Analysis analysis) throws IOException {
        try (MemoryFormat memory = new MemoryFormat()) {
            Scenario scenario = analysis.of(data.paths(memory), memory).build();
            DataSet read = Wiring.forPlanning(memory.addedTo(catalog))
                    .getInstance(ReadStage.class)
                    .inspect(scenario, DataSet.keys(scenario));
            return read.description().with("values", Overview.of(read.reading().recording()));
        }
    }

    /**
     * Writes the traces of a scenario, with this seed in place of its own, as files that {@code analyze} reads.
     *
     * @return how many there are
     * @since 0.2
     */
    public long simulate(Path scenario, long seed, Path out) throws IOException {
        return TraceFiles.write(
                Wiring.forPlanning(catalog).getInstance(Planner.class).plan(seeded(scenario, seed)), out);
    }

    /**
     * The installed estimator with this id, for use by itself, without cleaning or a verdict.
     *
     * @throws InputException if there is none
     */
    public Estimator estimator(String id) {
        return catalog.find(Spi.ESTIMATOR, id).provider();
    }

    private Scenario seeded(Path scenario, long seed) {
        return Scenario.read(scenario, notices).with("seed", new Node.Scalar(Long.toString(seed), "--seed"));
    }

    private Results run(Catalog providers, Scenario scenario, Path out) throws IOException {
        return Wiring.forRun(providers, Wiring.local(threads), out, Progress.silent(notices))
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
