package org.timearrow.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.assertSaid;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.Reading;

/** Tables as other programs and scripts name and arrange them. */
class ExportsTest extends TextFiles {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '%state\tdeg. state\tt_start (s)\tt_dwell (s)\\4\t2\t0\t0.5\\3\t2\t0.5\t2'; 4@0.5 3@2
            state,dwellMs\\0,500\\1,2000;                            0@0.5 1@2
            state,DurationInMs\\0,500\\1,2000;                       0@0.5 1@2
            x,track_idx\\1.5,0\\2.5,0\\7.5,1\\6.5,1;                 1.5 2.5 | 7.5 6.5
            ,Track n\u00b0,Slice n\u00b0,X\\1,1,1,1.5\\2,1,2,2.5\\3,2,1,7.5\\4,2,2,6.5; 1.5 2.5 | 7.5 6.5
            state,start (ms),end (ms)\\0,0,500\\1,500,750\\2,2000,3000; 0@0.5 1@0.25 | 2@1
            state,start_frame,end_frame\\0,0,4\\1,5,5\\2,6,8;        0@5 1@1 2@3
            time,state,end\\0,0,0\\1,2,0\\2,1,1;                     0 2 1
            t,I_D,I_A\\0,3,1\\1,3,3\\2,1,3\\3,1,1;                   0.25/3/1 0.5/3/3 0.75/1/3 0.5/1/1
            time,trace\\0,1.5\\1,0.25\\2,1.75;                       1.5 0.25 1.75
            trajectory\\0\\2\\1;                                     0 2 1
            state\\A\\B\\\u22121\\B\\A;                              A B | B A
            """)
    void namesAreUnderstood(String text, String expected) throws IOException {
        assertEquals(expected, samples(read(text, null)));
    }

    @Test
    void unitsInCamelCase() throws IOException {
        assertEquals(
                0.005,
                read("TimeMs,State\\0,0\\5,1\\10,0", null).recording().layout().interval(),
                1e-12);
        assertEquals(Kind.ANGLE, kind("AngleDeg\\350.5\\10\\40"));
    }

    private Kind kind(String text) throws IOException {
        return read(text, null).recording().layout().kind();
    }

    @Test
    void dwellsAreNotTakenForFramesOrPhotons() throws IOException {
        String dwells = "state,how long\\" + rows(30, i -> i % 3 + "," + random.nextExponential());
        assertRefused("--columns duration=2", dwells, null);
        assertEquals(
                Kind.DWELLS, read(dwells, "duration:2").recording().layout().kind());
        assertEquals(30, read(dwells, "kind=states").recording().samples());
        double[] time = {0};
        assertRefused("--kind dwells", rows(30, i -> (time[0] += random.nextExponential()) + "," + i % 3), null);
    }

    @Test
    void startsRoundedToFourDigitsSplitOnlyAtTheRealGap() throws IOException {
        double[] time = {0};
        String text = rows(300, i -> {
            double dwell = random.nextExponential();
            double start = time[0] + (i == 200 ? 5 : 0);
            time[0] = start + dwell;
            return String.format(Locale.ROOT, "%d,%.3e,%.3e", i % 3, start, dwell);
        });
        assertEquals(
                List.of(200L, 100L),
                read("state,start,dwell\\" + text, null).recording().traces().stream()
                        .map(Trace::length)
                        .toList());
    }

    @Test
    void framesWithManyMissingAreNotTakenForPhotons() throws IOException {
        String text = rows(100, i -> 3 * i / 2 + " " + i / 4 % 3);
        assertRefused("frames with many missing", text, null);
        assertEquals(50, read(text, "kind=states").recording().traces().size());
    }

    @Test
    void anUnusedColumnThatMayNumberTracesIsPointedOut() throws IOException {
        assertSaid(
                "'take' is not used",
                read("state,gain,take\\" + rows(30, i -> i / 2 % 2 + ",0.5," + i / 10), null)
                        .warnings());
    }

    @Test
    void aColumnCalledXHoldsStatesOnlyIfItHops() throws IOException {
        assertEquals(Kind.STATES, kind("\"\",\"x\"\\" + rows(90, i -> "\"" + (i + 1) + "\"," + i / 2 % 3)));
        assertEquals(Kind.POSITION, kind("x\\" + rows(90, i -> Integer.toString(i / 15))));
    }

    @ParameterizedTest
    @CsvSource({"20, 20", "20, 60"})
    void smallCountsAreIntensities(int donor, int acceptor) throws IOException {
        Reading reading =
                read(rows(400, i -> i * 0.5 + " " + random.nextInt(donor) + " " + random.nextInt(acceptor)), null);
        assertEquals(Kind.FRET, reading.recording().layout().kind());
        assertEquals(3, reading.recording().layout().channels().size());
    }

    @Test
    void ebFretTracesWithTheirViterbiPath() throws IOException {
        String text = rows(40, i -> 1 + i / 20 + (i % 2 == 0 ? " 300 100 0.25 1 0.3" : " 100 300 0.75 2 0.7"));
        String trace = "0.25/300/100 0.75/100/300 ".repeat(10);
        assertEquals(trace + "| " + trace.strip(), samples(read(text, null)));
    }
}
