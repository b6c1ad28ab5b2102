package org.timearrow.runner.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.InputException;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.api.file.Reading;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.plugin.Origin;
import org.timearrow.runner.plugin.Spi;

/** Which files stand behind the paths that a user names. */
class DataFilesTest {
    private static final List<Installed<TraceFormat>> FORMATS = List.of(
            new ByName("csv", Match.FALLBACK).installed(),
            new ByName("spc", Match.LIKELY).installed(),
            new ByName("zip", Match.LIKELY).installed());

    @TempDir
    Path folder;

    /** Claims the files whose extension is its id. */
    private record ByName(String id, Match sureness) implements TraceFormat {
        Installed<TraceFormat> installed() {
            return new Installed<>(Spi.FORMAT, id, this, Origin.of(ByName.class));
        }

        @Override
        public String description() {
            return id;
        }

        @Override
        public boolean givesWay() {
            return id.equals("zip");
        }

        @Override
        public Match match(Path file) {
            return file.toString().endsWith("." + id) ? sureness : Match.NO;
        }

        @Override
        public Reading read(List<Path> files, ReadOptions options, Settings settings) {
            throw new AssertionError("finding files must not read them");
        }
    }

    private void create(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), name);
        }
    }

    private DataFiles find(String... names) {
        return DataFiles.find(Stream.of(names).map(folder::resolve).toList(), FORMATS, false);
    }

    private void assertFiles(DataFiles found, String... names) {
        assertEquals(Stream.of(names).map(folder::resolve).toList(), found.files());
    }

    private void assertRefused(String words, String... names) {
        String message = assertThrows(InputException.class, () -> find(names)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aFolderGivesItsDataInOrderAndNamesWhatItSkips() throws IOException {
        create("b.csv", "a.csv", "._a.csv", "README.md", "old/c.csv");
        DataFiles found = find("");
        assertFiles(found, "a.csv", "b.csv");
        assertEquals(
                List.of("Skipped as not data: README.md.", "Subfolders not read (name them to include them): old."),
                found.skipped());
    }

    @Test
    void subfoldersAreReadIfTheFolderHasNoData() throws IOException {
        create("README.md", "day1/a.csv", "day2/cell/a.csv");
        assertFiles(find(""), "day1/a.csv", "day2/cell/a.csv");
    }

    @Test
    void aFileReachedTwiceIsReadOnce() throws IOException {
        create("day/a.csv", "day/b.csv");
        assertFiles(find("day/b.csv", "day", "day/../day/a.csv"), "day/b.csv", "day/a.csv");
    }

    @Test
    void anExportBesideItsOriginalIsSkippedButOtherFormatsAreNotMixed() throws IOException {
        create("run.spc", "run.csv");
        assertFiles(find(""), "run.spc");
        create("other.csv");
        assertRefused("different formats: csv (other.csv), spc (run.spc)", "");
    }

    @Test
    void anArchiveGivesWayToOtherDataAndIsNamed() throws IOException {
        create("all.zip");
        assertFiles(find(""), "all.zip");
        create("day/a.csv");
        assertFiles(find(""), "day/a.csv");
        assertEquals(
                List.of("Not read, as there is other data (name them, or give --set format=zip): all.zip."),
                find("").skipped());
        assertFiles(DataFiles.find(List.of(folder), FORMATS.subList(2, 3), true), "all.zip");
    }

    @Test
    void aChosenFormatTakesAnyNamedFileButOnlyItsOwnFromAFolder() throws IOException {
        create("a.spc", "b.csv");
        List<Installed<TraceFormat>> csv = FORMATS.subList(0, 1);
        assertFiles(DataFiles.find(List.of(folder.resolve("a.spc")), csv, true), "a.spc");
        assertFiles(DataFiles.find(List.of(folder), csv, true), "b.csv");
    }

    @Test
    void pathsWithoutDataAreRefused() throws IOException {
        create("notes/README.md");
        Files.createFile(folder.resolve("empty.csv"));
        assertRefused("holds no data file", "notes");
        assertRefused("no installed format recognises", "notes/README.md");
        assertRefused("empty.csv:1: the file is empty", "empty.csv");
        assertRefused("absent.csv: cannot read it", "absent.csv");
    }
}
