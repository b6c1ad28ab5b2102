package org.timearrow.runner.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.Value;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Json;
import org.timearrow.runner.text.Sha256;

/**
 * Measured data, cleaned and ready for the estimators.
 *
 * @param hashes the SHA-256 of each file
 * @param cleaning the code and settings of the cleaners
 */
public record Measurement(DataSet data, Cleaned cleaned, List<String> hashes, Value.Mapping cleaning) {
    /** Reads and cleans what the {@code data} of a scenario names. */
    public static Measurement of(Scenario scenario, Catalog catalog) {
        Node.Table keys = DataSet.keys(scenario.root().require("data", "{path: traces/}"));
        Cleaners cleaners = Cleaners.of(catalog);
        Value.Mapping cleaning = cleaners.identity(keys);
        DataSet data = DataSet.read(scenario, catalog);
        Cleaned cleaned = cleaners.clean(data.reading().recording(), keys);
        return new Measurement(
                data, cleaned, data.files().stream().map(Measurement::hash).toList(), cleaning);
    }

    private static String hash(Path file) {
        try {
            return Sha256.of(file);
        } catch (IOException e) {
            throw DataSet.unreadable(e, file);
        }
    }

    public Recording recording() {
        return cleaned.recording();
    }

    /** Reasons why an arrow of time in this recording would not be the molecule's. */
    public List<String> obstacles() {
        List<String> obstacles = new ArrayList<>(cleaned.obstacles());
        Map<String, Path> first = new HashMap<>();
        for (int i = 0; i < hashes.size(); i++) {
            Path twin = first.putIfAbsent(hashes.get(i), data.files().get(i));
            if (twin != null) {
                obstacles.add(
                        data.files().get(i) + " is a copy of " + twin
                                + ". Copies are not independent traces and make chance look like an arrow of time; remove them.");
                break;
            }
        }
        return obstacles;
    }

    /** How long the instrument seems to remember, if a cleaner saw a sign of that. */
    public Optional<Cleaned.Response> response() {
        return cleaned.response();
    }

    /** Why no limit on the entropy production applies, although an arrow of time may be real. */
    public Optional<String> limitWithheld() {
        return cleaned.limitWithheld();
    }

    /** Everything that the user should be told before the estimates. */
    public List<String> notices() {
        return Stream.of(List.of(data.summary()), data.assumptions(), cleaned.notes())
                .flatMap(List::stream)
                .toList();
    }

    /** The content and names of the files, and how they were read. Warnings quote names, so those count too. */
    public String identity() {
        return hashes + "" + data.files().stream().map(Path::getFileName).toList() + data.settings() + cleaning;
    }

    /** Each file with its hash, for the provenance. */
    public Value inputs() {
        return Value.of(IntStream.range(0, hashes.size())
                .mapToObj(i -> Value.Mapping.EMPTY
                        .with("path", data.files().get(i).toString())
                        .with("sha256", hashes.get(i)))
                .toList());
    }

    /** The files as read, and what the cleaning left of them. */
    public Value.Mapping description() {
        return data.description()
                .with("cleaning", Json.texts(cleaned.notes()))
                .with("traces_used", recording().traces().size())
                .with("samples_used", new Value.Whole(recording().samples()));
    }
}
