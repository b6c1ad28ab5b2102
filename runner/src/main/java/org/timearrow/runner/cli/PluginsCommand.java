package org.timearrow.runner.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.InputException;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.reference.ProviderReference;
import org.timearrow.runner.text.Json;
import org.timearrow.runner.text.Suggestion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plugins",
        description = "List the installed models, samplers, noise channels, estimators, formats and cleaners.")
final class PluginsCommand extends Subcommand {
    @Parameters(paramLabel = "ID", arity = "0..1", description = "Show this one with its parameters.")
    private @Nullable String id;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--markdown", description = "Print the parameter reference as Markdown.")
    private boolean markdown;

    @Override
    public Integer call() {
        List<Installed<?>> all = catalog().all();
        List<Installed<?>> chosen = all.stream()
                .filter(each -> id == null || each.id().equalsIgnoreCase(id))
                .toList();
        if (id != null && chosen.isEmpty()) {
            throw new InputException(
                    "no plug-in has the id '" + id + "'",
                    Suggestion.remedy(
                            id, all.stream().map(Installed::id).distinct().toList()));
        }
        if (json) {
            print(Json.indented(ProviderReference.json(chosen)));
        } else if (markdown) {
            print(ProviderReference.markdown(chosen));
        } else if (id == null) {
            print(ProviderReference.list(chosen));
        } else {
            print(chosen.stream().map(ProviderReference::describe).collect(Collectors.joining("\n")));
        }
        return Main.DONE;
    }
}
