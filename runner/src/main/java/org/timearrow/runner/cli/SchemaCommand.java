package org.timearrow.runner.cli;

import org.timearrow.runner.data.CleanStage;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.reference.ScenarioSchema;
import org.timearrow.runner.run.Wiring;
import org.timearrow.runner.text.Json;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Print the JSON Schema of scenarios, for completion in an editor.")
final class SchemaCommand extends Subcommand {
    @Override
    public Integer call() {
        Catalog catalog = catalog();
        print(Json.indented(
                ScenarioSchema.of(catalog, Wiring.forPlanning(catalog).getInstance(CleanStage.class))));
        return Main.DONE;
    }
}
