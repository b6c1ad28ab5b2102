package org.timearrow.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Estimator;
import org.timearrow.api.Model;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Sampler;
import org.timearrow.api.TraceFormat;

/** The provider classes that a jar or a folder of classes declares, in module-info or META-INF/services. */
final class Registration {
    private Registration() {}

    static Set<String> at(URL location) throws IOException {
        Set<String> providers = new HashSet<>();
        try (URLClassLoader files = new URLClassLoader(new URL[] {location})) {
            content(files, "module-info.class")
                    .map(bytes -> ModuleDescriptor.read(ByteBuffer.wrap(bytes)))
                    .ifPresent(module -> module.provides().forEach(each -> providers.addAll(each.providers())));
            for (Class<?> spi : List.of(
                    Model.class,
                    Sampler.class,
                    NoiseChannel.class,
                    Estimator.class,
                    TraceFormat.class,
                    Cleaner.class)) {
                content(files, "META-INF/services/" + spi.getName()).stream()
                        .flatMap(bytes -> new String(bytes, StandardCharsets.UTF_8).lines())
                        .forEach(line ->
                                providers.add(line.replaceFirst("#.*", "").strip()));
            }
        }
        return providers;
    }

    private static Optional<byte[]> content(URLClassLoader files, String name) throws IOException {
        URL found = files.findResource(name);
        if (found == null) {
            return Optional.empty();
        }
        URLConnection connection = found.openConnection();
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            return Optional.of(in.readAllBytes());
        }
    }
}
