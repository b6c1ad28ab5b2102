package org.timearrow.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.data.Recording;
import org.timearrow.api.file.ReadOptions;

/** Reads a text table once, with no options and before the code is compiled, and prints the time and the sum of each channel. */
public final class ReadTiming {
    private ReadTiming() {}

    /** Takes the file, and a few of its rows on which to load the classes, as the peer is imported beforehand. */
    public static void main(String[] arguments) {
        Stopwatch.onOneThread(() -> {
            read(Path.of(arguments[1]));
            double start = Stopwatch.now();
            Recording recording = read(Path.of(arguments[0]));
            Totals totals = Totals.of(recording);
            Stopwatch.print("seconds", Stopwatch.now() - start);
            Stopwatch.print("samples", (double) totals.samples());
            List<String> channels = recording.layout().channels();
            for (int channel = 0; channel < channels.size(); channel++) {
                Stopwatch.print(channels.get(channel), totals.sum(channel));
            }
        });
    }

    static Recording read(Path file) {
        TraceFormat format = Lookup.provider(TraceFormat.class, "table");
        try {
            return format.read(List.of(file), ReadOptions.NONE, Settings.of(format))
                    .recording();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
