package org.timearrow.runner.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.Model;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Sampler;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.Noise;
import org.timearrow.api.process.Sampling;
import org.timearrow.numerics.random.Seeds;
import org.timearrow.numerics.simulation.Simulation;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.text.Sha256;

/**
 * Makes the sources of a simulated scenario. Each random stream depends only on the seed, the replicate and the settings
 * of its own and the earlier stages, so a longer sweep changes no number, and cells that differ only in how they
 * observe a model watch the same path.
 */
final class SimulatedSources {
    private final Providers providers;
    private final long seed;
    private final Map<String, Dynamics> processes = new HashMap<>();

    SimulatedSources(Providers providers, long seed) {
        this.providers = providers;
        this.seed = seed;
    }

    /** The source of each replicate of a cell, with the given length. */
    IntFunction<DataSource> of(Node.Table root, Optional<Node> ownLength) {
        Node modelNode = root.find("model")
                .orElseThrow(() -> root.wrong(
                        "the scenario has neither a model nor data",
                        "add model: {type: NAME, ...} to simulate, or data: {path: traces/}"));
        Choice<Model> model = providers.choose(modelNode, Spi.MODEL);
        Choice<Sampler> sampler =
                providers.choose(root.require("sampler", "{type: strobe, interval: 0.1}"), Spi.SAMPLER);
        Choice<NoiseChannel> channel =
                providers.choose(root.find("noise").orElse(new Node.Scalar("none", root.place())), Spi.NOISE);
        List<Choice<?>> stages = List.of(model, sampler, channel);
        String identity = identity(stages);
        String cleanIdentity = identity(List.of(model, sampler));
        try {
            Dynamics dynamics = processes.computeIfAbsent(model.identity(), unused -> model.create(Model::create));
            Sampling sampling = sampler.create((provider, settings) -> provider.create(settings, dynamics));
            Noise noise = channel.create((provider, settings) -> provider.create(settings, sampling.layout()));
            Simulation simulation = new Simulation(sampling, noise);
            Node lengthNode = ownLength.orElseGet(() -> root.require("length", "{samples: 1e6}"));
            OptionalDouble truth = dynamics.entropyProduction();
            Optional<Matrix> errors = noise.errorMatrix();
            if (Length.isExact(lengthNode)) {
                DataSource exact = new DataSource(
                        identity + "exact", exact(simulation, stages), DataSource.context(0, errors), truth);
                return replicate -> exact;
            }
            Length length = Length.of(lengthNode, dynamics, simulation.meanInterval());
            double jumps = length.jumps(dynamics, simulation.meanInterval());
            boolean trusted =
                    stages.stream().allMatch(stage -> stage.installed().origin().builtIn());
            return replicate -> {
                long path = Seeds.derive(Seeds.derive(seed, "replicate " + replicate), model.identity());
                long instrument = Seeds.derive(path, sampler.identity());
                Simulation.Streams streams =
                        new Simulation.Streams(path, instrument, Seeds.derive(instrument, channel.identity()));
                Recording recording = simulation.recording(length.samples(), length.traces(), streams);
                // Only built-in noise is known to keep in step with the clean samples.
                DataSource.Recorded subject = trusted
                        ? new DataSource.Recorded(
                                recording,
                                Optional.of(new DataSource.CleanView(
                                        cleanIdentity + instrument + length,
                                        () -> simulation.clean(length.samples(), length.traces(), streams),
                                        jumps,
                                        sink -> simulation.addingNoise(streams, sink))))
                        : new DataSource.Recorded(CheckedTrace.all(recording));
                return new DataSource(
                        identity + streams + length,
                        subject,
                        DataSource.context(Seeds.derive(streams.noise(), "estimators"), errors),
                        truth);
            };
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError e) {
            Estimate failure = Estimate.failed("Setting up " + names(stages) + " failed: " + e);
            DataSource broken = new DataSource(
                    identity + "broken",
                    new DataSource.Unavailable(failure, Optional.empty()),
                    EstimationContext.of(0),
                    OptionalDouble.empty());
            return replicate -> broken;
        }
    }

    private String identity(List<Choice<?>> stages) {
        return Sha256.of(stages.stream()
                .map(stage -> stage.identity() + providers.code(stage.installed()))
                .collect(Collectors.joining()));
    }

    private static DataSource.Subject exact(Simulation simulation, List<Choice<?>> stages) {
        return simulation
                .law()
                .<DataSource.Subject>map(DataSource.Exact::new)
                .orElseGet(() -> new DataSource.Unavailable(
                        Estimate.notApplicable("No exact value can be computed for " + names(stages)
                                + "; give a finite length to simulate it."),
                        Optional.of(simulation.noise().layout())));
    }

    private static String names(List<Choice<?>> stages) {
        return stages.stream()
                .map(stage ->
                        stage.installed().spi().name() + " " + stage.installed().id())
                .collect(Collectors.joining(", "));
    }
}
