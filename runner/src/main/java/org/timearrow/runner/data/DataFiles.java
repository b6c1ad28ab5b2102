package org.timearrow.runner.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.file.Match;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.folder.OwnFiles;
import org.timearrow.runner.plugin.Installed;

/**
 * The files behind the paths that a user named, and the one format that reads them.
 *
 * @param skipped a sentence for each group of things in the folders that is not read
 */
record DataFiles(Installed<TraceFormat> format, List<Path> files, List<String> skipped) {
    private static final int MAX_DEPTH = 8;
    private static final int NAMES_SHOWN = 80;
    private static final int FOLDERS_SHOWN = 6;

    /** Searches the paths; {@code forced} says that the user chose the only format in the list. */
    static DataFiles find(List<Path> paths, List<Installed<TraceFormat>> formats, boolean forced) {
        Search search = new Search(formats, forced);
        paths.forEach(search::addNamed);
        List<String> ids =
                search.found.values().stream().map(Installed::id).distinct().toList();
        List<Path> files = List.copyOf(search.found.keySet());
        if (ids.size() > 1) {
            String examples = ids.stream()
                    .map(id -> id + " ("
                            + search.found.entrySet().stream()
                                    .filter(entry -> entry.getValue().id().equals(id))
                                    .findFirst()
                                    .orElseThrow()
                                    .getKey()
                                    .getFileName()
                            + ")")
                    .collect(Collectors.joining(", "));
            throw new InputException(
                            "the files are in different formats: " + examples,
                            "name the files of one experiment, or choose with "
                                    + ids.stream()
                                            .map(id -> "--set format=" + id)
                                            .collect(Collectors.joining(" or ")))
                    .in(paths.get(0));
        }
        List<String> skipped = new ArrayList<>();
        // A run replaces these, so naming them would make a second run in the folder read differently from the first.
        search.otherFiles.removeIf(
                file -> OutputFolder.NAMES.contains(file.getFileName().toString()));
        describe(search.otherFiles, "Skipped as not data: ", skipped);
        search.passedOver.forEach((id, passed) -> describe(
                passed, "Not read, as there is other data (name them, or give --set format=" + id + "): ", skipped));
        describe(search.otherFolders, "Subfolders not read (name them to include them): ", skipped);
        describePooling(files, skipped);
        return new DataFiles(search.found.values().iterator().next(), files, skipped);
    }

    /** Folders often hold different conditions, of which a pooled verdict says nothing. */
    private static void describePooling(List<Path> files, List<String> sentences) {
        List<String> folders = files.stream()
                .map(file -> file.toAbsolutePath().normalize().getParent())
                .distinct()
                .map(folder -> String.valueOf(Objects.requireNonNull(folder).getFileName()))
                .toList();
        if (folders.size() > 1) {
            sentences.add("The files of " + folders.size() + " folders ("
                    + String.join(", ", folders.subList(0, Math.min(folders.size(), FOLDERS_SHOWN)))
                    + (folders.size() > FOLDERS_SHOWN ? ", ..." : "")
                    + ") are pooled as one data set. If they are different conditions, use 'timearrow compare'.");
        }
    }

    private static void describe(List<Path> paths, String lead, List<String> sentences) {
        if (!paths.isEmpty()) {
            String names = paths.stream()
                    .limit(NAMES_SHOWN)
                    .map(path -> path.getFileName().toString())
                    .collect(Collectors.joining(", "));
            sentences.add(lead
                    + names
                    + (paths.size() > NAMES_SHOWN ? " and " + (paths.size() - NAMES_SHOWN) + " more." : "."));
        }
    }

    private static final class Search {
        private final List<Installed<TraceFormat>> formats;
        private final boolean forced;
        private final Map<Path, Installed<TraceFormat>> found = new LinkedHashMap<>();
        private final Set<Path> realPaths = new HashSet<>();
        private final List<Path> otherFiles = new ArrayList<>();
        private final List<Path> otherFolders = new ArrayList<>();

        /** By format, the files that gave way to other data. */
        private final Map<String, List<Path>> passedOver = new TreeMap<>();

        private boolean withThoseThatGiveWay;

        Search(List<Installed<TraceFormat>> formats, boolean forced) {
            this.formats = formats;
            this.forced = forced;
        }

        void addNamed(Path path) {
            try {
                if (Files.isDirectory(path)) {
                    if (!addTree(path)) {
                        throw new InputException(
                                        "this folder holds no data file that timearrow can read",
                                        "name the folder with the traces; 'timearrow plugins' lists the formats")
                                .in(path);
                    }
                } else if (!Files.isRegularFile(path.toRealPath())) {
                    throw new InputException(
                                    "this is not a regular file, and data is read more than once",
                                    "save it to a file first")
                            .in(path);
                } else if (Files.size(path) == 0) {
                    throw new InputException("the file is empty", "export or copy it again").atLine(path, 1);
                } else {
                    add(
                            path,
                            (forced ? Optional.of(formats.get(0)) : surest(path))
                                    .orElseThrow(() -> new InputException(
                                                    "no installed format recognises this file as data",
                                                    "check that it is the right file, or choose a reader with --set format=ID; 'timearrow plugins' lists them")
                                            .in(path)));
                }
            } catch (IOException e) {
                throw DataSet.unreadable(e, path);
            }
        }

