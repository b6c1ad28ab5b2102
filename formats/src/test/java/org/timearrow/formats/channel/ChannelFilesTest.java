package org.timearrow.formats.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.timearrow.formats.Lab.assertSaid;
import static org.timearrow.formats.Lab.outline;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;
import org.timearrow.formats.Samples;

/** The binary files of patch clamping. */
class ChannelFilesTest {
    @TempDir
    Path folder;

    private Path write(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    @Test
    void eachSweepIsATraceInTheUnitOfItsChannel() throws IOException {
        Reading reading = Lab.read(write("cell.abf", Samples.abf1(false, 1, -4, 6, 7)));
        assertEquals("0.5 -2 | 3 3.5", samples(reading));
        assertEquals("signal 0.0001 s, 2 of 4", outline(reading));
        assertSaid("mode for stimuli", reading.warnings());
    }

    @Test
    void theResponseIsThatOfTheFiltersInUse() throws IOException {
        byte[] plain = Samples.abf1(false, 1, 2, 3, 4);
        Reading reading = Lab.read(write("plain.abf", plain));
        assertEquals(0.35 / 2000, reading.response().orElseThrow(), 1e-12);
        assertSaid("filter of 2000 Hz", reading.assumptions());
        assertEquals(
                reading.response(),
                Lab.read(write("cell.zip", Samples.zip(Map.of("a.abf", plain)))).response());
        assertEquals(
                Math.hypot(0.35 / 2000, 0.35 / 5000),
                Lab.read(write("both.abf", Samples.abf1(true, 1, 2, 3, 4)))
                        .response()
                        .orElseThrow(),
                1e-12);
    }

    @Test
    void theChosenChannelBringsItsOwnScaleAndFilter() throws IOException {
        Path file = write("cell.abf", Samples.abf2(2, 10, -6, 20));
        Reading current = Lab.follow("--columns signal=1 for 'Im (pA)'", file);
        assertEquals("1 -3", samples(current));
        assertEquals("signal 0.00005 s, 1 of 2", outline(current));
        assertEquals(0.35 / 1000, current.response().orElseThrow(), 1e-12);
        assertSaid("Not used: 'Vm (mV)'", current.assumptions());
        Reading voltage = Lab.follow("--columns signal=2 for 'Vm (mV)'", file);
        assertEquals("-60 -50", samples(voltage));
        assertTrue(voltage.response().isEmpty());
    }

    @Test
    void aRecordingThatIsCutShortIsRefused() throws IOException {
        Lab.assertRefused(
                "ends before the 4 samples", write("cell.abf", Arrays.copyOf(Samples.abf2(1, 2, 3, 4), 2052)));
    }

    @Test
    void scanJoinsSublevelsAndSplitsAtUnusableDwells() throws IOException {
        Reading reading = Lab.read(
                write("patch.scn", Samples.scn(new int[] {0, -50, -30, 0, -50, 0}, new int[] {0, 0, 2, 8, 0, 0})));
        assertEquals("shut@0.001 open@0.005 | open@0.005 shut@0.006", samples(reading));
        assertEquals(1e-4, reading.response().orElseThrow(), 1e-12);
    }
}
