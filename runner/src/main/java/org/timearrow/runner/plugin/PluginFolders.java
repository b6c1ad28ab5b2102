package org.timearrow.runner.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.runner.text.Wording;

/** Finds the plug-ins in folders: each jar is one, and so is each subfolder with all the jars in and below it. */
final class PluginFolders {
    /** Enough for my-plugin/lib/library.jar and one level more; it also ends a loop of links. */
    private static final int DEEPEST = 3;

    private PluginFolders() {}

    /** The jars and subfolders, each once, however often and by whatever link its folder is named. */
    static List<Path> entries(List<Path> folders) {
        Map<Path, Path> byRealPath = new LinkedHashMap<>();
        for (Path folder : folders) {
            for (Path entry : list(folder)) {
                if (isJar(entry) || Files.isDirectory(entry)) {
                    byRealPath.putIfAbsent(
                            realPath(entry), entry.toAbsolutePath().normalize());
                }
            }
        }
        return List.copyOf(byRealPath.values());
    }

    /** The jars of one plug-in. */
    static List<Path> jars(Path entry) {
        return jars(entry, DEEPEST).toList();
    }

    private static Stream<Path> jars(Path path, int depth) {
        if (depth > 0 && Files.isDirectory(path)) {
            return list(path).stream().flatMap(entry -> jars(entry, depth - 1));
        }
        return Stream.of(path).filter(PluginFolders::isJar);
    }

    private static boolean isJar(Path path) {
        return !Files.isDirectory(path)
                && path.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static Path realPath(Path entry) {
        try {
            return entry.toRealPath();
        } catch (IOException e) {
            // A broken link is reported when it is opened.
            Path folder = entry.toAbsolutePath().getParent();
            return folder == null ? entry : realPath(folder).resolve(entry.getFileName());
        }
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            String cause = Files.isRegularFile(folder) ? "it is a file" : Wording.cause(e);
            throw new InputException("cannot list this plug-in folder: " + cause, "name the folder that holds the jars")
                    .in(folder);
        }
    }
}
