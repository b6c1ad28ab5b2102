package org.timearrow.runner.plugin;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.timearrow.api.Provider;
import org.timearrow.numerics.text.Figures;

/** Loads a plug-in from its own jars, except the JDK and what api and numerics export, which the host shares. */
final class IsolatedLoader extends URLClassLoader {
    private static final Set<String> JDK_PACKAGES = ModuleLayer.boot().modules().stream()
            .filter(module ->
                    module.getName().startsWith("java.") || module.getName().startsWith("jdk."))
            .flatMap(module -> module.getPackages().stream())
            .collect(Collectors.toUnmodifiableSet());

    IsolatedLoader(List<Path> jars) {
        super(jars.stream().map(IsolatedLoader::url).toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** On the class path nothing is hidden, so there every package of the two counts as exported. */
    private static boolean isShared(String name) {
        return name.matches("org\\.timearrow\\.(api|numerics)(\\..*)?")
                && (Provider.class.getModule().isExported(name)
                        || Figures.class.getModule().isExported(name));
    }

    /** Not the parent first: the platform loader would also find timearrow's libraries on the module path. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        String inPackage = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
        if (JDK_PACKAGES.contains(inPackage) || isShared(inPackage)) {
            return Provider.class.getClassLoader().loadClass(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }
}
