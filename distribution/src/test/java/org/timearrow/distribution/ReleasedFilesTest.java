package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Value;
import org.timearrow.fixtures.Prerequisites;
import org.timearrow.runner.result.EstimateFields;

/** Output folders that version 0.1.0 wrote. They stand for those of users, so they are never written anew. */
class ReleasedFilesTest {
    private static final Path SAMPLES = Prerequisites.checkout().resolve("distribution/src/test/released/0.1.0");

    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"sweep", "analysis"})
    void aRunRepeatsInItsOwnFolderAndLosesNothing(String name) throws IOException, InterruptedException {
        try (Stream<Path> files = Files.walk(SAMPLES)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, home.resolve(SAMPLES.relativize(file)));
            }
        }
        Cli.Exit exit = Cli.run(home, "run", name + "/scenario.yaml", "--out", name);
        assertEquals(0, exit.code(), exit.err());

        Path released = SAMPLES.resolve(name).resolve("results.json");
        assertEquals(-1, Files.mismatch(released, home.resolve(name).resolve("earlier/1/results.json")));
        ResultsFile then = ResultsFile.read(released);
        ResultsFile now = ResultsFile.read(home.resolve(name).resolve("results.json"));
        assertHasFields(then, now);
        for (int i = 0; i < then.list("results").size(); i++) {
            ResultsFile old = then.list("results").get(i);
            ResultsFile row = now.list("results").get(i);
            assertHasFields(old, row);
            Stream.of("cell", "replicate", "label", "unit")
                    .forEach(field -> assertEquals(old.get(field), row.get(field)));
            // Plain counting shows that the scenario still means the same data; the bounds may be improved.
            if (old.text("estimator").equals("markov")) {
                assertEquals(Double.parseDouble(old.text("value")), Double.parseDouble(row.text("value")), 1e-9);
            }
        }
    }

    private static void assertHasFields(ResultsFile old, ResultsFile now) {
        old.fields().forEach((name, value) -> {
            ResultsFile field = now.get(name);
            if (value instanceof Value.Mapping && !name.equals("details")) {
                assertHasFields(new ResultsFile(value), field);
            }
        });
    }

    @Test
    void storedEstimatesAreStillUnderstood() throws IOException {
        Set<String> published = ResultsFile.read(SAMPLES.resolve("sweep/results.json")).list("results").stream()
                .map(row -> row.text("value"))
                .collect(Collectors.toSet());
        try (Stream<Path> files = Files.list(SAMPLES.resolve("sweep/cells"))) {
            List<Path> cells = files.toList();
            assertEquals(published.size(), cells.size());
            for (Path cell : cells) {
                double value = EstimateFields.parse(
                                (Value.Mapping) ResultsFile.read(cell).value())
                        .orElseThrow()
                        .value()
                        .orElseThrow();
                assertTrue(published.contains(Value.of(value).toString()), cell.toString());
            }
        }
    }
}
