package org.timearrow.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.fact;
import static org.timearrow.formats.Lab.outline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;

/** Even steps behind times that were written with few digits. */
class RoundedTimesTest extends TextFiles {
    private final SplittableRandom random = new SplittableRandom(1);

    /** Some of 1,500 frames of a random walk, or of noise. */
    private Path signal(double step, String form, IntPredicate kept, boolean walk) throws IOException {
        StringBuilder text = new StringBuilder("time (s),signal\n");
        double value = 0;
        for (int frame = 0; frame < 1500; frame++) {
            value = (walk ? value : 0) + random.nextGaussian();
            text.append(kept.test(frame) ? String.format(Locale.ROOT, form + ",%.3f\n", frame * step, value) : "");
        }
        return write("signal.csv", text.toString());
    }

    private static void assertClock(double step, long gaps, Reading reading) {
        assertEquals(step, reading.recording().layout().interval(), 2e-3 * step);
        assertEquals(Long.toString(gaps), fact(reading, "gaps"));
        assertEquals("null", fact(reading, "missing"));
    }

    @ParameterizedTest
    @CsvSource({
        "60,%.2f",
        "60,%.3g",
        "60,%.5g",
        "30,%.1f",
        "29.97,%.2f",
        "7,%.1f",
        "250,%.2f",
        "3000,%.3f",
        "3000,%.2e",
        "0.4,%.0f"
    })
    void theRateIsRecoveredFromOneTraceOrManyTracks(double rate, String form) throws IOException {
        assertClock(1 / rate, 0, Lab.read(signal(1 / rate, form, frame -> true, false)));
        StringBuilder text = new StringBuilder("track,time (s),x\n");
        for (int track = 0; track < 30; track++) {
            double x = 0;
            for (int frame = 7 * track; frame < 8 * track + 40; frame++) {
                x += random.nextGaussian();
                text.append(String.format(Locale.ROOT, "%d," + form + ",%.3f\n", track, frame / rate, x));
            }
        }
        assertClock(1 / rate, 0, Lab.read(write("tracks.csv", text.toString())));
    }

    @Test
    void missingFramesAreStillFoundAmongRoundedTimes() throws IOException {
        assertClock(1 / 30.0, 15, Lab.read(signal(1 / 30.0, "%.2f", frame -> frame % 100 != 50, true)));
    }

    @Test
    void exactTimesWithManyGapsAreNotTakenForRounding() throws IOException {
        assertClock(0.01, 499, Lab.read(signal(0.01, "%.2f", frame -> frame % 3 != 0, true)));
        assertClock(0.01, 149, Lab.read(signal(0.01, "%.2f", frame -> frame % 10 != 0, false)));
    }

    @Test
    void whereTheValuesCannotTellTheOtherReadingIsOffered() throws IOException {
        assertClock(
                0.01,
                499,
                Lab.follow(
                        "If frames are missing there, give --dt 0.01.",
                        signal(0.01, "%.2f", frame -> frame % 3 != 0, false)));
        assertClock(
                0.011,
                0,
                Lab.follow("If no frame is missing, give --dt 0.011.", signal(0.011, "%.2f", frame -> true, false)));
    }

    @Test
    void aStatedStepThatTheTimesContradictIsNamed() throws IOException {
        Path file = write("a.csv", "# dt: 0.3 s\\time,signal\\0,1.5\\2,0.5");
        assertEquals("signal 2 s, 1 of 2", outline(Lab.read(file)));
        assertEquals("signal 0.3 s, 1 of 2", outline(Lab.follow("give --dt 0.3.", file)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    '# time in ms\\time,signal'            | signal 0.002 s, 1 of 3
                    'Time unit: us\\t,signal'              | signal 0.000002 s, 1 of 3
                    '# dt = 2 ms\\time,signal'             | signal 0.002 s, 1 of 3
                    'Sampling rate: 500 Hz\\time,signal'   | signal 0.002 s, 1 of 3
                    'time,signal\\min,pA'                  | signal 120 s, 1 of 3
                    '# time in ms\\time (s),signal'        | signal 2 s, 1 of 3
                    """)
    void aUnitCountsWhereverItIsStated(String top, String expected) throws IOException {
        assertEquals(expected, outline(read(top + "\\0,1.5\\2,0.5\\4,2.5", null)));
    }
}
