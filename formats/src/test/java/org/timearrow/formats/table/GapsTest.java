package org.timearrow.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.assertSaid;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;

/** Nothing is ever joined across a hole, and the time step is right or refused. */
class GapsTest extends TextFiles {
    static Stream<Arguments> holes() {
        return Stream.of(
                Arguments.of("t,state\\0,0\\1,1\\2,NaN\\3,2\\4,0", 1, 5, "0 1 | 2 0"),
                Arguments.of("t,state\\0,0\\1,1\\2,\\3,2\\4,0", 1, 5, "0 1 | 2 0"),
                Arguments.of("t,state\\0,0\\1,1\\2,-1\\3,2\\4,0", 1, 5, "0 1 | 2 0"),
                Arguments.of("t,state\\0,0\\1,1\\,1\\3,2\\4,0", 1, 5, "0 1 | 2 0"),
                Arguments.of("t,state\\0,0\\1,1\\3,2\\4,0", 1, 4, "0 1 | 2 0"),
                Arguments.of("t,state\\0,0\\1,1\\7.4,2\\8.4,0", 1, 4, "0 1 | 2 0"),
                Arguments.of("state\\0\\1\\\\2\\0", 1, 4, "0 1 | 2 0"),
                Arguments.of("state\\0\\1\\#N/A\\2\\0", 1, 5, "0 1 | 2 0"),
                Arguments.of("state\\A\\B\\-1\\C\\A", 1, 5, "A B | C A"),
                Arguments.of("t,state\\0,0\\1,1\\0,2\\1,0", 2, 4, "0 1 | 2 0"),
                Arguments.of("trace,state\\a,0\\a,1\\b,2\\b,0", 2, 4, "0 1 | 2 0"),
                Arguments.of("subject,state\\7,0\\7,1\\3,2\\3,0", 2, 4, "0 1 | 2 0"),
                Arguments.of("subject,t,state\\7,0,0\\7,1,1\\3,2,2\\3,3,0", 2, 4, "0 1 | 2 0"),
                Arguments.of("t,id,state\\0,1,0\\0,2,2\\1,1,1\\1,2,0", 2, 4, "0 1 | 2 0"),
                Arguments.of("t,id,state\\0,8,0\\1,5,1\\3,6,2\\4,7,0", 1, 4, "0 1 | 2 0"),
                Arguments.of("trace,t,state\\2,1,0\\1,1,1\\2,0,2\\1,0,0", 2, 4, "0 1 | 2 0"),
                Arguments.of("frame,x,particle\\0,1,0\\0,5,1\\1,2,0\\1,6,1\\3,4,0", 2, 5, "1 2 | 4 | 5 6"),
                Arguments.of("frame,x,track\\0,1,0\\1,2,0\\2,3,0\\2,9,0\\3,4,0\\3,7,None", 1, 5, "1 2 | 4"),
                Arguments.of("state,duration\\0,1\\1,2\\-1,5\\1,3\\1,1", 1, 5, "0@1 1@2 | 1@4"),
                Arguments.of("start,state,duration\\0,0,1\\1,1,2\\9,0,3", 1, 3, "0@1 1@2 | 0@3"),
                Arguments.of("time,detector\\1,0\\2,1\\3,\\4,0", 1, 3, "0@1 1@2 | 0@4"),
                Arguments.of("time,detector\\1,0\\5,1\\3,1\\4,0", 1, 4, "0@1 1@5 | 1@3 0@4"));
    }

    @ParameterizedTest
    @MethodSource("holes")
    void aHoleSplits(String text, long traces, long samples, String expected) throws IOException {
        Reading reading = read(text, null);
        assertEquals(expected, samples(reading));
        assertEquals(traces, reading.tracesRead());
        assertEquals(samples, reading.samplesRead());
    }

    @Test
    void aGapIsReportedAtItsLine() throws IOException {
        Reading reading = read("Title\\t,state\\0,0\\\\1,1\\2,0\\5,2\\6,0", null);
        assertEquals("1", Lab.fact(reading, "gaps"));
        assertSaid("table.txt:7", reading.warnings());
    }

    @Test
    void minusOneCanBeAState() throws IOException {
        assertRefused("--set unassigned=none", "state\\1\\-1\\1", null);
        assertEquals("1 -1 1", samples(read("state\\1\\-1\\1", "unassigned=none")));
    }

    @Test
    void roundedAndJitteredTimesAreEven() throws IOException {
        Reading rounded = read("t,signal\\" + rows(3001, i -> String.format(Locale.ROOT, "%.2f,1.5", i / 30.0)), null);
        assertEquals(1, rounded.recording().traces().size());
        assertEquals(1 / 30.0, rounded.recording().layout().interval(), 1e-9);
        SplittableRandom random = new SplittableRandom(1);
        Reading jittered = read("t,signal\\" + rows(3001, i -> 0.1 * i + 0.004 * random.nextDouble() + ",1.5"), null);
        assertEquals(1, jittered.recording().traces().size());
        assertEquals(0.1, jittered.recording().layout().interval(), 2e-6);
    }

    @Test
    void unevenSamplingIsRefused() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        double[] time = {0};
        String uneven = "t,state\\" + rows(200, i -> (time[0] += random.nextExponential()) + "," + i % 3);
        assertRefused("the sampling is uneven", uneven, null);
        assertEquals(199, read(uneven, "kind=dwells").recording().samples());
        assertEquals(200, read(uneven, "time:none dt=0.1").recording().samples());
        assertRefused(
                "time step is 2 here but 1", "t,signal\\" + rows(100, i -> (i < 60 ? i : 2 * i - 60) + ",1.5"), null);
        assertRefused("the sampling is uneven", "t,signal\\" + rows(100, i -> i / 2 + ",1.5"), null);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.105, 0.15, 0.2, 1})
    void filesWithDifferentStepsAreRefused(double step) throws IOException {
        write("a.csv", "t,signal\\" + rows(300, i -> 0.1 * i + ",1.5"));
        write("b.csv", "t,signal\\" + rows(100, i -> step * i + ",1.5"));
        Lab.assertRefused("different time steps", folder);
    }

    @Test
    void filesShareUnitsAndStateNumbers() throws IOException {
        write("a.csv", "time (ms),state\\0,10\\100,2");
        write("b.csv", "state;t [s]\\9;0\\2;0,1");
        Reading reading = Lab.read(folder);
        assertEquals(List.of("2", "9", "10"), reading.recording().layout().symbols());
        assertEquals("10 2 | 9 2", samples(reading));
        assertEquals(0.1, reading.recording().layout().interval());
    }

    @Test
    void frameNumbersAreNotSeconds() throws IOException {
        assertEquals(
                "frame",
                read("time,signal\\1,0.5\\2,0.7", null).recording().layout().timeUnit());
        assertEquals(
                0.03,
                read("frame,signal\\1,0.5\\2,0.7", "dt=0.03")
                        .recording()
                        .layout()
                        .interval());
        assertEquals(
                0.06,
                read("frame,signal\\0,0.5\\2,0.7\\4,1", "dt=0.03")
                        .recording()
                        .layout()
                        .interval());
        assertEquals(
                0.001,
                read("time,signal\\1,0.5\\2,0.7", "time-unit=0.001")
                        .recording()
                        .layout()
                        .interval());
        assertRefused("--time-unit", "time (a.u.),signal\\1,0.5\\3,0.7", null);
    }
}
