package org.timearrow.runner.plugin;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Estimator;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Provider;
import org.timearrow.runner.text.Suggestion;

/** Every installed provider: those on the module path, then those dropped into plug-in folders. */
public final class Catalog {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    /** Keys that stand beside a provider's parameters in a scenario. */
    private static final Set<String> RESERVED = Set.of("type", "label", "length");

    private final List<Installed<?>> installed = new ArrayList<>();

    private Catalog() {}

    /** Loads everything that can be loaded. Each plug-in that cannot is reported and left out. */
    public static Catalog load(List<Path> folders, Consumer<String> problems) {
        Catalog catalog = new Catalog();
        for (Spi<?> spi : Spi.ALL) {
            catalog.addBuiltIns(spi);
        }
        for (Path entry : PluginFolders.entries(folders)) {
            try {
                catalog.addPlugin(entry, problems);
            } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
                problems.accept(
                        "Plug-in not loaded: " + Plugin.explain(e).in(entry).getMessage());
            }
        }
        catalog.installed.sort(Comparator.comparing((Installed<?> each) -> Spi.ALL.indexOf(each.spi()))
                .thenComparing(Installed::id));
        return catalog;
    }

    /** A copy that also has this provider of the runner's own. */
    public <P extends Provider> Catalog with(Spi<P> spi, P provider) {
        Catalog copy = new Catalog();
        copy.installed.addAll(installed);
        copy.add(spi, provider, Origin.of(provider.getClass()));
        return copy;
    }

    /** Every provider, by interface and id. */
    public List<Installed<?>> all() {
        return List.copyOf(installed);
    }

    /** The providers of one interface, by id. */
    public <P extends Provider> List<Installed<P>> all(Spi<P> spi) {
        return installed.stream()
                .filter(each -> each.spi().equals(spi))
                .map(each -> new Installed<>(spi, each.id(), spi.type().cast(each.provider()), each.origin()))
                .toList();
    }

    /** The provider with this id, in any letter case; an unknown id is bad input that lists the known ones. */
    public <P extends Provider> Installed<P> find(Spi<P> spi, String id) {
        return find(all(spi), spi, id);
    }

    /** The same among the given providers. */
    public static <P extends Provider> Installed<P> find(Collection<Installed<P>> known, Spi<P> spi, String id) {
        return known.stream()
                .filter(each -> each.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "unknown " + spi.name() + " type '" + id + "'",
                        Suggestion.remedy(id, known.stream().map(Installed::id).toList())));
    }

    private <P extends Provider> void addBuiltIns(Spi<P> spi) {
        for (P provider : ServiceLoader.load(spi.type(), Catalog.class.getClassLoader())) {
            add(spi, provider, Origin.of(provider.getClass()));
        }
    }

    private void addPlugin(Path entry, Consumer<String> problems) {
        List<Path> jars = PluginFolders.jars(entry);
        if (jars.isEmpty()) {
            return;
        }
        Plugin plugin = Plugin.open(jars);
        // Everything is looked up before anything is added, so that a plug-in reported as not loaded is wholly absent.
        List<Runnable> additions = Spi.ALL.stream()
                .flatMap(spi -> additions(spi, plugin, entry, problems))
                .toList();
        if (additions.isEmpty()) {
            throw new InputException(
                    "it declares no timearrow provider",
                    "declare one with 'provides' or in META-INF/services; put a library in one subfolder with the plug-in that needs it");
        }
        additions.forEach(Runnable::run);
    }

    private <P extends Provider> Stream<Runnable> additions(
            Spi<P> spi, Plugin plugin, Path entry, Consumer<String> problems) {
        return plugin.providers(spi.type()).stream().map(supplier -> () -> {
            try {
                P provider = supplier.get();
                String version = Origin.versionOf(provider.getClass());
                add(spi, provider, new Origin(entry.getFileName().toString(), version, Optional.of(entry), false));
            } catch (Throwable e) {
                problems.accept("Plug-in " + spi.name() + " not loaded: "
                        + Plugin.explain(e).in(entry).getMessage());
            }
        });
    }

    private <P extends Provider> void add(Spi<P> spi, P provider, Origin origin) {
        String id = provider.id();
        checkDeclaration(provider);
        for (Installed<P> other : all(spi)) {
            if (other.id().equals(id)) {
                throw new InputException(
                        "the " + spi.name() + " id '" + id + "' clashes with that of "
                                + other.origin().name() + ", which stays in use",
                        "remove one of them, or give it another id");
            }
        }
        installed.add(new Installed<>(spi, id, provider, origin));
    }

    private static void checkDeclaration(Provider provider) {
        String remedy = "ask its author to correct the declaration";
        Arrays.stream(provider.getClass().getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .findAny()
                .ifPresent(method -> {
                    throw new AbstractMethodError(provider.getClass().getName() + " lacks " + method.getName());
                });
        if (!NAME.matcher(provider.id()).matches()) {
            throw new InputException(
                    "the id '" + provider.id() + "' is not lower-case words joined by hyphens", remedy);
        }
        Objects.requireNonNull(provider.description(), "description");
        if (provider instanceof Estimator estimator) {
            Objects.requireNonNull(estimator.guarantee(), "guarantee");
        }
        if (provider instanceof Cleaner && provider.parameters().stream().anyMatch(Parameter::isRequired)) {
            throw new InputException("a cleaner sees every recording, so its parameters need defaults", remedy);
        }
        Set<String> taken = new HashSet<>(RESERVED);
        for (Parameter<?> parameter : provider.parameters()) {
            if (!NAME.matcher(parameter.name()).matches() || !taken.add(parameter.name())) {
                throw new InputException(
                        "the parameter name '" + parameter.name()
                                + "' is reserved, repeated or not lower-case words joined by hyphens",
                        remedy);
            }
        }
    }
}
