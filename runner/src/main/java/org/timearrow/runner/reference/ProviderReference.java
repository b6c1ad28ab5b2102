package org.timearrow.runner.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Estimator;
import org.timearrow.api.Parameter;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.Value;
import org.timearrow.runner.data.DataKeys;
import org.timearrow.runner.data.Instrument;
import org.timearrow.runner.output.TextTable;
import org.timearrow.runner.plan.Length;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.power.PlanKeys;
import org.timearrow.runner.text.Json;

/** What providers declare, as text, JSON or a Markdown page. */
public final class ProviderReference {
    private static final List<String> COLUMNS = List.of("Key", "Value", "Default", "Meaning");

    private ProviderReference() {}

    /** One line for each provider. */
    public static String list(List<Installed<?>> providers) {
        TextTable table = new TextTable(List.of("kind", "id", "description", "from"));
        for (Installed<?> each : providers) {
            table.add(List.of(
                    each.spi().name(),
                    each.id(),
                    each.provider().description(),
                    each.origin().builtIn() ? "" : each.origin().name()));
        }
        return table.toString();
    }

    /** A provider with its parameters. */
    public static String describe(Installed<?> installed) {
        TextTable table = new TextTable(
                COLUMNS.stream().map(column -> column.toLowerCase(Locale.ROOT)).toList());
        installed.provider().parameters().forEach(parameter -> table.add(cells(parameter)));
        return installed.spi().name() + " " + installed.id() + " ("
                + installed.origin().name() + " " + installed.origin().version() + ")\n" + summary(installed) + "\n\n"
                + (installed.provider().parameters().isEmpty() ? "It has no parameters.\n" : table);
    }

    public static Value json(List<Installed<?>> providers) {
        return Value.of(providers.stream()
                .map(each -> {
                    Value.Mapping entry = each.provenance()
                            .with("description", each.provider().description());
                    if (each.provider() instanceof Estimator estimator) {
                        entry = entry.with("guarantee", estimator.guarantee().id());
                    }
                    if (each.provider() instanceof Cleaner cleaner) {
                        entry = entry.with("order", cleaner.order());
                    }
                    return entry.with(
                            "parameters",
                            Value.of(each.provider().parameters().stream()
                                    .map(ProviderReference::json)
                                    .toList()));
                })
                .toList());
    }

    private static Value json(Parameter<?> parameter) {
        return Value.Mapping.EMPTY
                .with("name", parameter.name())
                .with("type", parameter.type().name().toLowerCase(Locale.ROOT))
                .with("description", parameter.description())
                .with("required", Value.of(parameter.isRequired()))
                .with("default", parameter.defaultValue().orElse(Json.NULL))
                .with("min", parameter.range().min())
                .with("min_excluded", Value.of(parameter.range().minExcluded()))
                .with("max", parameter.range().max())
                .with("choices", Json.texts(parameter.choices()))
                .with("unit", parameter.unit());
    }

    /** The page docs/parameters.md. */
    public static String markdown(List<Installed<?>> providers) {
        StringBuilder page = new StringBuilder(
                "# Parameters\n\nWritten by `timearrow plugins --markdown` from what the providers declare.\n");
        page.append("\n## length\n").append(markdownTable(Length.PARAMETERS));
        page.append("\n## plan\n\nBeside `notes`, a list of sentences for the report.\n")
                .append(markdownTable(PlanKeys.PARAMETERS));
        page.append(
                        "\n## data\n\nBeside `path`, `control`, `columns` and the keys of the cleaners and of the format in use. On the command line, a key without an option of its own is `--set key=value`.\n")
                .append(markdownTable(Stream.concat(DataKeys.PARAMETERS.stream(), Instrument.PARAMETERS.stream())
                        .toList()));
        List<Parameter<?>> shared = sharedByFormats(providers);
        if (!shared.isEmpty()) {
            page.append("\n## Keys that formats share\n").append(markdownTable(shared));
        }
        List<List<String>> listed =
                shared.stream().map(ProviderReference::cells).toList();
        for (Installed<?> each : providers) {
            List<Parameter<?>> own = new ArrayList<>(each.provider().parameters());
            List<Parameter<?>> common = own.stream()
                    .filter(key -> each.provider() instanceof TraceFormat && listed.contains(cells(key)))
                    .toList();
            own.removeAll(common);
            page.append("\n## ")
                    .append(each.spi().name())
                    .append(" `")
                    .append(each.id())
                    .append("`\n\n")
                    .append(summary(each))
                    .append(
                            common.isEmpty()
                                    ? ""
                                    : common.stream()
                                            .map(Parameter::name)
                                            .collect(Collectors.joining(
                                                    ", ", " [Shared keys](#keys-that-formats-share): ", ".")))
                    .append('\n')
                    .append(markdownTable(own));
        }
        return page.toString();
    }

    private static List<Parameter<?>> sharedByFormats(List<Installed<?>> providers) {
        Map<List<String>, List<Parameter<?>>> alike = new LinkedHashMap<>();
        providers.stream()
                .filter(each -> each.provider() instanceof TraceFormat)
                .forEach(format -> format.provider()
                        .parameters()
                        .forEach(key -> alike.computeIfAbsent(cells(key), unused -> new ArrayList<>())
                                .add(key)));
        return alike.values().stream()
                .filter(keys -> keys.size() > 1)
                .<Parameter<?>>map(keys -> keys.get(0))
                .toList();
    }

    private static String markdownTable(List<Parameter<?>> parameters) {
        if (parameters.isEmpty()) {
            return "";
        }
        return Stream.concat(
                        Stream.of(COLUMNS, Collections.nCopies(COLUMNS.size(), "---")),
                        parameters.stream().map(ProviderReference::cells))
                .map(cells -> cells.stream()
                        .map(cell -> cell.replace("|", "\\|"))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining("", "\n", ""));
    }

    private static String summary(Installed<?> installed) {
        return installed.provider().description().replaceFirst("\\.?$", ".")
                + (installed.provider() instanceof Estimator estimator
                        ? " Guarantee: " + estimator.guarantee().id() + "."
                        : "")
                + (installed.provider() instanceof Cleaner cleaner ? " Order: " + cleaner.order() + "." : "");
    }

    private static List<String> cells(Parameter<?> parameter) {
        String type = switch (parameter.type()) {
            case INTEGER -> "whole number";
            case NUMBER -> "number";
            case FLAG -> "true or false";
            case CHOICE -> String.join(", ", parameter.choices());
            case TEXT -> "text";
            case NUMBERS -> "number or list";
            case MATRIX -> "matrix";
            case NAMES -> "names";
            case EDGES -> "ring, or pairs of states";
        };
        String value = Stream.of(
                        type, parameter.range().toString(), parameter.unit().isEmpty() ? "" : "in " + parameter.unit())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return List.of(
                parameter.name(),
                value,
                parameter.defaultValue().map(Value::toString).orElse(parameter.isRequired() ? "required" : "optional"),
                parameter.description());
    }
}