        /** Turns to the formats that give way only if the folder holds no other data; says whether it holds any. */
        private boolean addTree(Path folder) throws IOException {
            Search trial = new Search(formats, forced);
            withThoseThatGiveWay =
                    formats.stream().allMatch(format -> format.provider().givesWay()) || !trial.addFolder(folder, 0);
            if (withThoseThatGiveWay) {
                return addFolder(folder, 0);
            }
            for (Map.Entry<Path, Installed<TraceFormat>> entry : trial.found.entrySet()) {
                add(entry.getKey(), entry.getValue());
            }
            otherFiles.addAll(trial.otherFiles);
            otherFolders.addAll(trial.otherFolders);
            trial.passedOver.forEach((id, files) ->
                    passedOver.computeIfAbsent(id, unused -> new ArrayList<>()).addAll(files));
            return true;
        }

        /** Adds the data in a folder, or in its subfolders if it has none of its own; says whether there was any. */
        private boolean addFolder(Path folder, int depth) throws IOException {
            List<Path> entries;
            try (Stream<Path> listing = Files.list(folder)) {
                entries = listing.filter(
                                entry -> !entry.getFileName().toString().startsWith(".") && !OwnFiles.isOutput(entry))
                        .sorted()
                        .toList();
            }
            boolean any = addFiles(
                    entries.stream().filter(entry -> !Files.isDirectory(entry)).toList());
            boolean descend = !any && depth < MAX_DEPTH;
            for (Path subfolder : entries.stream().filter(Files::isDirectory).toList()) {
                if (descend) {
                    any |= addFolder(subfolder, depth + 1);
                } else {
                    otherFolders.add(subfolder);
                }
            }
            return any;
        }

        /** Adds the data among the files of one folder; says whether there was any. */
        private boolean addFiles(List<Path> files) throws IOException {
            Map<Path, Installed<TraceFormat>> claimed = new LinkedHashMap<>();
            Set<String> originals = new HashSet<>();
            for (Path file : files) {
                if (Files.isRegularFile(file.toRealPath())) {
                    surest(file).ifPresent(format -> claimed.put(file, format));
                }
            }
            Set<Path> yielding = new HashSet<>();
            claimed.forEach((file, format) -> {
                if (!withThoseThatGiveWay && format.provider().givesWay()) {
                    yielding.add(file);
                    passedOver
                            .computeIfAbsent(format.id(), unused -> new ArrayList<>())
                            .add(file);
                }
            });
            claimed.keySet().removeAll(yielding);
            boolean mixed =
                    claimed.values().stream().map(Installed::id).distinct().count() > 1;
            Set<Path> plain = new HashSet<>();
            for (Map.Entry<Path, Installed<TraceFormat>> entry : claimed.entrySet()) {
                if (mixed && match(entry.getValue(), entry.getKey()) == Match.FALLBACK) {
                    plain.add(entry.getKey());
                } else {
                    originals.add(stem(entry.getKey()));
                }
            }
            for (Path file : files) {
                Installed<TraceFormat> format = claimed.get(file);
                // Text that is named like an instrument's file beside it is an export of that file, or notes on it.
                if (yielding.contains(file)) {
                    continue;
                }
                if (format == null || (plain.contains(file) && originals.contains(stem(file)))) {
                    otherFiles.add(file);
                } else {
                    add(file, format);
                }
            }
            return !claimed.isEmpty();
        }

        private static String stem(Path file) {
            return file.getFileName().toString().replaceFirst("\\.[^.]*(\\.gz)?$", "");
        }

        private void add(Path file, Installed<TraceFormat> format) throws IOException {
            if (realPaths.add(file.toRealPath())) {
                found.put(file, format);
            }
        }

        private Optional<Installed<TraceFormat>> surest(Path file) throws IOException {
            Optional<Installed<TraceFormat>> best = Optional.empty();
            Match bestMatch = Match.NO;
            for (Installed<TraceFormat> format : formats) {
                Match match = match(format, file);
                if (match.compareTo(bestMatch) > 0) {
                    best = Optional.of(format);
                    bestMatch = match;
                }
            }
            return best;
        }

        private static Match match(Installed<TraceFormat> format, Path file) throws IOException {
            try {
                return format.provider().match(file);
            } catch (RuntimeException | LinkageError e) {
                if (format.origin().builtIn()) {
                    throw e;
                }
                // A broken plug-in must not keep the other formats from their files.
                return Match.NO;
            }
        }
    }
}
