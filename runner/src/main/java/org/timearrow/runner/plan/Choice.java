package org.timearrow.runner.plan;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.api.Parameter;
import org.timearrow.api.Provider;
import org.timearrow.api.Settings;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.text.Json;

/** A provider that a scenario chose, with its checked settings and the keys that they came from. */
public record Choice<P extends Provider>(Installed<P> installed, Settings settings, Node.Table keys) {
    /** Binds {@code {type: ..., ...}}, or a bare type; {@code otherKeys} may stand beside the parameters. */
    public static <P extends Provider> Choice<P> of(Node node, Spi<P> spi, Catalog catalog, String... otherKeys) {
        Node.Table keys = keys(node, spi.name());
        Node type = keys.find("type")
                .orElseThrow(() -> keys.wrong(
                        "this " + spi.name() + " has no 'type' among its keys "
                                + keys.entries().stream().map(Node.Entry::name).toList(),
                        "add type: and one of "
                                + catalog.all(spi).stream().map(Installed::id).collect(Collectors.joining(", "))));
        Installed<P> installed = type.blame(() -> catalog.find(spi, type.word("type")));
        List<Parameter<?>> parameters = installed.provider().parameters();
        keys.allowOnly(
                spi.name() + " " + installed.id(),
                Stream.of(Stream.of("type"), parameters.stream().map(Parameter::name), Stream.of(otherKeys))
                        .flatMap(names -> names)
                        .toList());
        return new Choice<>(installed, keys.settings(parameters), keys);
    }

    /** The keys of a choice; a bare word is its type. */
    static Node.Table keys(Node node, String what) {
        return node instanceof Node.Scalar
                ? Node.Table.empty(node.place()).with("type", node)
                : node.table(what, "{type: NAME, key: value}");
    }

    public P provider() {
        return installed.provider();
    }

    /** Calls the provider with its settings, and blames bad input on the line at fault. */
    <T> T create(BiFunction<P, Settings, T> factory) {
        return keys.blame(
                () -> Objects.requireNonNull(factory.apply(provider(), settings), installed.id() + " returned null"));
    }

    /** The type and every value in force, however they were spelt. */
    String identity() {
        return installed.id() + Json.compact(settings.values());
    }
}
