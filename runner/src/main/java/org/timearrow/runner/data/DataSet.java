package org.timearrow.runner.data;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.file.Reading;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Json;
import org.timearrow.runner.text.Wording;

/**
 * Measured data as read, before any cleaning.
 *
 * @param skipped sentences on what the folders held besides
 * @param settings everything besides the files that determined the reading
 */
public record DataSet(
        Installed<TraceFormat> format,
        List<Path> files,
        Reading reading,
        List<String> skipped,
        Value.Mapping settings) {
    /** The {@code data} of a scenario, which may be just a path. */
    public static Node.Table keys(Node data) {
        return data instanceof Node.Table table
                ? table
                : Node.Table.empty(data.place()).with("path", data);
    }

    /** The {@code data} of a scenario that must have some. */
    public static Node.Table keys(Scenario scenario) {
        return keys(scenario.root().require("data", "{path: traces/}"));
    }

    /** The paths that {@code data} names. */
    public static List<Path> paths(Scenario scenario, Node.Table data) {
        List<Node> named = data.require("path", "traces/").oneOrMore();
        if (named.isEmpty()) {
            throw data.wrong("path is an empty list", "name a file or a folder");
        }
        return named.stream()
                .map(node -> {
                    Path path = scenario.resolve(node);
                    if (scenario.file().isPresent() && !Files.exists(path)) {
                        throw node.wrong(
                                "there is no file or folder " + path,
                                "correct the path, which is relative to the scenario");
                    }
                    return path;
                })
                .toList();
    }

    static InputException unreadable(IOException failure, Path path) {
        String file = failure instanceof FileSystemException system && system.getFile() != null
                ? system.getFile()
                : path.toString();
        return new InputException("cannot read it: " + Wording.cause(failure), "check the path and its permissions")
                .at(file);
    }

    /** That of the sample in kelvin, if the user gave it. */
    public OptionalDouble temperature() {
        return settings.entries().get(DataKeys.TEMPERATURE.name()) instanceof Value.Numeric kelvin
                ? OptionalDouble.of(kelvin.value())
                : OptionalDouble.empty();
    }

    /** What was skipped and guessed. */
    public List<String> assumptions() {
        // Few experiments are done at the kelvin values that are room temperatures in Celsius.
        List<String> unit = temperature().stream()
                .filter(kelvin -> kelvin >= 10 && kelvin <= 60)
                .mapToObj(kelvin -> "The temperature is taken as " + Value.of(kelvin)
                        + " kelvin; if that is in Celsius, add 273.15 to --temperature.")
                .toList();
        return Stream.of(skipped, reading.assumptions(), unit)
                .flatMap(List::stream)
                .toList();
    }

    /** What {@code inspect --json} prints. */
    public Value.Mapping description() {
        Layout layout = reading.recording().layout();
        boolean timed = layout.kind().hasFrames() && layout.timeUnit().equals("s");
        Value.Mapping description = Value.Mapping.EMPTY
                .with("format", format.id())
                .with("kind", layout.kind().id())
                .with("files", files.size())
                .with("traces", new Value.Whole(reading.tracesRead()))
                .with("samples", new Value.Whole(reading.samplesRead()))
                .with("dt", timed ? layout.interval() : Double.NaN)
                .with("exposure", timed ? layout.exposure() : Double.NaN)
                .with("time_unit", layout.timeUnit());
        if (layout.kind().hasSymbols()) {
            description = description.with("symbols", Json.texts(layout.symbols()));
        }
        for (Map.Entry<String, Value> fact : reading.facts().entries().entrySet()) {
            description = description.with(fact.getKey(), fact.getValue());
        }
        return description
                .with("assumptions", Json.texts(assumptions()))
                .with("warnings", Json.texts(reading.warnings()));
    }

    /** The data in one sentence. */
    public String summary() {
        Layout layout = reading.recording().layout();
        String sample = layout.kind().hasFrames() ? "frame" : layout.kind() == Kind.PHOTONS ? "photon" : "dwell";
        String timing = !layout.timeUnit().equals("s")
                ? ", time in " + layout.timeUnit() + "s"
                : layout.kind().hasFrames()
                        ? (layout.uneven() ? ", uneven steps with a mean of " : ", dt = ")
                                + Rounding.number(layout.interval(), 6) + " s"
                        : "";
        return "Read " + Figures.count(files.size(), "file") + " (" + format.id() + ") as "
                + layout.kind().id() + ": " + Figures.count(reading.tracesRead(), "trace") + ", "
                + Figures.count(reading.samplesRead(), sample) + timing + ".";
    }
}
