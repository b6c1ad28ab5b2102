package org.timearrow.runner.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.InputException;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.run.Wiring;
import org.timearrow.runner.scenario.HeapBudget;
import org.timearrow.runner.scenario.Scenario;

class PlanSizeTest {
    @TempDir
    Path folder;

    private Plan plan(double dwells, String rest) throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"),
                "model: {type: ring, states: 3, forward: 2, backward: 1}\n"
                        + "sampler: {type: strobe, interval-in-dwells: " + dwells + "}\n"
                        + "estimators: [{type: probe, label: a}, {type: probe, label: b}]\n" + rest);
        return Wiring.forPlanning(Catalog.load(List.of(), notice -> {}))
                .getInstance(Planner.class)
                .plan(Scenario.read(file, notice -> {}), new HeapBudget(256 << 20));
    }

    private void assertRefused(String words, double dwells, String rest) {
        String message = String.valueOf(
                assertThrows(InputException.class, () -> plan(dwells, rest)).getMessage());
        assertTrue(message.contains(words), message);
    }

    @Test
    void whatTheHeapCannotHoldIsRefused() {
        List<Integer> axis = IntStream.rangeClosed(1, 400).boxed().toList();
        String length = "length: {samples: 10}\n";
        assertRefused(
                "s.yaml:5: the scenario has 160,000 cells",
                1,
                length + "sweep: {model.forward: " + axis + ", model.backward: " + axis + "}");
        assertRefused("60,000 results, above the limit for Java's 256 MB", 1, length + "replicates: 30000");
    }

    @Test
    void aLongSimulationGetsItsTime() throws IOException {
        assertEquals(Optional.empty(), plan(1, "length: {transitions: 1e9}").timeWarning());
        // 5 ns for each transition is 5.8 days, however few the samples, and both estimators share them.
        assertTrue(plan(1e9, "length: {transitions: 1e14}")
                .timeWarning()
                .orElseThrow()
                .contains("at least 5 days"));
        assertRefused("158 years", 1e9, "length: {samples: 1e9}");
    }
}
