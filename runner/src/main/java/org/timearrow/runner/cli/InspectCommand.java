package org.timearrow.runner.cli;

import java.util.Locale;
import java.util.Set;
import org.timearrow.runner.data.DataSet;
import org.timearrow.runner.data.ReadStage;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Json;
import org.timearrow.runner.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "inspect", description = "Show how data files are understood, with every guess.", sortOptions = false)
final class InspectCommand extends Subcommand {
    private static final Set<String> SENTENCES = Set.of("assumptions", "warnings");

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Scenario scenario = reading.scenario().build();
        DataSet data = stage(ReadStage.class).read(scenario, DataSet.keys(scenario));
        print(json ? Json.indented(data.description()) : Wording.printable(text(data)));
        return Main.DONE;
    }

    private static String text(DataSet data) {
        StringBuilder text = new StringBuilder();
        data.description().entries().forEach((name, value) -> {
            if (!SENTENCES.contains(name)) {
                String shown =
                        value.equals(Json.NULL) ? "-" : value.toString().replaceFirst("(?s)^[\\[{](.*)[]}]$", "$1");
                text.append(String.format(Locale.ROOT, "%-12s %s\n", name.replace('_', ' '), shown));
            }
        });
        data.assumptions()
                .forEach(sentence -> text.append("Assumed: ").append(sentence).append('\n'));
        data.reading()
                .warnings()
                .forEach(sentence -> text.append("Warning: ").append(sentence).append('\n'));
        return text.toString();
    }
}
