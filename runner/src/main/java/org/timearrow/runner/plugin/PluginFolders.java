package org.timearrow.runner.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.runner.text.Wording;

/** Finds the plug-ins in folders: each jar is one, and so is each subfolder with all its jars. */
final class PluginFolders {
    private PluginFolders() {}

    static List<Path> entries(List<Path> folders) {
        Set<Path> entries = new LinkedHashSet<>();
        for (Path folder : folders) {
            for (Path entry : list(folder)) {
                if (isJar(entry) || Files.isDirectory(entry)) {
                    entries.add(entry.toAbsolutePath().normalize());
                }
            }
        }
        return List.copyOf(entries);
    }

    /** The jars of one plug-in. */
    static List<Path> jars(Path entry) {
        return isJar(entry)
                ? List.of(entry)
                : list(entry).stream().filter(PluginFolders::isJar).toList();
    }

    private static boolean isJar(Path path) {
        return Files.isRegularFile(path)
                && path.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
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
