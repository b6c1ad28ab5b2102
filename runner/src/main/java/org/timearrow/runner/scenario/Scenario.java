package org.timearrow.runner.scenario;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.timearrow.api.Parameter;

/**
 * A scenario as written. Its top level is checked here; the planner checks the rest against the installed providers.
 *
 * @param file where it was read, unless it came from the command line
 */
public record Scenario(Node.Table root, Optional<Path> file) {
    /** The version of the scenario format. */
    public static final int FORMAT = 1;

    public static final Parameter<Integer> REPLICATES = Parameter.integer(
                    "replicates", "Independent repeats of every cell")
            .atLeast(1)
            .withDefault(1);
    public static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha", "The verdict is irreversible only below this p-value")
            .above(0)
            .atMost(0.5)
            .withDefault(0.01);

    public static final Parameter<Boolean> EXPORT = Parameter.flag(
                    "export", "Also write the cleaned and idealised samples of measured data, and its dwells")
            .withDefault(false);

    private static final List<String> KEYS = List.of(
            "name",
            "seed",
            "model",
            "sampler",
            "noise",
            "length",
            "data",
            "conditions",
            "variable",
            "estimators",
            "sweep",
            "replicates",
            "cases",
            "plan",
            "alpha",
            "export",
            "format");

    public Scenario {
        root.find("format").ifPresent(format -> {
            if (format.as(Parameter.integer("format", "").atLeast(1)) > FORMAT) {
                throw format.wrong("this scenario is in a later format than " + FORMAT, "update timearrow");
            }
        });
        root.allowOnly("the scenario", KEYS);
        if (root.settings(List.of(EXPORT)).get(EXPORT) && root.find("model").isPresent()) {
            throw root.require("export", "")
                    .wrong("only measured data is exported", "remove it; 'timearrow simulate' writes simulated traces");
        }
    }

    public static Scenario read(Path file, Consumer<String> notices) {
        Node root = YamlReader.read(ScenarioText.read(file, notices), line -> file + ":" + line);
        if (root instanceof Node.Table table) {
            return new Scenario(table, Optional.of(file));
        }
        throw root.wrong(
                "this is not a scenario, which has keys such as model and estimators",
                "see scenarios/quickstart.yaml; for a data file use 'timearrow analyze'");
    }

    /** A copy with a top-level key set. */
    public Scenario with(String key, Node value) {
        return new Scenario(root.with(key, value), file);
    }

    /** Whether it reads files, and simulates nothing. */
    public boolean isMeasured() {
        return root.find("data").isPresent() || root.find("conditions").isPresent();
    }

    public String name() {
        return root.find("name").map(name -> name.word("name")).orElseGet(this::stem);
    }

    /** The name of its file without the ending. */
    public String stem() {
        return file.map(path -> path.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""))
                .orElse("scenario");
    }

    public long seed() {
        return root.find("seed").map(Scenario::seed).orElse(1L);
    }

    private static long seed(Node node) {
        try {
            return new BigDecimal(node.word("seed").strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw node.wrong(
                    "seed: '" + node.word("seed") + "' is not a whole number of at most 18 digits", "give one, like 1");
        }
    }

    /** The value of a top-level parameter. */
    public <T> T get(Parameter<T> parameter) {
        return root.settings(List.of(parameter)).get(parameter);
    }

    /** A path in the scenario, which is relative to its file. */
    public Path resolve(Node path) {
        try {
            // Scenarios written on Windows separate folders with backslashes.
            String written = path.word("a path");
            Path asWritten = resolve(written);
            return Files.exists(asWritten) ? asWritten : resolve(written.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw path.wrong("not a valid path: " + e.getReason(), "correct it");
        }
    }

    private Path resolve(String path) {
        return file.map(scenario -> scenario.resolveSibling(path)).orElseGet(() -> Path.of(path));
    }

    public String toYaml() {
        return YamlWriter.write(root);
    }
}
