package org.timearrow.runner.cli;

import java.nio.file.Path;
import org.timearrow.runner.scenario.Scenario;
import picocli.CommandLine.Parameters;

/** A command that takes a scenario file. */
@SuppressWarnings("NullAway.Init") // picocli sets the field.
abstract class ScenarioCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A YAML scenario.")
    private Path file;

    final Scenario scenario() {
        return Scenario.read(file, this::notice);
    }
}
