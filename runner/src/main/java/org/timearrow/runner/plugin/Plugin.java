package org.timearrow.runner.plugin;

import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.module.ResolutionException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.timearrow.api.InputException;
import org.timearrow.api.Provider;

/**
 * One dropped-in jar or folder of jars, isolated from the others. Modules get a module layer. Plain jars, and modules
 * whose libraries the module system cannot place beside timearrow's, get a class loader that sees only the JDK and
 * timearrow's API, so they may bring any version of any library.
 */
final class Plugin {
    private final List<PluginJar> jars;
    private final Optional<ModuleLayer> layer;
    private final ClassLoader loader;

    private Plugin(List<PluginJar> jars) {
        this.jars = jars;
        layer = layer(jars);
        loader = new IsolatedLoader(jars.stream().map(PluginJar::path).toList());
    }

    static Plugin open(List<Path> paths) {
        // A copy of timearrow's own modules, as a build tool puts beside a plug-in, must not replace the host's.
        List<PluginJar> jars =
                paths.stream().map(PluginJar::read).filter(jar -> !jar.isHost()).toList();
        jars.forEach(PluginJar::requireCompatible);
        return new Plugin(jars);
    }

    /** The declared providers. Getting one instantiates it, and may throw whatever its code does. */
    <P> List<Supplier<P>> providers(Class<P> spi) {
        List<Supplier<P>> providers = new ArrayList<>();
        if (layer.isPresent()) {
            ServiceLoader.load(layer.get(), spi).stream()
                    .filter(found -> layer.get().equals(found.type().getModule().getLayer()))
                    .forEach(providers::add);
        } else {
            jars.stream()
                    .flatMap(jar -> jar.providers(spi).stream())
                    .distinct()
                    .forEach(name -> providers.add(() -> instantiate(name, spi)));
        }
        return providers;
    }

    private <P> P instantiate(String name, Class<P> spi) {
        try {
            return loader.loadClass(name).asSubclass(spi).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new ServiceConfigurationError(name, e);
        }
    }

    private static Optional<ModuleLayer> layer(List<PluginJar> jars) {
        List<PluginJar> declaring =
                jars.stream().filter(PluginJar::hasProviders).toList();
        ModuleLayer parent = Provider.class.getModule().getLayer();
        if (parent == null || declaring.isEmpty() || !declaring.stream().allMatch(PluginJar::isModule)) {
            return Optional.empty();
        }
        try {
            ModuleFinder finder =
                    ModuleFinder.of(jars.stream().map(PluginJar::path).toArray(Path[]::new));
            List<String> roots = finder.findAll().stream()
                    .map(ModuleReference::descriptor)
                    .map(ModuleDescriptor::name)
                    .toList();
            Configuration configuration = parent.configuration().resolve(finder, ModuleFinder.of(), roots);
            return Optional.of(parent.defineModulesWithOneLoader(configuration, ClassLoader.getPlatformClassLoader()));
        } catch (FindException | ResolutionException | LayerInstantiationException e) {
            String missing = String.valueOf(e.getMessage());
            if (e instanceof FindException && missing.contains("not found, required by") && jars.size() == 1) {
                throw new InputException(missing, "put the plug-in and its libraries together in one subfolder");
            }
            return Optional.empty();
        }
    }

    /** Says what a failure to load means to the user. */
    static InputException explain(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof NoClassDefFoundError)) {
            cause = cause.getCause();
        }
        if (cause instanceof InputException input) {
            return input;
        }
        if (cause instanceof UnsupportedClassVersionError) {
            return new InputException(
                    "it was compiled for a newer Java than " + Runtime.version().feature(),
                    "run timearrow on that Java, or compile the plug-in with --release 17");
        }
        boolean missing = cause instanceof NoClassDefFoundError || cause instanceof ClassNotFoundException;
        if (cause instanceof ClassFormatError) {
            return new InputException("it is corrupt (" + cause.getMessage() + ")", PluginJar.REPLACE);
        }
        if (cause instanceof IncompatibleClassChangeError
                || (missing && String.valueOf(cause.getMessage()).matches("org.timearrow.api.*"))) {
            return new InputException(
                    "it was built for an incompatible API version (" + cause.getMessage() + ")",
                    "rebuild it against timearrow " + Origin.versionOf(Provider.class));
        }
        if (missing) {
            return new InputException(
                    "the class " + cause.getMessage() + " is missing",
                    "put the plug-in and its libraries together in one subfolder");
        }
        if (cause instanceof NoSuchMethodException) {
            return new InputException(
                    "the constructor " + cause.getMessage() + " is missing", "make it public and without arguments");
        }
        return new InputException("it failed to start (" + cause + ")", "report this to its author");
    }
}
