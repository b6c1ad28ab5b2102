package org.timearrow.runner.data;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.timearrow.api.InputException;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.Value;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.api.file.Reading;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;

/** The first stage: finds the files and their format, and reads them. */
public final class ReadStage {
    private final Set<Installed<TraceFormat>> formats;
    private final CleanStage cleaning;

    @Inject
    ReadStage(Set<Installed<TraceFormat>> formats, CleanStage cleaning) {
        this.cleaning = cleaning;
        this.formats = formats;
    }

    /** Reads what keys like those of {@code data} name; their paths are relative to the scenario. */
    public DataSet read(Scenario scenario, Node.Table data) {
        DataSet read = inspect(scenario, data);
        read.reading().obstacle().ifPresent(cause -> {
            throw new InputException(
                            "this cannot be analysed: " + cause, "'timearrow inspect' shows what the data holds")
                    .in(read.files().get(0));
        });
        return read;
    }

    /** The same, even if the data is of no use to an analysis. */
    public DataSet inspect(Scenario scenario, Node.Table data) {
        DataKeys.allowOnly(data, cleaning, List.copyOf(formats));
        ReadOptions options = DataKeys.options(data);
        Optional<Installed<TraceFormat>> chosen = data.find(DataKeys.FORMAT.name())
                .map(id -> id.blame(() -> Catalog.find(formats, Spi.FORMAT, id.word("format"))));
        List<Path> paths = DataSet.paths(scenario, data);
        DataFiles found = DataFiles.find(paths, chosen.map(List::of).orElse(List.copyOf(formats)), chosen.isPresent());
        TraceFormat format = found.format().provider();
        DataKeys.allowOnly(data, cleaning, List.of(found.format()));
        Settings settings = data.settings(format.parameters());
        Reading reading = data.blame(() -> {
            try {
                return format.read(found.files(), options, settings);
            } catch (IOException e) {
                throw DataSet.unreadable(e, paths.get(0));
            } catch (UncheckedIOException e) {
                throw DataSet.unreadable(Objects.requireNonNull(e.getCause()), paths.get(0));
            }
        });
        if (!options.odd().isEmpty() && reading.recording().layout().odd().isEmpty()) {
            throw data.require(DataKeys.ODD.name(), "")
                    .wrong("the format " + format.id() + " has no columns that could be odd", "leave out odd");
        }
        Value.Mapping used = data.settings(DataKeys.PARAMETERS)
                .values()
                .with("columns", options.columns().toString())
                .with(format.id(), settings.values());
        return new DataSet(found.format(), found.files(), reading, found.skipped(), used);
    }

    /** Refuses a key that no format takes, and a bad value of one that all take. */
    void check(Node.Table data) {
        DataKeys.allowOnly(data, cleaning, List.copyOf(formats));
        DataKeys.options(data);
    }
}
