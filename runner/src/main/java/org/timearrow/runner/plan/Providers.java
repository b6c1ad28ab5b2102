package org.timearrow.runner.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.timearrow.api.Provider;
import org.timearrow.api.Value;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.scenario.Node;

/** Binds the providers that one plan chooses, and remembers them for the provenance and the keys of stored results. */
final class Providers {
    private final Catalog catalog;
    private final Map<Installed<?>, Value.Mapping> used = new LinkedHashMap<>();

    Providers(Catalog catalog) {
        this.catalog = catalog;
    }

    <P extends Provider> Choice<P> choose(Node node, Spi<P> spi, String... otherKeys) {
        Choice<P> choice = Choice.of(node, spi, catalog, otherKeys);
        code(choice.installed());
        return choice;
    }

    /** Identifies the code of a provider, and counts it as used. */
    String code(Installed<?> installed) {
        return used.computeIfAbsent(installed, Installed::provenance).toString();
    }

    List<Value.Mapping> used() {
        return List.copyOf(used.values());
    }
}
