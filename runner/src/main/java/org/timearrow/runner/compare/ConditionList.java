package org.timearrow.runner.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.data.DataSet;
import org.timearrow.runner.data.Instrument;
import org.timearrow.runner.folder.OwnFiles;
import org.timearrow.runner.plan.Planner;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Wording;

/**
 * The {@code conditions} of a scenario in full: each with a name, and with a value where one is given or can be read
 * from the names.
 *
 * @param variable what the values are, for the axis of a chart; may be empty
 * @param notices what was guessed or passed over
 */
public record ConditionList(List<ConditionKeys> conditions, String variable, List<String> notices) {
    public static final String KEY = "conditions";
    public static final Parameter<String> VARIABLE = Parameter.text(
                    "variable", "What the conditions' values are, with its unit; by default from their names")
            .optional();
    public static final Parameter<Double> VALUE = Parameter.number(
                    "value", "The condition's place on the axis of the charts; by default the number in its name")
            .optional();

    /** Whether the scenario compares conditions. */
    public static boolean isIn(Scenario scenario) {
        return scenario.root().find(KEY).isPresent();
    }

    /** The keys of {@code data} that hold for every condition. */
    static Node.Table shared(Scenario scenario) {
        Node.Table data = scenario.root()
                .find("data")
                .map(DataSet::keys)
                .orElse(Node.Table.empty(scenario.root().place()));
        data.find("path").ifPresent(path -> {
            throw path.wrong("with conditions, data has no path of its own", "give each condition its path");
        });
        return data;
    }

    static ConditionList of(Scenario scenario) {
        Node listed = scenario.root().require(KEY, "[low/, high/]");
        List<String> notices = new ArrayList<>();
        List<Node> entries = listed.oneOrMore();
        boolean subfolders = entries.size() == 1 && entries.get(0) instanceof Node.Scalar;
        List<ConditionKeys> written = (subfolders ? subfolders(scenario, entries.get(0), notices) : entries)
                .stream().map(entry -> condition(scenario, entry)).toList();
        if (written.size() < 2) {
            throw listed.wrong(
                    "there " + (written.isEmpty() ? "is no condition" : "is only one condition") + " to compare",
                    "name two or more files or folders, as in FOLDER/*, or a folder with a subfolder for each condition; for one data set use 'timearrow analyze'");
        }
        requireDistinctNames(written);
        Optional<NamedValues> guess = written.stream()
                        .anyMatch(condition -> condition.value().isPresent())
                ? Optional.empty()
                : NamedValues.of(written.stream().map(ConditionKeys::name).toList());
        List<ConditionKeys> conditions = new ArrayList<>(written);
        guess.ifPresent(found -> conditions.replaceAll(
                condition -> new ConditionKeys(condition.name(), found.of(condition.name()), condition.own())));
        if (subfolders) {
            conditions.sort(
                    Comparator.comparingDouble(condition -> condition.value().orElse(Double.NEGATIVE_INFINITY)));
        }
        String variable = scenario.root()
                .settings(List.of(VARIABLE))
                .find(VARIABLE)
                .or(() -> guess.map(NamedValues::variable))
                .orElse("");
        return new ConditionList(withIntervals(conditions, shared(scenario)), variable, notices);
    }

    private static List<Node> subfolders(Scenario scenario, Node parent, List<String> notices) {
        ConditionKeys.realPaths(scenario, DataSet.keys(parent));
        Path folder = scenario.resolve(parent);
        if (!Files.isDirectory(folder)) {
            return List.of(parent);
        }
        try (Stream<Path> listing = Files.list(folder)) {
            Map<Boolean, List<Path>> entries = listing.filter(
                            entry -> !name(entry).startsWith(".")
                                    && !name(entry).equals("__MACOSX")
                                    && !OwnFiles.isOutput(entry))
                    .sorted()
                    .collect(Collectors.partitioningBy(Files::isDirectory));
            List<Path> files = entries.getOrDefault(false, List.of());
            if (!files.isEmpty()) {
                notices.add("Only the subfolders of " + folder + " are read, not the "
                        + Figures.count(files.size(), "file") + " beside them, such as " + name(files.get(0)) + ".");
            }
            return entries.getOrDefault(true, List.of()).stream()
                    .map(entry -> scenario.file().isPresent() ? entry.toAbsolutePath() : entry)
                    .<Node>map(entry -> new Node.Scalar(entry.toString(), parent.place()))
                    .toList();
        } catch (IOException e) {
            throw new InputException("cannot read it: " + Wording.cause(e), "check its permissions").in(folder);
        }
    }

