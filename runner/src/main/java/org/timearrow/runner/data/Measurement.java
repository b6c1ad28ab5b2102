package org.timearrow.runner.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.Value;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;
import org.timearrow.runner.text.Json;

/**
 * Measured data, cleaned and ready for the estimators.
 *
 * @param hashes the SHA-256 of each file
 * @param cleaning the code and settings of the cleaners
 */
public record Measurement(
        DataSet data, Cleaned cleaned, List<String> hashes, Value.Mapping cleaning, Instrument instrument) {
    public Recording recording() {
        return cleaned.recording();
    }

    /** Reasons why an arrow of time in this recording would not be the molecule's. */
    public List<String> obstacles() {
        List<String> obstacles = new ArrayList<>(cleaned.obstacles());
        Map<String, Path> first = new HashMap<>();
        Set<Path> emptied = sources(data.reading().recording());
        emptied.removeAll(sources(recording()));
        for (int i = 0; i < hashes.size(); i++) {
            Path twin = emptied.contains(data.files().get(i))
                    ? null
                    : first.putIfAbsent(hashes.get(i), data.files().get(i));
            if (twin != null) {
                obstacles.add(
                        data.files().get(i) + " is a copy of " + twin
                                + ". Copies are not independent traces and make chance look like an arrow of time; remove them.");
                break;
            }
        }
        return obstacles;
    }

    private static Set<Path> sources(Recording recording) {
        return recording.traces().stream()
                .flatMap(trace -> trace.origin().file().stream())
                .collect(Collectors.toCollection(HashSet::new));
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
        return Stream.of(List.of(data.summary()), data.assumptions(), cleaned.notes(), controlNotices())
                .flatMap(List::stream)
                .toList();
    }

    private List<String> controlNotices() {
        return instrument.control().stream()
                .flatMap(control -> control.notices().stream())
                .map(notice -> "Control: " + notice)
                .toList();
    }

    /** The content and names of the files, and how they were read. Warnings quote names, so those count too. */
    public String identity() {
        return hashes + "" + data.files().stream().map(Path::getFileName).toList() + data.settings() + cleaning;
    }

    /** Every file that was read, those of the control too. */
    public List<Path> files() {
        return Stream.concat(
                        data.files().stream(), instrument.control().stream().flatMap(other -> other.files().stream()))
                .toList();
    }

    /** Each file with its hash, those of the control last, for the provenance. */
    public Value inputs() {
        return Value.of(Stream.concat(hashed(), instrument.control().stream().flatMap(Measurement::hashed))
                .toList());
    }

    private Stream<Value.Mapping> hashed() {
        return IntStream.range(0, hashes.size())
                .mapToObj(i -> Value.Mapping.EMPTY
                        .with("path", data.files().get(i).toString())
                        .with("sha256", hashes.get(i)));
    }

    /** The files as read, and what the cleaning left of them. */
    public Value.Mapping description() {
        Value.Mapping own = data.description()
                .with("cleaning", Json.texts(cleaned.notes()))
                .with("traces_used", recording().traces().size())
                .with("samples_used", new Value.Whole(recording().samples()));
        return instrument
                .control()
                .map(control -> own.with("control", control.description()))
                .orElse(own);
    }
}
