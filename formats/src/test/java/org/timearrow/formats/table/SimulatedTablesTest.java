package org.timearrow.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Layout;
import org.timearrow.api.file.Reading;

/** The tables that the simulate command writes. */
class SimulatedTablesTest extends TextFiles {

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
                    time (s),state;0,2;0.5,0;1,10        # states   # 0.5 # 0   # 2 0 10
                    time (s),state;0,2;1,0;2,10          # states   # 1   # 0   # 2 0 10
                    time (s),signal;0,1;0.1,2;0.2,1e-3   # signal   # 0.1 # 0.1 # 1 2 0.001
                    time (s),x;0,1.5;2,-2                # position # 2   # 2   # 1.5 -2
                    time (s),x,y,z;0,1,2,3;2,4,5,6       # position # 2   # 2   # 1/2/3 4/5/6
                    time (s),angle (rad);0,0;1,4;2,12    # angle    # 1   # 1   # 0 4 12
                    time (s),detector;0.25,1;0.75,0;3,1  # photons  # 1   # 0   # 1@0.25 0@0.75 1@3
                    state,duration (s);1,0.5;0,2;1,1e-4  # dwells   # 1   # 0   # 1@0.5 0@2 1@0.0001
                    """)
    void readsEveryKind(String text, String kind, double interval, double exposure, String expected)
            throws IOException {
        Reading reading = read(text.replace(';', '\n'), null);
        Layout layout = reading.recording().layout();
        assertEquals(kind, layout.kind().id());
        assertEquals(interval, layout.interval());
        assertEquals(exposure, layout.exposure());
        assertEquals("s", layout.timeUnit());
        assertEquals(expected, samples(reading));
    }

    @Test
    void commentsStateExposureAndDiscreteTimeUnlessOptionsDo() throws IOException {
        String text = "# exposure (s): 0.05\n# discrete time\ntime (s),signal\n0,1\n0.1,2\n0.2,3";
        Layout layout = read(text, null).recording().layout();
        assertEquals(0.05, layout.exposure());
        assertTrue(layout.discreteTime());
        assertEquals(0.02, read(text, "exposure=0.02").recording().layout().exposure());
    }
}
