package org.timearrow.runner.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Planner;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.run.Wiring;
import org.timearrow.runner.scenario.Scenario;

class EstimationTest {
    @TempDir
    Path folder;

    /** Two samplers, the first with ten times the samples, each under four kinds of noise. */
    @ParameterizedTest
    @CsvSource({"1, 4, 4 4", "1, 3, 3 1 3 1", "1, 0, 1 1 1 1 1 1 1 1", "2, 4, 2 1 1 2 1 1", "8, 4, 1 1 1 1 1 1 1 1"})
    void passesAreSharedOnlyWhileNoThreadWouldIdle(int threads, int mostSources, String sizes) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), """
                model: {type: ring, states: 3, forward: 2, backward: 1}
                sampler: {type: strobe}
                noise: {type: ring}
                length: {transitions: 1000}
                estimators: probe
                sweep: {noise.epsilon: [0, 0.01, 0.05, 0.1], sampler.interval-in-dwells: [1, 0.1]}
                """);
        Plan plan = Wiring.forPlanning(Catalog.load(List.of(), problem -> {}))
                .getInstance(Planner.class)
                .plan(Scenario.read(file, notice -> {}));
        assertEquals(
                sizes,
                Estimation.passes(plan.jobs(), threads, mostSources).stream()
                        .map(pass -> Integer.toString(pass.sources().size()))
                        .collect(Collectors.joining(" ")));
    }
}
