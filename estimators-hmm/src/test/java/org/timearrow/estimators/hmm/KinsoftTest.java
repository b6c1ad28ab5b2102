package org.timearrow.estimators.hmm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.fixtures.Prerequisites;

/** The blind-challenge sets of Götz et al., Nat Commun 13:5402 (2022), against the rates that they were made with. */
class KinsoftTest {
    private static Recording read(String level) throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(Prerequisites.shared("data/kinsoft/" + level))) {
            files = listed.sorted().toList();
        }
        TraceFormat table = ServiceLoader.load(TraceFormat.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(format -> format.id().equals("table"))
                .findFirst()
                .orElseThrow();
        return table.read(files, ReadOptions.NONE, Settings.of(table)).recording();
    }

    @Test
    void level2IsADrivenCycleOfThreeStates() throws IOException {
        Recording recording = read("level2");
        Estimate fit = Cases.fit(recording);
        assertEquals(Status.OK, fit.status(), fit::toString);
        assertArrayEquals(new double[] {0.10, 0.53, 0.90}, Cases.detail(fit, "levels"), 0.02);
        double[] truth = {0, .30, .38, .05, 0, .37, .45, .10, 0};
        double[] rates = Cases.detail(fit, "rates");
        double deviation = IntStream.range(0, 9)
                .filter(k -> truth[k] > 0)
                .mapToDouble(k -> Math.abs(rates[k] / truth[k] - 1))
                .average()
                .orElseThrow();
        assertTrue(deviation < 0.06, "mean deviation " + deviation);

        Estimate bound = Cases.bound(recording);
        assertTrue(bound.value().orElseThrow() > 0.13 && bound.value().orElseThrow() < 0.2353, bound::toString);
        assertTrue(bound.pValue().orElseThrow() < 1e-6, bound::toString);
    }

    @Test
    void level1HasTwoStatesAndNoArrow() throws IOException {
        Recording recording = read("level1");
        assertArrayEquals(new double[] {-0.15, 0.15, 0.22, -0.22}, Cases.detail(Cases.fit(recording), "rates"), 0.02);
        assertTrue(Cases.bound(recording).pValue().orElseThrow() > 0.05);
    }
}
