package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.Model;
import org.timearrow.api.NoiseChannel;

/** A dropped-in provider that breaks down takes nothing else with it. */
class FailingPluginTest {
    private static final String NAN_NOISE = """
            public Noise create(Settings settings, Layout layout) {
                return new Noise() {
                    public Layout layout() { return layout; }
                    public TraceReader apply(TraceReader clean, java.util.random.RandomGenerator random) {
                        return chunk -> { int count = clean.read(chunk); chunk.values(0)[0] = %s; return count; };
                    }
                };
            }
            """;

    @TempDir
    static Path home;

    @BeforeAll
    static void dropIn() throws IOException {
        new PluginSource()
                .estimator("a.Sound", "sound", "1")
                .estimator("a.Throws", "throws", "Integer.parseInt(\"many\")")
                .estimator("a.Nan", "nan", "Double.NaN")
                .estimator("a.Recurses", "recurses", "down()", "int down() { return down() + 1; }")
                .provider(
                        Model.class,
                        "a.Broken",
                        "broken",
                        "public Dynamics create(Settings settings) { throw new IllegalStateException(\"unfinished\"); }")
                .provider(NoiseChannel.class, "a.NanNoise", "nan", NAN_NOISE.formatted("Double.NaN"))
                .provider(NoiseChannel.class, "a.Throwing", "throws", NAN_NOISE.formatted("chunk.symbols()[0]"))
                .write(home.resolve("third/faulty.jar"), home);
    }

    @Test
    void aFailingEstimatorFailsItsOwnResults() throws Exception {
        List<String> statuses = statuses("estimators", """
                model: {type: ring, states: 3, forward: 2, backward: 1}
                sampler: {type: strobe, interval: 0.1}
                length: {samples: 2000, traces: 20}
                estimators: [throws, sound, nan, recurses, markov]
                """);
        assertEquals(List.of("failed", "ok", "failed", "failed", "ok"), statuses);
    }

    @Test
    void aFailingModelOrNoiseFailsItsOwnCells() throws Exception {
        List<String> statuses = statuses("stages", """
                sampler: {type: camera, interval: 0.1}
                length: {samples: 1000}
                estimators: [sound]
                cases:
                  - {name: model throws, model: broken}
                  - {name: sound, model: &drift {type: drift-diffusion, velocity: 1, diffusivity: 1}}
                  - {name: noise is NaN, model: *drift, noise: nan}
                  - {name: noise throws, model: *drift, noise: throws}
                """);
        assertEquals(List.of("failed", "ok", "failed", "failed"), statuses);
    }

    @Test
    void aScenarioCannotLoadAJar() throws Exception {
        Path scenario = Files.writeString(home.resolve("third/beside.yaml"), """
                model: {type: ring, states: 3, forward: 2, backward: 1}
                sampler: {type: strobe, interval: 0.1}
                length: {samples: 1000}
                estimators: [sound]
                """);
        Cli.Exit exit = Cli.run(home, "check", scenario);
        assertEquals(2, exit.code());
        assertTrue(exit.err().contains("unknown estimator type 'sound'"), exit.err());
    }

    private static List<String> statuses(String name, String scenario) throws Exception {
        Path file = Files.writeString(home.resolve(name + ".yaml"), scenario);
        Cli.Exit exit = Cli.run(home, "run", file, "--out", name, "--plugins", "third");
        assertEquals(1, exit.code(), exit.err());
        assertFalse(exit.err().contains("\tat "), exit.err());
        return Pattern.compile("\"status\" ?: ?\"[a-z-]+\"")
                .matcher(Files.readString(home.resolve(name).resolve("results.json")))
                .results()
                .map(MatchResult::group)
                .map(entry -> entry.replaceAll(".*\"([a-z-]+)\"$", "$1"))
                .toList();
    }
}
