package org.timearrow.runner.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Injector;
import com.google.inject.Module;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.runner.estimation.EstimateStage;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Planner;
import org.timearrow.runner.plan.Slot;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.slurm.SlurmRequest;

class WiringTest {
    @TempDir
    Path folder;

    static Stream<Module> executions() {
        return Stream.of(Wiring.local(1), Wiring.slurm(new SlurmRequest(List.of(), 1, 1, List.of())));
    }

    @ParameterizedTest
    @MethodSource("executions")
    void jobsBeyondThePlanAreComputedHereAndStoredApart(Module execution) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), """
                model: {type: ring, states: 3, forward: 2, backward: 1}
                sampler: {type: strobe, interval: 0.1}
                length: {samples: 1000}
                estimators: probe
                """);
        Files.createDirectory(folder.resolve(OutputFolder.CELLS));
        List<String> notices = new ArrayList<>();
        Injector stages =
                Wiring.forRun(Catalog.load(List.of(), notices::add), execution, folder, Progress.silent(notices::add));
        Plan plan = stages.getInstance(Planner.class).plan(Scenario.read(file, notices::add));
        List<Slot> further = List.of(on(plan, "still", 0, 0, 0, 0), on(plan, "turning", 0, 1, 2, 1));

        List<Row> rows = stages.getInstance(EstimateStage.class).estimate(plan, further);
        assertEquals(List.of("still", "turning"), rows.stream().map(Row::label).toList());
        // The probe answers with the mean symbol.
        assertEquals(
                List.of(0.0, 1.0),
                rows.stream().map(row -> row.estimate().value().orElseThrow()).toList());
        assertEquals(List.of(), notices);

        stages.getInstance(EstimateStage.class).estimate(plan, further);
        assertEquals(List.of("Reusing 2 of 2 estimates from an earlier run in " + folder + "."), notices);
    }

    private static Slot on(Plan plan, String name, int... symbols) {
        Slot first = plan.slots().get(0);
        return first.on(
                Recording.of(
                        first.job().source().layout().orElseThrow(), List.of(Trace.of(name, Chunk.ofSymbols(symbols)))),
                name,
                name);
    }
}
