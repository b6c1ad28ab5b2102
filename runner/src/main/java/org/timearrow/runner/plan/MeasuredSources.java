package org.timearrow.runner.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Parameter;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.numerics.random.Seeds;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.text.Sha256;

/** Makes the sources of a scenario with measured data, whose noise states the known error matrix. */
record MeasuredSources(Providers providers, long seed, Measurement measurement) {
    /** Refuses the keys of a simulation. */
    static void refuseSimulation(Node.Table root) {
        for (String key : List.of("model", "sampler", "length", "cases")) {
            root.find(key).ifPresent(node -> {
                throw node.wrong("a scenario with data cannot also have '" + key + "'", "remove one of the two");
            });
        }
    }

    /** The source of each replicate of a cell. Replicates differ only in the estimators' own random numbers. */
    IntFunction<DataSource> of(Node.Table root, Optional<Node> ownLength) {
        refuseSimulation(ownLength.map(length -> root.with("length", length)).orElse(root));
        Recording recording = measurement.recording();
        Optional<Matrix> errors = root.find("noise")
                .flatMap(noise -> errorMatrix(providers.choose(noise, Spi.NOISE), recording.layout()));
        String identity = Sha256.of(
                measurement.identity() + providers.code(measurement.data().format()) + errors);
        DataSource.Subject subject = recording.samples() > 0
                ? new DataSource.Recorded(recording)
                : new DataSource.Unavailable(
                        Estimate.notApplicable("No samples are left after reading and cleaning."),
                        Optional.of(recording.layout()));
        return replicate -> {
            long own = Seeds.derive(seed, "replicate " + replicate);
            EstimationContext context = DataSource.context(own, errors).byMolecule();
            OptionalDouble kelvin = measurement.data().temperature();
            return new DataSource(
                    identity + own,
                    subject,
                    kelvin.isPresent() ? context.withTemperature(kelvin.getAsDouble()) : context,
                    OptionalDouble.empty());
        };
    }

    private static Optional<Matrix> errorMatrix(Choice<NoiseChannel> channel, Layout observed) {
        if (!observed.kind().hasSymbols() && channel.installed().id().equals("none")) {
            return Optional.empty();
        }
        InputException noMatrix = channel.keys()
                .wrong(
                        "with data, noise states the error matrix between symbols, but "
                                + channel.installed().id() + " noise on "
                                + observed.kind().id() + " has none",
                        "remove noise");
        if (!observed.kind().hasSymbols()) {
            throw noMatrix;
        }
        // Only a matrix among the settings can say that there are more or fewer true states than symbols.
        int states = channel.provider().parameters().stream()
                .filter(parameter -> parameter.type() == Parameter.Type.MATRIX)
                .flatMap(parameter -> channel.settings().find(parameter).stream())
                .map(rows -> ((Matrix) rows).rows())
                .findFirst()
                .orElse(observed.symbols().size());
        Layout clean = observed.toBuilder().symbols(states).build();
        Matrix errors = channel.create((provider, settings) -> provider.create(settings, clean))
                .errorMatrix()
                .orElseThrow(() -> noMatrix);
        if (errors.columns() != observed.symbols().size()) {
            throw channel.keys()
                    .wrong(
                            "the error matrix has " + errors.columns() + " columns, but the data has the symbols "
                                    + observed.symbols(),
                            "give one column for each, in that order");
        }
        return Optional.of(errors);
    }
}
