package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.Estimator;
import org.timearrow.runner.text.Json;

/** The built-in estimators have no privilege: their jars work alike from a plug-in folder. */
class BuiltInAsPluginTest {
    private static final String SCENARIO = """
            estimators: all
            length: {samples: 400, traces: 20}
            cases:
              - name: states
                model: &ring {type: ring, states: 3, forward: 3, backward: 1}
                sampler: {type: strobe, interval: 0.1}
                noise: {type: ring, epsilon: 0.05}
              - name: signal
                model: *ring
                sampler: {type: camera, interval: 0.1}
                noise: {type: gaussian, sigma: 0.1}
              - name: positions
                model: {type: langevin, rotation: 1}
                sampler: {type: camera, interval: 0.1}
              - name: force
                model: {type: moving-trap, switching: 0.5}
                sampler: {type: strobe, interval: 0.05}
            """;

    @TempDir
    Path home;

    @Test
    void eachEstimatorsJarGivesTheSameNumbersFromAPluginFolder() throws IOException, InterruptedException {
        Files.writeString(home.resolve("s.yaml"), SCENARIO);
        ResultsFile builtIn = run(Cli.lib(), "built-in");

        Path lib = Files.createDirectory(home.resolve("lib"));
        Path plugins = Files.createDirectory(home.resolve("plugins"));
        for (ModuleReference module : ModuleFinder.of(Cli.lib()).findAll()) {
            Path jar = Path.of(module.location().orElseThrow());
            boolean estimates = module.descriptor().provides().stream()
                    .anyMatch(provides -> provides.service().equals(Estimator.class.getName()));
            Files.copy(jar, (estimates ? plugins : lib).resolve(jar.getFileName()));
        }
        ResultsFile dropped = run(lib, "dropped");

        assertEquals(builtIn.list("results"), dropped.list("results"));
        Set<String> fromJars = dropped.get("provenance").list("plugins").stream()
                .filter(plugin -> plugin.text("kind").equals("estimator")
                        && plugin.text("source").endsWith(".jar"))
                .map(plugin -> plugin.text("id"))
                .collect(Collectors.toSet());
        assertEquals(estimators(builtIn.list("results").stream()), fromJars);
        assertEquals(
                fromJars,
                estimators(dropped.list("results").stream()
                        .filter(row -> !row.get("value").value().equals(Json.NULL))),
                "each must have given a number");
    }

    private static Set<String> estimators(Stream<ResultsFile> rows) {
        return rows.map(row -> row.text("estimator")).collect(Collectors.toSet());
    }

    private ResultsFile run(Path lib, String out) throws IOException, InterruptedException {
        ProcessBuilder command = Cli.command(home, "run", "s.yaml", "--out", out);
        command.environment().put("TIMEARROW_LIB", lib.toString());
        Cli.Exit exit = Cli.run(command);
        assertEquals(0, exit.code(), exit.out() + exit.err());
        return ResultsFile.read(home.resolve(out).resolve("results.json"));
    }
}
