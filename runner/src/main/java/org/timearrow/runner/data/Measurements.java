package org.timearrow.runner.data;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinTask;
import org.timearrow.api.Value;
import org.timearrow.api.data.Cleaned;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Sha256;

/** Reads and cleans a data set: that of a scenario, or another beside it. */
public final class Measurements {
    private final ReadStage reading;
    private final CleanStage cleaning;

    @Inject
    Measurements(ReadStage reading, CleanStage cleaning) {
        this.reading = reading;
        this.cleaning = cleaning;
    }

    /** Takes keys like those of {@code data}; their paths are relative to the scenario. */
    public Measurement of(Scenario scenario, Node.Table keys) {
        // A slip in a setting is reported before the files are read, which can take long.
        OptionalDouble response = Instrument.declared(keys);
        Optional<Measurement> control =
                keys.find(Instrument.CONTROL).map(path -> of(scenario, keys.with("path", path), Instrument.UNKNOWN));
        Measurement sample = of(scenario, keys, new Instrument(response, control));
        sample.instrument().check(sample, keys);
        return sample;
    }

    /** Refuses those slips in such keys that show without opening a file. */
    public void check(Node.Table keys) {
        Instrument.declared(keys);
        cleaning.identity(keys);
        reading.check(keys);
    }

    private Measurement of(Scenario scenario, Node.Table keys, Instrument instrument) {
        Value.Mapping identity = cleaning.identity(keys);
        DataSet data = reading.read(scenario, keys);
        ForkJoinTask<List<String>> hashes = ForkJoinTask.adapt(
                        () -> data.files().stream().map(Measurements::hash).toList())
                .fork();
        Cleaned cleaned = cleaning.clean(data.reading().recording(), keys);
        return new Measurement(data, cleaned, hashes.join(), identity, instrument);
    }

    private static String hash(Path file) {
        try {
            return Sha256.of(file);
        } catch (IOException e) {
            throw DataSet.unreadable(e, file);
        }
    }
}