    private static ConditionKeys condition(Scenario scenario, Node entry) {
        Node.Table keys = DataSet.keys(entry);
        ConditionKeys.realPaths(scenario, keys);
        Path first = DataSet.paths(scenario, keys).get(0).toAbsolutePath().normalize();
        // An ending starts with a letter, unlike the decimals of "bias_0.5".
        String stem =
                Files.isDirectory(first) ? name(first) : name(first).replaceFirst("(?<=.)\\.[A-Za-z]\\w*(\\.gz)?$", "");
        return new ConditionKeys(
                keys.find("name").map(name -> name.word("name")).orElse(stem),
                keys.settings(List.of(VALUE))
                        .find(VALUE)
                        .map(OptionalDouble::of)
                        .orElse(OptionalDouble.empty()),
                keys.without("name").without(VALUE.name()));
    }

    private static String name(Path path) {
        return Objects.toString(path.getFileName(), "data");
    }

    private static void requireDistinctNames(List<ConditionKeys> conditions) {
        Set<String> taken = new HashSet<>();
        for (ConditionKeys condition : conditions) {
            if (!taken.add(condition.name().toLowerCase(Locale.ROOT))) {
                throw condition
                        .own()
                        .wrong(
                                "two conditions are named '" + condition.name() + "'",
                                "rename one, or give each a name in a scenario; to pool them, list both in one condition's path");
            }
        }
    }

    /** A list under the shared {@code dt} has one for each condition. */
    private static List<ConditionKeys> withIntervals(List<ConditionKeys> conditions, Node.Table shared) {
        if (!(shared.find("dt").orElse(shared) instanceof Node.Items intervals)) {
            return List.copyOf(conditions);
        }
        if (intervals.items().size() != conditions.size()) {
            throw intervals.wrong(
                    "there are " + Figures.count(intervals.items().size(), "time step") + " for the conditions "
                            + conditions.stream().map(ConditionKeys::name).toList(),
                    "give one for all, or one for each in that order");
        }
        return IntStream.range(0, conditions.size())
                .mapToObj(index -> {
                    ConditionKeys condition = conditions.get(index);
                    Node interval =
                            condition.own().find("dt").orElse(intervals.items().get(index));
                    return new ConditionKeys(
                            condition.name(), condition.value(), condition.own().with("dt", interval));
                })
                .toList();
    }

    /** The scenario with nothing left to guess, in a form that repeats the run from any folder. */
    Scenario spelledOut(Scenario scenario) {
        String place = scenario.root().place();
        List<Node> entries = new ArrayList<>();
        for (ConditionKeys condition : conditions) {
            Node.Table entry = Node.Table.empty(place).with("name", new Node.Scalar(condition.name(), place));
            if (condition.value().isPresent()) {
                entry = entry.with(VALUE.name(), Node.of(condition.value().getAsDouble(), place));
            }
            for (Node.Entry key : absolute(scenario, condition.own()).entries()) {
                entry = entry.with(key);
            }
            entries.add(entry);
        }
        Node.Table shared = absolute(scenario, shared(scenario));
        if (shared.find("dt").orElse(shared) instanceof Node.Items) {
            shared = shared.without("dt");
        }
        Node.Table root = scenario.root()
                .without("data")
                .without(KEY)
                .with("name", new Node.Scalar(scenario.name(), place))
                .with("seed", new Node.Scalar(Long.toString(scenario.seed()), place));
        root = shared.entries().isEmpty() ? root : root.with("data", shared);
        root = variable.isEmpty() ? root : root.with(VARIABLE.name(), new Node.Scalar(variable, place));
        return new Scenario(root.with(KEY, new Node.Items(entries, place)), scenario.file());
    }

    private static Node.Table absolute(Scenario scenario, Node.Table keys) {
        Node.Table absolute = keys;
        for (String key : List.of("path", Instrument.CONTROL)) {
            Optional<Node> paths = keys.find(key);
            if (paths.isPresent()) {
                absolute = absolute.with(key, Planner.absolutePaths(scenario, keys.with("path", paths.get())));
            }
        }
        return absolute;
    }
}
