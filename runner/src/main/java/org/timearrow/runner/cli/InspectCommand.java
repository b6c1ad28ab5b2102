package org.timearrow.runner.cli;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.timearrow.api.Value;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.data.DataSet;
import org.timearrow.runner.data.Overview;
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
        DataSet data = stage(ReadStage.class).inspect(scenario, DataSet.keys(scenario));
        Value.Mapping values = Overview.of(data.reading().recording());
        print(json ? Json.indented(data.description().with("values", values)) : Wording.printable(text(data, values)));
        return Main.DONE;
    }

    private static String text(DataSet data, Value.Mapping values) {
        StringBuilder text = new StringBuilder();
        data.description().entries().forEach((name, value) -> {
            if (!SENTENCES.contains(name)) {
                String shown =
                        value.equals(Json.NULL) ? "-" : value.toString().replaceFirst("(?s)^[\\[{](.*)[]}]$", "$1");
                text.append(String.format(Locale.ROOT, "%-12s %s\n", name.replace('_', ' '), shown));
            }
        });
        values.entries()
                .forEach(
                        (name, figures) -> text.append(String.format(Locale.ROOT, "%-12s %s\n", name, brief(figures))));
        data.assumptions()
                .forEach(sentence -> text.append("Assumed: ").append(sentence).append('\n'));
        data.reading()
                .warnings()
                .forEach(sentence -> text.append("Warning: ").append(sentence).append('\n'));
        return text.toString();
    }

    /** Such as "first 0.25 0.5, mean 0.375". */
    private static String brief(Value value) {
        if (value instanceof Value.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> entry.getKey()
                            + (entry.getValue() instanceof Value.Whole ? ": " : " ")
                            + brief(entry.getValue()))
                    .collect(Collectors.joining(", "));
        }
        if (value instanceof Value.Sequence sequence) {
            return sequence.items().stream().map(InspectCommand::brief).collect(Collectors.joining(" "));
        }
        return value instanceof Value.Numeric real ? Rounding.number(real.value(), 6) : value.toString();
    }
}
