package org.timearrow.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.output.TraceFiles;
import org.timearrow.runner.plan.Planner;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Write the traces of a scenario as files that analyze reads.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class SimulateCommand extends ScenarioCommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Folder for the traces.")
    private Path out;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers, in place of the scenario's.")
    private @Nullable String seed;

    @Override
    public Integer call() throws IOException {
        Scenario scenario = seed == null ? scenario() : scenario().with("seed", new Node.Scalar(seed, "--seed"));
        long files = TraceFiles.write(stage(Planner.class).plan(scenario), out);
        print(Wording.printable("Wrote " + Figures.count(files, "trace") + " to " + out + "\n"));
        return Main.DONE;
    }
}
