package org.timearrow.formats.archive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.assertRefused;
import static org.timearrow.formats.Lab.assertSaid;
import static org.timearrow.formats.Lab.outline;
import static org.timearrow.formats.Lab.samples;
import static org.timearrow.formats.Samples.written;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;
import org.timearrow.formats.Samples;

/** Workbooks and zip archives. */
class ArchivesTest {
    @TempDir
    Path folder;

    private Path zip(String... members) throws IOException {
        return Files.write(folder.resolve("data.zip"), Samples.zip(members));
    }

    @Test
    void aSheetIsReadBelowItsTitleAndOthersAreNamed() throws IOException {
        Reading reading = Lab.read(written("titled.xlsx"));
        assertEquals("0.25 -1.5 3 2.5", samples(reading));
        assertEquals("signal 0.5 s, 1 of 4", outline(reading));
        assertSaid("not read: 'Notes'", reading.assumptions());
    }

    @Test
    void amongEqualSheetsTheUserChooses() throws IOException {
        Path file = written("sheets.xlsx");
        Reading first = Lab.follow("--set 'sheet=Cell 1'", file);
        assertEquals("0 1 2", samples(first));
        assertEquals("states 2 s, 1 of 3", outline(first));
        assertEquals("0 1 2 | 2 1 0", samples(Lab.follow("give --set sheet=all", file)));
        assertRefused("there is no sheet 'Cell 3'", file, "sheet=Cell 3");
    }

    @Test
    void membersAreChosenAsInAFolder() throws IOException {
        Path file = zip(
                "run/b.csv",
                "state\n2\n1\n",
                "run/a.csv",
                "state\n0\n1\n",
                "run/README.md",
                "Two runs.",
                "run/old/c.csv",
                "state\n5\n6\n",
                "__MACOSX/run/._a.csv",
                "\0");
        Reading reading = Lab.read(file);
        assertEquals("0 1 | 2 1", samples(reading));
        assertSaid("not read: 'run/README.md', 'run/old/c.csv'", reading.assumptions());
        assertEquals(
                Optional.of(file.resolve("run/a.csv")),
                reading.recording().traces().get(0).origin().file());
        assertEquals("5 6", samples(Lab.follow("Choose with --set members", file, "--set members=old/*")));
    }

    @Test
    void membersOfDifferentFormatsAreNotMixed() throws IOException {
        Path file = zip("a.csv", "state\n0\n1\n", "b.dwt", "Segment: 1 Dwells: 2\n1\t500\n0\t2000\n");
        assertEquals("0 1", samples(Lab.follow("--set 'members=*.csv'", file)));
        assertEquals("1@0.5 0@2", samples(Lab.follow("--set 'members=*.dwt'", file)));
    }

    @Test
    void settingsReachTheMembersAndFaultsNameThem() throws IOException {
        assertEquals("1 0 | 2 0", samples(Lab.read(zip("a.csv", "1,2\n0,0\n"), "traces=columns")));
        assertRefused("has no setting tick", zip("a.dwt", "Segment: 1 Dwells: 1\n1\t5\n"), "tick=1");
        assertRefused(folder.resolve("data.zip/a.csv") + ":3: 'x'", zip("a.csv", "signal\n1.5\nx\n2.5\n"));
    }

    @Test
    void photonsCanStillBeStreamedAfterReading() throws IOException {
        byte[] photons = Samples.ptu(0x01010304, 2, 4, 0x02000006);
        assertEquals(
                "0@2 1@3",
                samples(Lab.read(Files.write(folder.resolve("a.zip"), Samples.zip(Map.of("a.ptu", photons))))));
    }

    @Test
    void aMemberCannotLeaveTheArchive() throws IOException {
        assertRefused("'../a.csv' has a name", zip("../a.csv", "state\n0\n1\n"));
    }

    @Test
    void theUnpackedSizeIsLimited() throws IOException {
        Path file = folder.resolve("zeros.zip");
        try (OutputStream stream = Files.newOutputStream(file);
                ZipOutputStream out = new ZipOutputStream(stream)) {
            out.setLevel(1);
            out.putNextEntry(new ZipEntry("a.csv"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 260; i++) {
                out.write(megabyte);
            }
        }
        assertRefused("unpacks to more than 256 MB", file);
    }
}
