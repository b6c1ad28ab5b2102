package org.timearrow.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.file.Reading;
import org.timearrow.fixtures.Prerequisites;

/** Files that invite a misreading, each with the reading that is right without options. */
class KnownCasesTest {
    private static Path file(String name) {
        return Prerequisites.shared("cases/files/" + name);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    picoseconds.xvg             | signal 1E-11 s, 1 of 4000
                    60-fps-two-decimals.csv     | position 0.0166667 s, 60 of 7200
                    60-hz-five-digits.csv       | signal 0.0166667 s, 1 of 19200
                    two-time-columns.csv        | position 0.05 s, 3 of 120
                    all-times-zero.csv          | position 1 frame, 60 of 3600
                    fret-pairs.dat              | fret 1 frame, 40 of 20000
                    ragged-columns.csv          | signal 1 frame, 3 of 70
                    unnamed-last-column.csv     | dwells s, 1 of 200
                    event-list.csv              | dwells s, 1 of 400
                    fifty-states.txt            | states 1 frame, 1 of 5000
                    track-id-tid.csv            | position 0.1 s, 80 of 4800
                    untracked-spots.csv         | position 1 frame, 1 of 10
                    spot-colours.csv            | position 0.05 s, 3 of 90
                    three-header-rows.csv       | position 1 frame, 2 of 400
                    two-letter-states.npy       | states 1 frame, 1 of 5000
                    joined-with-lengths.npz     | states 1 frame, 200 of 12000
                    unrelated-member.npz        | fret 0.05 s, 1 of 200
                    parameter-beside-tracks.mat | position 0.003 s, 50 of 2225
                    dt-is-a-cell.mat            | fret 1 frame, 1 of 500
                    empty-fields.mat            | fret 1 frame, 1 of 200
                    smd-boolean-column.json     | fret 0.05 s, 1 of 200
                    detector-on-sync.ptu        | photons s, 1 of 60000
                    record-count-unset.ptu      | photons s, 1 of 3000
                    """)
    void isReadWithoutGaps(String name, String outline) throws IOException {
        Reading reading = Lab.read(file(name));
        assertEquals(outline, Lab.outline(reading));
        assertEquals("0", Lab.fact(reading, "gaps"));
    }

    @ParameterizedTest
    @CsvSource({"unlinked-spots.csv,not linked", "spots-by-frame.mat,not traces", "image-scan.ptu,a scan"})
    void isRefused(String name, String words) {
        Lab.assertRefused(words, file(name));
    }

    @ParameterizedTest
    @CsvSource({"pie-32768-bins.h5", "pie-with-alex-period.h5"})
    void isGatedOnItsNanotimes(String name) throws IOException {
        Reading reading = Lab.read(file(name));
        assertEquals(24_100, (double) reading.recording().traces().get(0).length(), 100);
        Lab.assertSaid("kept (nanotimes", reading.assumptions());
    }

    @Test
    void namedColumnsKeepTheFirstEvents() throws IOException {
        assertEquals(
                400, Lab.read(file("event-list.csv"), "state:3", "duration:9").samplesRead());
    }

    @Test
    void coloursThatAlternateAgainstTheFilesWordBarAnAnalysis() throws IOException {
        Reading reading = Lab.read(file("pixel-pairs.h5"));
        assertEquals(2, reading.recording().layout().symbols().size());
        assertTrue(reading.obstacle().orElseThrow().contains("every 4000 ticks"));
        Reading gated = Lab.follow(
                "--set alternation-period=TICKS",
                file("pixel-pairs.h5"),
                "--set alternation-period=4000 --set excitation-window=[2900,700]");
        assertTrue(gated.obstacle().isEmpty());
    }
}
