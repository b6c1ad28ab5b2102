package org.timearrow.runner.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.timearrow.api.InputException;

/** Tells what a run wrote from what is the user's, so that an output folder among the data neither hides nor replaces any. */
public final class OwnFiles {
    /** The names within each folder that a run makes. */
    private static final Map<String, Pattern> CONTENTS = Map.of(
            OutputFolder.CELLS, Pattern.compile("\\p{XDigit}{64}\\.json"),
            OutputFolder.SLURM, Pattern.compile("\\p{XDigit}{8}"),
            OutputFolder.EARLIER, Pattern.compile("\\d+"));

    /** The header of each table that a run writes. */
    private static final Map<String, Pattern> HEADERS = Map.of(
            OutputFolder.CSV,
            Pattern.compile("(?s)(?=.*estimator).*guarantee.*|.*traces,dt,detected,.*"),
            OutputFolder.COMPARISON,
            Pattern.compile("condition,value,finding,.*"),
            OutputFolder.MOLECULES,
            Pattern.compile("trace,file,samples,kept,arrow,arrow_stderr.*"),
            OutputFolder.TRACES,
            Pattern.compile("(?s)trace,time,.*,kept,state.*"),
            OutputFolder.DWELLS,
            Pattern.compile("trace,state,start,duration.*"));

    /** Deep enough for results/NAME. */
    private static final int MAX_DEPTH = 3;

    private static final int HEADER_BYTES = 1 << 16;

    private OwnFiles() {}

    /** Whether a run wrote this file, or this folder and all that is in it. */
    public static boolean isOutput(Path entry) {
        try {
            return isOutput(entry, MAX_DEPTH);
        } catch (IOException unreadable) {
            // Whoever goes on to read it will say so.
            return false;
        }
    }

    private static boolean isOutput(Path entry, int depth) throws IOException {
        if (OutputFolder.NAMES.contains(name(entry)) && Files.exists(entry.resolveSibling(OutputFolder.LOCK))) {
            return looksWritten(entry);
        }
        if (depth == 0 || !Files.isDirectory(entry)) {
            return false;
        }
        List<Path> entries = visible(entry);
        for (Path inner : entries) {
            if (!isOutput(inner, depth - 1)) {
                return false;
            }
        }
        return !entries.isEmpty();
    }

    private static boolean looksWritten(Path entry) throws IOException {
        Pattern contents = CONTENTS.get(name(entry));
        if (contents != null) {
            return Files.isDirectory(entry)
                    && visible(entry).stream()
                            .allMatch(inner -> contents.matcher(name(inner)).matches());
        }
        Pattern header = HEADERS.get(name(entry));
        if (header == null || !Files.isRegularFile(entry)) {
            return Files.isRegularFile(entry);
        }
        if (isExport(name(entry)) && !Files.exists(entry.resolveSibling(OutputFolder.EXPORTED))) {
            return false;
        }
        try (InputStream in = Files.newInputStream(entry)) {
            return new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1)
                    .lines()
                    .limit(1)
                    .anyMatch(header.asMatchPredicate());
        }
    }

    private static boolean isExport(String name) {
        return name.equals(OutputFolder.TRACES) || name.equals(OutputFolder.DWELLS);
    }

    /** Whether there is something of the user's at this place. */
    public static boolean isForeign(Path entry) {
        return Files.exists(entry) && !isOutput(entry);
    }

    /** Refuses an output folder in which a run would replace one of its inputs, or write into a folder of the user's. */
    public static void requireApart(Path out, List<Path> inputs, boolean export) throws IOException {
        for (String name : new TreeSet<>(OutputFolder.NAMES)) {
            Path written = out.resolve(name);
            if (!Files.exists(written)) {
                continue;
            }
            if (OutputFolder.TABLES.contains(name) && isForeign(written)) {
                if (export && isExport(name)) {
                    throw clash(
                            written, "--export writes its own " + name + " here, but timearrow did not write this one");
                }
                continue;
            }
            Path real = written.toRealPath();
            for (Path input : inputs) {
                if (input.toRealPath().startsWith(real)) {
                    throw clash(written, "a run writes its own " + name + " here, but " + input + " is input");
                }
            }
            if (CONTENTS.containsKey(name) && !Files.exists(out.resolve(OutputFolder.LOCK)) && !looksWritten(written)) {
                throw clash(written, "a run writes its own " + name + " here, but this one holds other files");
            }
        }
    }

    private static InputException clash(Path written, String problem) {
        return new InputException(problem, "choose a new or empty folder with --out").in(written);
    }

    private static List<Path> visible(Path folder) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.filter(entry -> !name(entry).startsWith(".")).toList();
        }
    }

    private static String name(Path entry) {
        return String.valueOf(entry.getFileName());
    }
}
