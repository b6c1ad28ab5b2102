package org.timearrow.formats.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;

class VectorsAndForcesTest extends TextFiles {
    private static final String OSCILLATOR =
            "trace,frame,time (s),x,v,label\\1,0,0,1.5,2,a\\1,1,0.1,2.5,3.5,a\\1,2,0.2,NaN,4,a\\1,3,0.3,4.5,5,a\\2,0,0,5.5,6,b\\";

    private static Chunk first(Reading reading) {
        return reading.recording().traces().get(0).load(reading.recording().layout(), 1000);
    }

    @Test
    void aVectorHasEveryNumberButTimeAndTrace() throws IOException {
        Reading reading = read(
                "time,trace,a,b (pN),a,note\\"
                        + rows(40, i -> i % 20 * 0.5 + "," + i / 20 + "," + i % 3 + ".5,7,8,text"),
                "kind=vector");
        assertEquals(
                List.of("a column 3", "b (pN)", "a column 5"),
                reading.recording().layout().channels());
        assertEquals(2, reading.recording().traces().size());
        assertTrue(Lab.samples(reading).startsWith("0.5/7/8 1.5/7/8"));
    }

    @Test
    void aFrameNumberIsNoSignalAndRowsAreSorted() throws IOException {
        Reading reading = read(
                "frame,time (s),a,b\\" + rows(30, i -> (29 - i) + "," + (29 - i) * 0.5 + "," + i % 4 + ".5," + i % 3),
                "kind=vector");
        assertEquals(List.of("a", "b"), reading.recording().layout().channels());
        assertTrue(Lab.samples(reading).startsWith("1.5/2 0.5/1"), Lab.samples(reading));
    }

    @Test
    void oddColumnsMakeAVectorHoweverTheColumnsAreChosen() throws IOException {
        for (String options :
                List.of("signals=x,v odd=v", "signals=4 odd=5", "x:x y:v odd=v", "kind=position x:x y:v odd=y")) {
            Reading reading = read(OSCILLATOR, options);
            assertEquals(List.of("v"), reading.recording().layout().odd(), options);
            assertEquals("1.5/2 2.5/3.5 | 4.5/5 | 5.5/6", Lab.samples(reading), options);
        }
        Lab.assertSaid("--set odd=[v]", read(OSCILLATOR, "kind=vector").warnings());
        assertRefused("there is no column 'w'", OSCILLATOR, "odd=w");
        assertRefused("holds times, trace numbers or no numbers", OSCILLATOR, "odd=label");
        assertRefused("not for states", OSCILLATOR, "kind=states odd=v");
    }

    /** At 290 K, kBT = 4.00388 pN nm. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x (nm),force (pN)\\1.5,2|temperature=290|2",
                "x (um),F (nN)\\1.5,2|force:F temperature=290|2e6",
                "x (um),trap (nm)\\1.5,1600|stiffness=0.1 temperature=290|1e4",
                "x,force,trap\\1.5,7,2.5|stiffness=3 temperature=290|3",
                "x,force (kT/length)\\1.5,2|kind=position|8.00776"
            })
    void forcesComeInThermalUnits(String table, String options, double energyPerLength) throws IOException {
        Reading reading = read(table + "\\", options);
        assertEquals(List.of("x"), reading.recording().layout().channels());
        assertEquals(1, first(reading).forces()[0] * 4.00388 / energyPerLength, 1e-5);
    }

    @Test
    void saysWhyAForceIsNotUsed() throws IOException {
        Reading unknown = read("x (nm),trap (nm)\\1.5,2\\", null);
        assertFalse(unknown.recording().layout().hasForce());
        Lab.assertSaid("--stiffness", unknown.warnings());
        Lab.assertSaid(
                "the x is in 'px'", read("x (px),force (pN)\\1.5,2\\", null).warnings());
        assertEquals(
                Kind.SIGNAL,
                read("force (pN)\\1.5\\2.5\\", null).recording().layout().kind());
        assertRefused("needs the position", "a,b\\1.5,2\\", "signal:a force:b");
    }

    @Test
    void tracksKeepTheirUnevenTimesAndSplitAtAPause() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[] times = new double[200];
        Arrays.setAll(times, i -> i == 0 ? 5 : times[i - 1] + (i == 150 ? 1000 : 0.5 + random.nextExponential()));
        Reading reading = read("time (ms),x\\" + rows(200, i -> times[i] + "," + i % 7 + ".5"), null);
        Layout layout = reading.recording().layout();
        assertTrue(layout.uneven());
        assertEquals((times[199] - 1005) / 198_000, layout.interval(), 1e-12);
        assertArrayEquals(
                Arrays.stream(times, 0, 150).map(time -> time / 1000).toArray(),
                first(reading).times(),
                1e-12);
        assertEquals(
                times[160] / 1000,
                reading.recording()
                        .traces()
                        .get(1)
                        .slice(10, 20)
                        .origin()
                        .startTime()
                        .orElseThrow(),
                1e-12);
    }
}
