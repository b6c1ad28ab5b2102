package org.timearrow.formats.movie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.assertSaid;
import static org.timearrow.formats.Lab.outline;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;
import org.timearrow.formats.Samples;

/** The files in which programs keep the traces and tracks of a movie. */
class MovieFilesTest {
    @TempDir
    Path folder;

    private Path write(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void haLabTracesAreDonorAndAcceptorByTurns() throws IOException {
        Path file = write("hel1.traces", Samples.haLab(2, 4, 3, 1, 2, 2, 1, 3, 5, -1));
        String expected = "0.25/3/1 0.75/1/3 | 0.5/2/2 -0.25/5/-1";
        assertEquals(expected, samples(Lab.read(file)));
        assertEquals(
                "0.75/1/3 0.25/3/1 | 0.5/2/2 1.25/-1/5",
                samples(Lab.follow("--columns donor=2,acceptor=1 swaps", file)));
        assertEquals(
                expected, samples(Lab.read(write("sized.traces", Samples.haLab(2, 4, 3, 1, 2, 2, 1, 3, 5, -1, 7)))));
        Lab.assertRefused("states 3 frames of 4 traces", write("short.traces", Samples.haLab(3, 4, 1, 2, 3, 4)));
    }

    @Test
    void theCamerasLogGivesTheirTimes() throws IOException {
        Path file = write("hel1.traces", Samples.haLab(2, 2, 3, 1, 2, 2));
        write("hel1.log", "Gain\r\n300\r\nExposure Time [ms]\r\n100\r\nKinetic Cycle Time [ms]\r\n101.74\r\n");
        assertEquals("fret 0.10174 s, 1 of 2", outline(Lab.read(file)));
        assertEquals(0.1, Lab.read(file).recording().layout().exposure(), 1e-12);
        assertEquals(
                "fret 0.05 s, 1 of 2",
                outline(Lab.follow("--dt and --exposure override", file, "--dt 0.05 --exposure 0.04")));
    }

    @Test
    void spartanHasMillisecondsOrCountsFrames() throws IOException {
        Path file = write("a.traces", Samples.spartan(0, 40));
        assertEquals("0.25/3/1 0.5/2/2 | 0.75/1/3 0.125/7/1", samples(Lab.read(file)));
        assertEquals("fret 0.04 s, 2 of 4", outline(Lab.read(file)));
        assertEquals("fret 40 s, 2 of 4", outline(Lab.follow("if not, give --time-unit", file, "--time-unit 1")));
        assertEquals("fret 1 frame, 2 of 4", outline(Lab.read(write("b.rawtraces", Samples.spartan(1, 2)))));
    }

    @Test
    void openFretChannelsAreKnownByTheirType() throws IOException {
        Reading reading = Lab.read(write("set.json", Samples.OPEN_FRET));
        assertEquals("0.25/3/1 0.75/1/3", samples(reading));
        assertEquals("fret 0.05 s, 1 of 2", outline(reading));
        assertSaid("'label'", reading.assumptions());
        Path unequal = write("unequal.json", Samples.OPEN_FRET.replaceFirst("0.05", "0.04"));
        assertEquals("fret 0.1 s, 1 of 2", outline(Lab.follow("give --dt if they share", unequal, "--dt 0.1")));
    }

    @Test
    void exportedTracksHaveTheirFrameInterval() throws IOException {
        for (byte[] bytes : new byte[][] {
            Samples.TRACKS.getBytes(StandardCharsets.UTF_8), Samples.TRACKS.getBytes(StandardCharsets.UTF_16)
        }) {
            Reading reading = Lab.read(write("tracks.xml", bytes));
            assertEquals("1/2 3/4 | 5/6 | 7/8 9/1", samples(reading));
            assertEquals("position 0.06 s, 2 of 5", outline(reading));
        }
    }

    @Test
    void aModelGivesTheTracksThatPassItsFilters() throws IOException {
        Reading reading = Lab.read(write("model.xml", Samples.MODEL));
        assertEquals("1/2 3/4", samples(reading));
        assertEquals("position 0.5 s, 1 of 2", outline(reading));
        assertSaid("3 of 5 spots", reading.assumptions());
        assertSaid("'QUALITY'", reading.assumptions());
        Lab.assertRefused("5 spots that are not linked", write("spots.xml", Samples.MODEL.replace("<Edge", "<Other")));
    }

    @Test
    void entitiesAreNeverFollowed() throws IOException {
        Path other = write("other.txt", "<detection t=\"4\" x=\"0\" y=\"0\" z=\"0\"/>");
        String text = Samples.TRACKS
                .replace("<Tracks", "<!DOCTYPE Tracks [<!ENTITY more SYSTEM \"" + other.toUri() + "\">]><Tracks")
                .replace("</particle>", "&more;</particle>");
        Lab.assertRefused("the XML is malformed", write("tracks.xml", text));
    }
}
