package org.timearrow.runner.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.Value;
import org.timearrow.api.data.Recording;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.api.file.Reading;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.plugin.Origin;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.scenario.Node;

/** A simulated recording in the place of one that was read. It stands as the format of a data set without files. */
public final class SimulatedData implements TraceFormat {
    private SimulatedData() {}

    /** The recording after the default cleaning, from an instrument with this response in seconds, if one is declared. */
    public static Measurement measured(Recording recording, OptionalDouble response, CleanStage cleaning) {
        TraceFormat format = new SimulatedData();
        DataSet data = new DataSet(
                new Installed<>(Spi.FORMAT, format.id(), format, Origin.of(SimulatedData.class)),
                List.of(),
                Reading.of(recording).build(),
                List.of(),
                Value.Mapping.EMPTY);
        return new Measurement(
                data,
                cleaning.clean(recording, Node.Table.empty(format.id())),
                List.of(),
                Value.Mapping.EMPTY,
                new Instrument(response, Optional.empty()));
    }

    @Override
    public String id() {
        return "simulation";
    }

    @Override
    public String description() {
        return "Samples that were never in a file";
    }

    @Override
    public Match match(Path file) {
        return Match.NO;
    }

    @Override
    public Reading read(List<Path> files, ReadOptions options, Settings settings) throws IOException {
        throw new IOException("a simulation reads no files");
    }
}
