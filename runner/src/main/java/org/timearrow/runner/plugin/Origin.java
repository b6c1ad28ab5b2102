package org.timearrow.runner.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.timearrow.runner.text.Sha256;

/**
 * The code behind a provider.
 *
 * @param name the module, or the jar or folder that was dropped in
 * @param location its files, if it has any
 */
public record Origin(String name, String version, Optional<Path> location, boolean builtIn) {
    private static final Map<Path, String> BUILT_IN_FINGERPRINTS = new ConcurrentHashMap<>();

    /** The origin of a class on the module or class path. */
    public static Origin of(Class<?> type) {
        Optional<Path> location = Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .flatMap(url -> {
                    try {
                        return url.getProtocol().equals("file") ? Optional.of(Path.of(url.toURI())) : Optional.empty();
                    } catch (URISyntaxException e) {
                        return Optional.empty();
                    }
                });
        String name = type.getModule().isNamed() ? type.getModule().getName() : type.getPackageName();
        return new Origin(name, versionOf(type), location, true);
    }

    /** The version of the module or jar that holds a class. */
    public static String versionOf(Class<?> type) {
        return Optional.ofNullable(type.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(type.getPackage().getImplementationVersion()))
                .orElse("unknown");
    }

    /** A hash of the code. Authors rebuild without raising the version, so stored results are keyed by this. */
    public String fingerprint() {
        return location.map(path -> builtIn ? BUILT_IN_FINGERPRINTS.computeIfAbsent(path, Origin::hash) : hash(path))
                .orElse(version);
    }

    private static String hash(Path path) {
        try {
            return Sha256.of(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
