package org.timearrow.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.formats.file.Account;

class OriginTest extends TextFiles {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time (ms),signal\\100,0.5\\110,0.6\\120,\\130,0.7\\140,0.1\\200,0.2\\210,0.3 | | #0@0.1 #3@0.13 #5@0.2",
                "track,frame,x\\7,4,0.5\\7,5,0.6\\7,8,0.1\\7,9,0.3\\9,2,0.2\\9,3,0.4 | dt=0.5 | trace 7#0@2 trace 7#2@4 trace 9#0@1",
                "frame,signal\\10,0.5\\12,0.6\\14,0.1\\20,0.2\\22,0.3 | | #0@10 #3@20",
                "time,signal\\0,0.5\\0.1,0.6\\0.2,0.1\\0,0.2\\0.1,0.3 | | #0@0 from row 4#0@0",
                "signal\\0.5\\NaN\\0.1\\0.3 | dt=2 | #0@0 #2@4",
                "signal\\0.5\\0.2\\\\0.1\\0.3 | | #0@0 #2@?",
                "track,x\\1,0.5\\1,0.2\\2,0.1\\2,0.3 | | trace 1#0@? trace 2#0@?",
                "state,dwell (ms)\\0,10\\1,20\\-1,5\\0,7\\1,3 | | #0@0 #3@0.035",
                "time (s),state,dwell (s)\\5,0,1\\6,1,2\\8,0,4\\20,1,3\\23,0,1 | | #0@5 #3@20",
                "time (s),state,dwell (s)\\6,0,1\\8,1,2\\12,0,4\\23,1,3\\24,0,1 | | #0@5 #3@20",
                "burst,time,detector\\4,10,0\\4,12,1\\4,,1\\4,19,0\\5,30,1\\5,31,0 | tick=0.5 | trace 1#0@5 trace 1#2@9.5 trace 2#0@15",
                "time,detector\\10,2\\12,1\\19,0 | detectors=0,1 | #0@12"
            })
    void everyStretchKnowsItsMoleculeSampleAndTime(String text, String options, String expected) throws IOException {
        List<TraceOrigin> origins = read(text, options).recording().traces().stream()
                .map(Trace::origin)
                .toList();

        assertEquals(expected, origins.stream().map(OriginTest::brief).collect(Collectors.joining(" ")));
        origins.forEach(origin -> assertEquals(Optional.of(folder.resolve("table.txt")), origin.file()));
    }

    private static String brief(TraceOrigin origin) {
        return origin.molecule().replace("table.txt", "").strip() + "#" + origin.firstSample() + "@"
                + (origin.startTime().isPresent()
                        ? Account.brief(origin.startTime().getAsDouble())
                        : "?");
    }
}
