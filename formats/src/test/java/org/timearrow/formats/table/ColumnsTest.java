package org.timearrow.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;

/** What the columns are taken for. */
class ColumnsTest extends TextFiles {
    static Stream<Arguments> tables() {
        return Stream.of(
                Arguments.of("0\\2\\1", null, "states", "0 2 1"),
                Arguments.of("A\\D\\E\\A", null, "states", "A D E A"),
                Arguments.of("State\\high FRET\\low FRET", null, "states", "high FRET low FRET"),
                Arguments.of("0.5\\0.25", null, "signal", "0.5 0.25"),
                Arguments.of("0.1,2\\0.2,0\\0.3,1", null, "states", "2 0 1"),
                Arguments.of(",0\\0,2\\1,0\\2,1", null, "states", "2 0 1"),
                Arguments.of("0.1,-2.5,0\\0.2,3.5,1\\0.3,3.25,1", null, "signal", "-2.5 3.5 3.25"),
                Arguments.of("0.1,-2.5,0\\0.2,3.5,1\\0.3,3.25,1", "kind=states", "states", "0 1 1"),
                Arguments.of("Zeitpunkt,Strom\\0,1.5\\2,2.5\\4,0.5", null, "signal", "1.5 2.5 0.5"),
                Arguments.of("300 100\\100 300\\300 200", null, "fret", "0.25/300/100 0.75/100/300 0.4/300/200"),
                Arguments.of("0 300 100\\1 100 300\\2 300 200", null, "fret", "0.25/300/100 0.75/100/300 0.4/300/200"),
                Arguments.of("300 100\\100 300\\300 200", "kind=position", "position", "300/100 100/300 300/200"),
                Arguments.of("u,v\\3,1\\1,3", "donor:v acceptor:1", "fret", "0.75/1/3 0.25/3/1"),
                Arguments.of(
                        "donor,acceptor\\0,0\\1e-9,5\\-1,1.001",
                        null,
                        "fret",
                        "0/0/0 0.9999999998/0.000000001/5 2/-1/1.001"),
                Arguments.of("D-Dexc-bg,A-Dexc-bg,D-Dexc-rw,A-Dexc-rw\\1,2,4,3", null, "fret", "0.25/3/1"),
                Arguments.of("t,E,state\\0,0.25,0\\1,0.75,1", "state:state", "states", "0 1"),
                Arguments.of("open 1.5\\shut 0.5\\open 2", null, "dwells", "open@1.5 shut@0.5 open@2"),
                Arguments.of("Dwell time (ms),Class\\1.5,0\\20,1", null, "dwells", "0@0.0015 1@0.02"),
                Arguments.of("3,0\\4,0\\90,1\\95,0\\400,1", null, "photons", "0@3 0@4 1@90 0@95 1@400"),
                Arguments.of("time,colour\\1.5,red\\2,green", null, "photons", "red@1.5 green@2"),
                Arguments.of("t,a1,a2\\0,0,1\\1,2,0\\2,1,", "traces=columns", "states", "0 2 1 | 1 0"),
                Arguments.of("0,2,1\\1,0", "traces=rows", "states", "0 2 1 | 1 0"),
                Arguments.of(
                        "0 1 2 ".repeat(5), null, "states", "0 1 2 ".repeat(5).strip()));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void rolesAreFound(String text, String options, String kind, String expected) throws IOException {
        Reading reading = read(text, options);
        assertEquals(kind, reading.recording().layout().kind().id());
        assertEquals(expected, samples(reading));
    }

    @Test
    void whatTheValuesCannotTellIsAsked() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[] place = {50, 70};
        assertRefused(
                "--kind",
                rows(500, i -> (place[0] += random.nextGaussian()) + "," + (place[1] += random.nextGaussian())),
                null);
        assertRefused("--columns", "t,left,right\\0,1.5,2.5\\1,0.5,3.5", null);
        assertRefused("--set traces=columns", "force,force\\1,2", null);
        assertRefused("there is no column 'z'", "t,signal\\0,1", "signal:z");
        write("other.csv", "state\\1\\2");
        Lab.assertRefused("analyse them separately", folder);
    }

    @Test
    void wholeNumbersAtTheTopDoNotMakeASignalStates() throws IOException {
        assertEquals(
                Kind.SIGNAL,
                read("0\\".repeat(1500) + "0.25\\", null).recording().layout().kind());
    }

    @ParameterizedTest
    @CsvSource({"angle,360,0", "angle,360,-180", "theta (deg),360,0", "angle,6.283185307179586,0", "angle [turns],1,0"})
    void wrappedAnglesBecomeUnwrappedRadians(String name, double turn, double lowest) throws IOException {
        Recording recording = read(name + "\\" + rows(100, i -> Double.toString(lowest + turn * (0.11 * i % 1))), null)
                .recording();
        double[] angles =
                recording.traces().get(0).load(recording.layout(), 100).values(0);
        for (int i = 0; i < angles.length; i++) {
            assertEquals(2 * Math.PI * 0.11 * i, angles[i] - angles[0], 1e-9);
        }
    }
}
