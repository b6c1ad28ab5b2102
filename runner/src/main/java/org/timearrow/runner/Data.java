package org.timearrow.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.timearrow.api.data.Recording;
import org.timearrow.runner.memory.MemoryFormat;

/**
 * One data set: files, or a recording in memory. Immutable.
 *
 * @since 0.2
 */
public final class Data {
    private interface Location {
        List<Path> paths(MemoryFormat memory) throws IOException;
    }

    private final Location location;

    private Data(Location location) {
        this.location = location;
    }

    /** A file, or a folder of them. */
    public static Data of(Path path) {
        return of(List.of(path));
    }

    /** Files or folders that are pooled. */
    public static Data of(List<Path> paths) {
        List<Path> copy = List.copyOf(paths);
        return new Data(memory -> copy);
    }

    /**
     * A recording as it was measured, which is cleaned like one from files. Its layout states the kind and the timing, and
     * its traces must be split at every gap.
     *
     * @param name what results and messages call it
     */
    public static Data of(String name, Recording recording) {
        return new Data(memory -> List.of(memory.standIn(name, recording)));
    }

    List<Path> paths(MemoryFormat memory) throws IOException {
        return location.paths(memory);
    }
}
