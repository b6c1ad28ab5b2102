package org.timearrow.distribution;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.timearrow.fixtures.Prerequisites;
import org.timearrow.runner.cli.Main;

/** Starts the real launcher on the real module path, as a user would. */
final class Cli {
    /** A finished command. */
    record Exit(int code, String out, String err) {}

    private Cli() {}

    /** The jars that the build collected. */
    static Path lib() {
        try {
            return Path.of(Cli.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling("lib");
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The command, to be started in the given folder, which also stands for the installation. */
    static ProcessBuilder command(Path folder, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                Prerequisites.checkout()
                        .resolve("distribution/src/bin/timearrow")
                        .toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "TIMEARROW_HOME",
                        folder.toString(),
                        "TIMEARROW_LIB",
                        lib().toString(),
                        "XDG_CACHE_HOME",
                        lib().resolveSibling("cache").toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        ""));
        return builder;
    }

    /** Runs a command in this Java, which is much cheaper. */
    static Exit here(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Exit(code, out.toString(), err.toString());
    }

    static Exit run(Path folder, Object... arguments) throws IOException, InterruptedException {
        return run(command(folder, arguments));
    }

    static Exit run(ProcessBuilder command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("timearrow", ".err");
        try {
            Process process = command.redirectError(errors.toFile()).start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Exit(process.waitFor(), out, Files.readString(errors));
        } finally {
            Files.delete(errors);
        }
    }
}
