package org.timearrow.runner.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.api.Estimator;
import org.timearrow.api.InputException;
import org.timearrow.api.Provider;
import org.timearrow.numerics.simulation.Simulation;
import org.timearrow.runner.data.DataSet;
import org.timearrow.runner.data.Instrument;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.data.Measurements;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Origin;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.scenario.HeapBudget;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Sha256;

/** The making of one plan: a slot for each cell, replicate and estimator. */
final class Expansion {
    private final Catalog catalog;
    private final Measurements measurements;
    private final Providers providers;
    private final int replicates;
    private final HeapBudget heap;
    private final Map<String, DataSource> sources = new HashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    /** The code that every result depends on. */
    private final String host = Stream.of(Provider.class, Simulation.class, Expansion.class)
            .map(type -> Origin.of(type).fingerprint())
            .collect(Collectors.joining());

    Expansion(Catalog catalog, Measurements measurements, int replicates, HeapBudget heap) {
        this.heap = heap;
        this.catalog = catalog;
        this.measurements = measurements;
        this.providers = new Providers(catalog);
        this.replicates = replicates;
    }

    Plan plan(Scenario written) {
        long seed = written.seed();
        String place = written.root().place();
        Scenario scenario = written.with("name", new Node.Scalar(written.name(), place))
                .with("seed", new Node.Scalar(Long.toString(seed), place));
        Optional<Node> estimators = written.root().find("estimators");
        if (estimators.isPresent()) {
            scenario = scenario.with("estimators", EstimatorList.written(estimators.get(), catalog));
        }
        List<Cell> cells = Sweep.cells(scenario.root(), replicates, heap);
        if (scenario.root().find("data").isEmpty()) {
            SimulatedSources simulated = new SimulatedSources(providers, seed);
            cells.forEach(cell -> add(cell, cells.size(), length -> simulated.of(cell.root(), length)));
            return new Plan(scenario, List.copyOf(slots), Optional.empty(), providers.used());
        }
        MeasuredSources.refuseSimulation(scenario.root());
        // A slip in an estimator is reported before the files are read, which can take long.
        cells.get(0)
                .root()
                .find("estimators")
                .ifPresent(listed -> listed.oneOrMore().forEach(this::estimator));
        Measurement measurement = measurements.of(scenario, DataSet.keys(scenario));
        // The built-in cleaners are the same for every result of a version, so only others are listed as used.
        catalog.all(Spi.CLEANER).stream()
                .filter(cleaner -> !cleaner.origin().builtIn())
                .forEach(providers::code);
        MeasuredSources measured = new MeasuredSources(providers, seed, measurement);
        cells.forEach(cell -> add(cell, cells.size(), length -> measured.of(cell.root(), length)));
        if (estimators.isEmpty()) {
            scenario = scenario.with(
                    "estimators", EstimatorList.suiting(measurement.recording().layout(), catalog, place));
        }
        return new Plan(withAbsolutePaths(scenario), List.copyOf(slots), Optional.of(measurement), providers.used());
    }

    private void add(Cell cell, int cells, Function<Optional<Node>, IntFunction<DataSource>> sourcesOfLength) {
        Map<Optional<Node>, IntFunction<DataSource>> byLength = new HashMap<>();
        Node listed = cell.root().find("estimators").orElseGet(() -> {
            DataSource source =
                    byLength.computeIfAbsent(Optional.empty(), sourcesOfLength).apply(0);
            return source.layout()
                    .map(layout ->
                            EstimatorList.suiting(layout, catalog, cell.root().place()))
                    .orElseGet(() -> EstimatorList.written(
                            new Node.Scalar("all", cell.root().place()), catalog));
        });
        List<Choice<Estimator>> estimators =
                listed.oneOrMore().stream().map(this::estimator).toList();
        heap.requireRoom(cell.root(), cells, (long) cells * replicates * estimators.size());
        for (int replicate = 0; replicate < replicates; replicate++) {
            Map<Optional<Node>, DataSource> ofReplicate = new HashMap<>();
            for (Choice<Estimator> estimator : estimators) {
                int number = replicate;
                DataSource source = ofReplicate.computeIfAbsent(estimator.keys().find("length"), length -> {
                    DataSource made =
                            byLength.computeIfAbsent(length, sourcesOfLength).apply(number);
                    return sources.computeIfAbsent(made.identity(), unused -> made);
                });
                String key = Sha256.of(
                        host + source.identity() + estimator.identity() + providers.code(estimator.installed()));
                slots.add(new Slot(
                        cell.values(),
                        replicate,
                        EstimatorList.label(estimator.keys()),
                        new Job(key, source, estimator)));
            }
        }
    }

    private Choice<Estimator> estimator(Node node) {
        Choice<Estimator> estimator = providers.choose(node, Spi.ESTIMATOR, "label", "length");
        try {
            return estimator.create((provider, settings) -> {
                provider.check(settings);
                return estimator;
            });
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError e) {
            // The check is repeated in each of its jobs, which then fail alone.
            return estimator;
        }
    }

    private static Scenario withAbsolutePaths(Scenario scenario) {
        Node.Table data = DataSet.keys(scenario);
        Node.Table absolute = data.with("path", absolute(scenario, data));
        return scenario.with(
                "data",
                data.find(Instrument.CONTROL)
                        .map(control ->
                                absolute.with(Instrument.CONTROL, absolute(scenario, data.with("path", control))))
                        .orElse(absolute));
    }

    static Node absolute(Scenario scenario, Node.Table data) {
        List<Node> paths = DataSet.paths(scenario, data).stream()
                .<Node>map(path -> new Node.Scalar(realPath(path).toString(), data.place()))
                .toList();
        return paths.size() == 1 ? paths.get(0) : new Node.Items(paths, data.place());
    }

    /** Dropping ".." from a path is safe only where no link is involved. */
    private static Path realPath(Path path) {
        Path tidy = path.toAbsolutePath().normalize();
        try {
            return Files.isSameFile(path, tidy) ? tidy : path.toAbsolutePath();
        } catch (IOException e) {
            return path.toAbsolutePath();
        }
    }
}
