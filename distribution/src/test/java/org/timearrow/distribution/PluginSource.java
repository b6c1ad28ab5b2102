package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.api.Estimator;
import org.timearrow.api.Provider;

/** The source of a third party's jar, compiled as its author would. */
final class PluginSource {
    private static final String IMPORTS = """
            import java.util.*;
            import org.timearrow.api.*;
            import org.timearrow.api.data.*;
            import org.timearrow.api.estimate.*;
            import org.timearrow.api.process.*;
            """;

    private final Map<String, String> sources = new LinkedHashMap<>();
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final List<Path> libraries = new ArrayList<>();
    private final Set<String> leftOut = new HashSet<>();
    private final Manifest manifest = new Manifest();

    /** The jar of one of timearrow's modules. */
    static Path shipped(String module) throws IOException {
        try (Stream<Path> jars = Files.list(Cli.lib())) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("timearrow-" + module + "-"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** A class that is just its body. */
    PluginSource type(String name, String header, String body) {
        int dot = name.lastIndexOf('.');
        sources.put(
                name.replace('.', '/') + ".java",
                "package %s; %s public class %s %s { %s }"
                        .formatted(
                                name.substring(0, dot),
                                header.isEmpty() ? "" : IMPORTS,
                                name.substring(dot + 1),
                                header,
                                body));
        return this;
    }

    /** A library class whose method {@code version()} returns the number. */
    PluginSource library(String name, int version) {
        return type(name, "", "public static int version() { return " + version + "; }");
    }

    /** A provider, listed in META-INF/services unless the jar is a module. */
    PluginSource provider(Class<? extends Provider> spi, String name, String id, String body) {
        if (!sources.containsKey("module-info.java")) {
            String list = "META-INF/services/" + spi.getName();
            file(list, new String(files.getOrDefault(list, new byte[0]), StandardCharsets.UTF_8) + name + "\n");
        }
        return type(
                name,
                "implements " + spi.getSimpleName(),
                "public String id() { return \"%s\"; } public String description() { return \"Test\"; } %s"
                        .formatted(id, body));
    }

    /** An estimator that reads the recording and answers with the value of an expression. */
    PluginSource estimator(String name, String id, String value, String... members) {
        return provider(Estimator.class, name, id, """
                public Guarantee guarantee() { return Guarantee.MODEL_DEPENDENT; }
                public Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
                    recording.traces().get(0).load(recording.layout(), 100);
                    return Estimate.of(%s).build();
                }
                """.formatted(value) + String.join("\n", members));
    }

    /** Makes it a module; call this first. */
    PluginSource module(String name, String directives) {
        sources.put("module-info.java", "module " + name + " {" + directives + "}");
        return this;
    }

    PluginSource needing(Path library) {
        libraries.add(library);
        return this;
    }

    /** Compiles against a class but does not ship it. */
    PluginSource without(String name) {
        leftOut.add(name.replace('.', '/') + ".class");
        return this;
    }

    PluginSource file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Adds a file, or replaces a compiled one. */
    PluginSource file(String name, byte[] content) {
        files.put(name, content);
        return this;
    }

    PluginSource attribute(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    Path write(Path jar, Path scratch) throws IOException {
        Path classes = compile(Files.createTempDirectory(scratch, "source"));
        Map<String, byte[]> entries = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(classes)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                entries.put(classes.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        entries.keySet().removeAll(leftOut);
        entries.putAll(files);
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }

    private Path compile(Path folder) throws IOException {
        Path classes = folder.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-d",
                classes.toString(),
                sources.containsKey("module-info.java") ? "--module-path" : "--class-path",
                Stream.concat(libraries.stream(), Stream.of(shipped("api")))
                        .map(Path::toString)
                        .collect(Collectors.joining(File.pathSeparator))));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()).toString());
        }
        StringWriter messages = new StringWriter();
        PrintWriter printer = new PrintWriter(messages);
        int exit =
                ToolProvider.findFirst("javac").orElseThrow().run(printer, printer, arguments.toArray(String[]::new));
        assertEquals(0, exit, messages.toString());
        return classes;
    }
}
