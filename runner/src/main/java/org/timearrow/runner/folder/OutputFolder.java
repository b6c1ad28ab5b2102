package org.timearrow.runner.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.runner.text.Wording;

/** The folder of a run, held by one run at a time. No file in it is ever half written, and no result overwritten. */
public final class OutputFolder implements Closeable {
    public static final String LOCK = ".timearrow-lock";
    public static final String SCENARIO = "scenario.yaml";
    public static final String REPORT = "report.html";
    public static final String CSV = "results.csv";
    public static final String JSON = "results.json";
    public static final String COMPARISON = "comparison.csv";
    public static final String MOLECULES = "molecules.csv";
    public static final String TRACES = "traces.csv";
    public static final String DWELLS = "dwells.csv";
    public static final String CELLS = "cells";
    public static final String SLURM = "slurm";
    static final String EARLIER = "earlier";

    /** Says that the traces and dwells here were exported. A user's own files may have their names and headers. */
    static final String EXPORTED = ".timearrow-export";

    /** The tables of measured data. */
    static final List<String> TABLES = List.of(MOLECULES, TRACES, DWELLS);

    /** Everything that a run puts there. */
    public static final Set<String> NAMES =
            Set.of(SCENARIO, REPORT, CSV, JSON, COMPARISON, MOLECULES, TRACES, DWELLS, CELLS, SLURM, EARLIER);

    private static final long POLL_MILLIS = 200;

    private final Path path;
    private final FileChannel lock;

    private OutputFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Creates the folder if need be, and waits until no other run holds it. */
    public static OutputFolder open(Path path, Consumer<String> notices) throws IOException {
        FileChannel lock;
        try {
            Files.createDirectories(path.resolve(CELLS));
            lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw unwritable(path, e);
        }
        try {
            for (int attempt = 0; !tryLock(lock); attempt++) {
                if (attempt == 0) {
                    notices.accept("Another run is using " + path + "; waiting for it to end.");
                }
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            lock.close();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for " + path);
        }
        return new OutputFolder(path, lock);
    }

    /** The message for a folder that cannot be made. */
    public static InputException unwritable(Path folder, IOException cause) {
        return new InputException(
                        "cannot write to this output folder: " + Wording.cause(cause), "choose another with --out")
                .in(folder);
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Some cluster file systems have no locks. Every file is still replaced whole.
            return true;
        }
    }

    /**
     * Puts the files in place, in the order given, after all are safely on disk. Files that they replace are first
     * copied to earlier/1, earlier/2 and so on, unless nothing changes.
     *
     * @return the folder with those copies, if one was made
     */
    public Optional<Path> publish(Map<String, AtomicFile.Content> files) throws IOException {
        AtomicFile.removeLeftovers(path);
        AtomicFile.removeLeftovers(path.resolve(CELLS));
        Map<String, AtomicFile> staged = new LinkedHashMap<>();
        try {
            List<String> tables = Stream.concat(TABLES.stream(), Stream.of(COMPARISON))
                    .filter(name -> OwnFiles.isOutput(path.resolve(name)))
                    .toList();
            boolean changes = !files.keySet().containsAll(tables);
            for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
                AtomicFile next = AtomicFile.stage(path.resolve(file.getKey()), file.getValue(), true);
                staged.put(file.getKey(), next);
                changes |= next.changesExisting();
            }
            Optional<Path> kept = changes ? Optional.of(keepEarlier(tables)) : Optional.empty();
            if (files.containsKey(TRACES)) {
                Files.write(path.resolve(EXPORTED), new byte[0]);
            } else {
                Files.deleteIfExists(path.resolve(EXPORTED));
            }
            for (AtomicFile file : staged.values()) {
                file.commit();
            }
            return kept;
        } finally {
            for (AtomicFile file : staged.values()) {
                file.close();
            }
        }
    }

    /** The tables are moved, since they may be large and this run may write none in their place. */
    private Path keepEarlier(List<String> tables) throws IOException {
        Path earlier = Files.createDirectories(path.resolve(EARLIER));
        int number = 1;
        while (Files.exists(earlier.resolve(Integer.toString(number)))) {
            number++;
        }
        Path copy = Files.createDirectory(earlier.resolve(Integer.toString(number)));
        for (String name : List.of(SCENARIO, REPORT, CSV, JSON, COMPARISON)) {
            if (Files.isRegularFile(path.resolve(name)) && !tables.contains(name)) {
                Files.copy(path.resolve(name), copy.resolve(name));
            }
        }
        for (String name : tables) {
            Files.move(path.resolve(name), copy.resolve(name));
        }
        return copy;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
