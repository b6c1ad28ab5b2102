package org.timearrow.runner.memory;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.timearrow.api.InputException;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.api.file.Reading;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Spi;

/**
 * The format of one call's recordings. Each has a temporary file that holds only its fingerprint, so that controls,
 * conditions, the search for copies and the reuse of estimates work as they do for files.
 */
public final class MemoryFormat implements TraceFormat, Closeable {
    private static final int LONGEST_NAME = 60;

    private final IdentityHashMap<Recording, Path> standIns = new IdentityHashMap<>();
    private final Map<Path, Recording> recordings = new LinkedHashMap<>();

    /** The path by which a scenario names this recording until the format is closed. */
    public Path standIn(String name, Recording recording) throws IOException {
        Path file = standIns.get(recording);
        if (file == null) {
            String fingerprint = Fingerprint.of(name, recording);
            String safe = name.replaceAll("[^\\w .+-]|^[ .]|[ .]$|^$", "_");
            file = Files.createTempDirectory("timearrow-memory")
                    .resolve(safe.substring(0, Math.min(safe.length(), LONGEST_NAME)));
            standIns.put(recording, file);
            recordings.put(file, recording);
            Files.writeString(file, fingerprint);
        }
        return file;
    }

    /** The catalog with this format, if it has any recording. */
    public Catalog addedTo(Catalog catalog) {
        return recordings.isEmpty() ? catalog : catalog.with(Spi.FORMAT, this);
    }

    @Override
    public String id() {
        return "in-memory";
    }

    @Override
    public String description() {
        return "A recording that the calling program holds";
    }

    @Override
    public Match match(Path file) {
        return recordings.containsKey(file) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Reading read(List<Path> files, ReadOptions options, Settings settings) {
        Recording recording = recordings.get(files.get(0));
        if (recording == null) {
            throw new InputException("this is a file, not a recording in memory", "leave out the format")
                    .in(files.get(0));
        }
        // The options may be meant for the files of a control, so those that agree with the layout are let through.
        Layout layout = recording.layout();
        options.kind().filter(kind -> kind != layout.kind()).ifPresent(kind -> {
            throw contradiction("kind", kind.id(), layout.kind().id());
        });
        if (layout.kind().hasFrames()) {
            requireSame("dt", options.interval(), layout.interval());
            requireSame("exposure", options.exposure(), layout.exposure());
        }
        requireSame("signals", options.signals(), layout.channels());
        requireSame("odd", options.odd(), layout.odd());
        return Reading.of(recording).build();
    }

    private static void requireSame(String option, OptionalDouble given, double stated) {
        if (given.orElse(stated) != stated) {
            throw contradiction(
                    option,
                    Value.of(given.getAsDouble()).toString(),
                    Value.of(stated).toString());
        }
    }

    private static void requireSame(String option, List<String> given, List<String> stated) {
        if (!given.isEmpty() && !given.equals(stated)) {
            throw contradiction(option, given.toString(), stated.toString());
        }
    }

    private static InputException contradiction(String option, String given, String stated) {
        return new InputException(
                option + " is " + given + ", but the recording's layout says " + stated,
                "state it in the layout alone");
    }

    @Override
    public void close() throws IOException {
        for (Path file : recordings.keySet()) {
            Files.deleteIfExists(file);
            Files.deleteIfExists(Objects.requireNonNull(file.getParent()));
        }
    }
}
