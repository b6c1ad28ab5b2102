package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.runner.Result;
import org.timearrow.runner.Timearrow;

/** Cells share their simulation and estimators their counts; each must still get the number that it gets alone. */
class SharingTest {
    private static final List<String> ESTIMATORS = List.of(
            "markov",
            "{type: markov, label: longer, order: 2}",
            "strategy1",
            "{type: strategy1, label: paper, lag: 1}");

    @TempDir
    Path folder;

    private List<Result> run(String text) throws IOException {
        Path out = Files.createTempDirectory(folder, "run");
        String ring = "model: {type: ring, states: 4, forward: 3, backward: 1}\nlength: {samples: 70001, traces: 3}\n";
        Path scenario = Files.writeString(out.resolve("s.yaml"), ring + text);
        return Timearrow.builder().threads(1).build().run(scenario, out).results();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: strobe, interval-in-dwells: 0.1} | ring     | epsilon
            {type: photons, rate: 30}               | uniform  | epsilon
            {type: strobe, interval-in-dwells: 0.5} | gaussian | sigma
            {type: camera, interval-in-dwells: 0.5} | gaussian | sigma
            """)
    void aSweepOverTheNoiseGivesTheNumbersOfItsCells(String sampler, String noise, String key) throws IOException {
        List<Double> values = List.of(0.05, key.equals("sigma") ? 0.3 : 0, 0.1);
        String head = "sampler: " + sampler + "\nnoise: {type: " + noise;
        List<Result> swept =
                run(head + "}\nestimators: " + ESTIMATORS + "\nsweep: {noise." + key + ": " + values + "}");
        int row = 0;
        for (double value : values) {
            for (String estimator : ESTIMATORS) {
                Estimate alone = run(head + ", " + key + ": " + value + "}\nestimators: [" + estimator + "]")
                        .get(0)
                        .estimate();
                Estimate shared = swept.get(row++).estimate();
                assertEquals(alone.value(), shared.value(), estimator + " at " + value);
                assertEquals(alone.standardError(), shared.standardError(), estimator + " at " + value);
            }
        }
        assertTrue(swept.get(0).estimate().value().orElseThrow() > 0);
    }
}
