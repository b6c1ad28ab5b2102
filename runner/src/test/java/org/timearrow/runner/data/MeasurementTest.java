package org.timearrow.runner.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Value;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.file.Reading;

class MeasurementTest {
    /** Obstacles depend on the files' names and hashes and on the cleaning, but not on the recording. */
    private static List<String> obstacles(String... hashes) {
        List<Path> files = List.of(Path.of("a.csv"), Path.of("b.csv"), Path.of("c.csv"));
        Recording nothing = Recording.of(Layout.builder(Kind.STATES).symbols(2).build(), List.of());
        DataSet data = new DataSet(null, files, Reading.of(nothing).build(), List.of(), Value.Mapping.EMPTY);
        Cleaned cleaned = Cleaned.of(nothing).obstacle("Drift.").build();
        return new Measurement(data, cleaned, List.of(hashes), Value.Mapping.EMPTY, Instrument.UNKNOWN).obstacles();
    }

    @Test
    void aCopiedFileIsAnObstacleBesideThoseOfTheCleaning() {
        assertEquals(List.of("Drift."), obstacles("1", "2", "3"));
        List<String> found = obstacles("1", "2", "1");
        assertEquals(2, found.size());
        assertTrue(found.get(1).startsWith("c.csv is a copy of a.csv."), found.get(1));
    }
}
