package org.timearrow.runner.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.timearrow.api.InputException;
import org.timearrow.api.Provider;

/**
 * What a jar declares, read without running any of it.
 *
 * @param services the provider classes for the name of each plug-in interface
 * @param apiVersion the version of timearrow's API that it was built against, if it says
 */
record PluginJar(
        Path path,
        Optional<ModuleDescriptor> descriptor,
        Map<String, List<String>> services,
        Optional<String> apiVersion) {
    static final String REPLACE = "download or build it again, or remove it";

    private static final String API_MODULE = "org.timearrow.api";
    private static final String VERSION_ATTRIBUTE = "Timearrow-Api-Version";
    private static final Pattern VERSION = Pattern.compile("(\\d{1,6})(?:\\.(\\d{1,6}))?.*");

    static PluginJar read(Path path) {
        try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            Optional<ModuleDescriptor> descriptor =
                    content(jar, "module-info.class").map(bytes -> ModuleDescriptor.read(ByteBuffer.wrap(bytes)));
            Map<String, List<String>> services = new HashMap<>();
            for (Spi<?> spi : Spi.ALL) {
                String name = spi.type().getName();
                Stream<String> provided = descriptor.stream()
                        .flatMap(module -> module.provides().stream())
                        .filter(provides -> provides.service().equals(name))
                        .flatMap(provides -> provides.providers().stream());
                Stream<String> listed = content(jar, "META-INF/services/" + name).stream()
                        .flatMap(bytes -> new String(bytes, StandardCharsets.UTF_8).lines())
                        .map(line -> line.replaceFirst("#.*", "")
                                .replace("\uFEFF", "")
                                .strip())
                        .filter(line -> !line.isEmpty());
                services.put(name, Stream.concat(provided, listed).distinct().toList());
            }
            Optional<String> stated = Optional.ofNullable(jar.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue(VERSION_ATTRIBUTE));
            Optional<String> compiled = descriptor.stream()
                    .flatMap(module -> module.requires().stream())
                    .filter(requires -> requires.name().equals(API_MODULE))
                    .flatMap(requires -> requires.rawCompiledVersion().stream())
                    .findFirst();
            return new PluginJar(path, descriptor, services, stated.or(() -> compiled));
        } catch (IOException | InvalidModuleDescriptorException e) {
            if (String.valueOf(e.getMessage()).contains("major.minor")) {
                throw Plugin.explain(new UnsupportedClassVersionError());
            }
            throw new InputException(path.getFileName() + " is corrupt or not a jar (" + e.getMessage() + ")", REPLACE);
        }
    }

    private static Optional<byte[]> content(JarFile jar, String name) throws IOException {
        JarEntry entry = jar.getJarEntry(name);
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return Optional.of(in.readNBytes(1 << 20));
        }
    }

    List<String> providers(Class<?> spi) {
        return services.getOrDefault(spi.getName(), List.of());
    }

    boolean hasProviders() {
        return services.values().stream().anyMatch(names -> !names.isEmpty());
    }

    /** Whether a descriptor of its own declares its providers. A fat jar may have inherited that of a library. */
    boolean isModule() {
        List<String> provided = descriptor.stream()
                .flatMap(module -> module.provides().stream())
                .flatMap(provides -> provides.providers().stream())
                .toList();
        return services.values().stream().allMatch(provided::containsAll);
    }

    boolean isHost() {
        return !hasProviders()
                && descriptor
                        .map(ModuleDescriptor::name)
                        .filter(name -> name.equals(API_MODULE) || name.equals("org.timearrow.numerics"))
                        .isPresent();
    }

    /** The API only grows, so a plug-in is incompatible only if it was built against a later one. */
    void requireCompatible() {
        String host = Origin.versionOf(Provider.class);
        if (apiVersion.isPresent() && rank(host) >= 0 && rank(apiVersion.get()) > rank(host)) {
            throw new InputException(
                    "it needs API version " + apiVersion.get() + ", but this is timearrow " + host,
                    "update timearrow, or rebuild the plug-in against " + host);
        }
    }

    /** Orders versions by their first two numbers; -1 if there are none. */
    private static long rank(String version) {
        Matcher numbers = VERSION.matcher(version.strip());
        if (!numbers.matches()) {
            return -1;
        }
        return Long.parseLong(numbers.group(1)) * 1_000_000
                + Long.parseLong(Objects.requireNonNullElse(numbers.group(2), "0"));
    }
}
