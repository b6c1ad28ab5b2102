package org.timearrow.runner.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.timearrow.api.InputException;
import org.timearrow.api.file.ReadOptions;

/** Builds the scenario that {@code analyze} runs. The place of each node is the option that it came from. */
public final class AnalysisScenario {
    private static final String COMMAND_LINE = "command line";

    private Node.Table root;
    private Node.Table data;
    private final List<Node> estimators = new ArrayList<>();

    public AnalysisScenario(List<Path> paths) {
        if (paths.isEmpty()) {
            throw new InputException("no data is named", "give a file or a folder");
        }
        Path first = paths.get(0).toAbsolutePath().normalize();
        Path named = paths.size() == 1 ? first : Objects.requireNonNullElse(first.getParent(), first);
        root = Node.Table.empty(COMMAND_LINE)
                .with("name", new Node.Scalar(Objects.toString(named.getFileName(), "data"), COMMAND_LINE));
        data = Node.Table.empty(COMMAND_LINE).with("path", listed(paths, COMMAND_LINE));
    }

    private static Node listed(List<Path> paths, String place) {
        return new Node.Items(
                paths.stream()
                        .<Node>map(path -> new Node.Scalar(path.toString(), place))
                        .toList(),
                place);
    }

    /** Sets the files or folders of the control. */
    public AnalysisScenario control(List<Path> paths) {
        data = data.with("control", listed(paths, "--control"));
        return this;
    }

    /** Sets a key of {@code data} from the option of the same name. */
    public AnalysisScenario data(String key, String value) {
        data = data.with(key, new Node.Scalar(value, "--" + key));
        return this;
    }

    /** Sets a top-level key from the option of the same name. */
    public AnalysisScenario top(String key, String value) {
        root = root.with(key, new Node.Scalar(value, "--" + key));
        return this;
    }

    public AnalysisScenario options(ReadOptions options) {
        options.kind().ifPresent(kind -> data("kind", kind.id()));
        options.interval().ifPresent(seconds -> data("dt", Double.toString(seconds)));
        options.exposure().ifPresent(seconds -> data("exposure", Double.toString(seconds)));
        options.secondsPerTimeUnit().ifPresent(seconds -> data("time-unit", Double.toString(seconds)));
        options.response().ifPresent(seconds -> data("response", Double.toString(seconds)));
        options.cutoff().ifPresent(hertz -> data("cutoff", Double.toString(hertz)));
        options.temperature().ifPresent(kelvin -> data("temperature", Double.toString(kelvin)));
        options.stiffness().ifPresent(stiffness -> data("stiffness", Double.toString(stiffness)));
        names("signals", options.signals());
        names("odd", options.odd());
        options.control().ifPresent(path -> data("control", path.toString()));
        options.columns()
                .forEach((role, column) -> column(
                        new Node.Entry(new Node.Scalar(role.id(), "--columns"), new Node.Scalar(column, "--columns"))));
        return this;
    }

    private void names(String key, List<String> names) {
        if (!names.isEmpty()) {
            data = data.with(
                    key,
                    new Node.Items(
                            names.stream()
                                    .<Node>map(name -> new Node.Scalar(name, key))
                                    .toList(),
                            key));
        }
    }

    /** Adds "role=column,...". */
    public AnalysisScenario columns(String assignments) {
        assignments(assignments, "--columns", false).forEach(this::column);
        return this;
    }

    private void column(Node.Entry entry) {
        Node.Table columns = (Node.Table) data.find("columns").orElse(Node.Table.empty("--columns"));
        data = data.with("columns", added(columns, entry));
    }

    /** Adds "key=value,..." to {@code data}. */
    public AnalysisScenario set(String assignments) {
        assignments(assignments, "--set", true).forEach(entry -> data = added(data, entry));
        return this;
    }

    /** Adds "ID" or "ID:key=value,...". */
    public AnalysisScenario estimator(String specification) {
        String place = "--estimator " + specification;
        String[] parts = specification.split(":", 2);
        Node.Table estimator = Node.Table.empty(place).with("type", new Node.Scalar(parts[0].strip(), place));
        if (parts.length == 2) {
            for (Node.Entry entry : assignments(parts[1], place, true)) {
                estimator = added(estimator, entry);
            }
        }
        estimators.add(estimator);
        return this;
    }

    public Scenario build() {
        Node.Table all = root.with("data", data);
        return new Scenario(
                estimators.isEmpty()
                        ? all
                        : all.with("estimators", new Node.Items(List.copyOf(estimators), COMMAND_LINE)),
                Optional.empty());
    }

    /**
     * The scenario that {@code compare} runs, in which {@code dt} may list a step for each condition.
     *
     * @param names the condition of each path; if empty, each path is one, named after it
     */
    public Scenario compared(List<String> names) {
        Node paths = data.require("path", "");
        Node.Table shared = data.without("path");
        if (shared.find("dt").orElse(shared) instanceof Node.Scalar steps
                && steps.value().contains(",")) {
            shared = shared.with("dt", Node.Items.commaSeparated(steps.value(), steps.place()));
        }
        return build().with("data", shared)
                .with("conditions", names.isEmpty() ? paths : named(paths.oneOrMore(), names));
    }

    private static Node named(List<Node> paths, List<String> names) {
        String place = "--name";
        if (names.size() != paths.size()) {
            throw new InputException(
                            "the numbers of names and paths differ: " + names.size() + " and " + paths.size(),
                            "give one name for each path")
                    .at(place);
        }
        Map<String, List<Node>> pooled = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            pooled.computeIfAbsent(names.get(i), unused -> new ArrayList<>()).add(paths.get(i));
        }
        List<Node> conditions = new ArrayList<>();
        pooled.forEach((name, own) -> conditions.add(Node.Table.empty(place)
                .with("name", new Node.Scalar(name, place))
                .with("path", new Node.Items(own, place))));
        return new Node.Items(conditions, place);
    }

    private static Node.Table added(Node.Table table, Node.Entry entry) {
        if (table.find(entry.name()).isPresent()) {
            throw entry.key().wrong("'" + entry.name() + "' is given twice", "keep one");
        }
        return table.with(entry);
    }

    /** Splits only at commas before a "key=", so values may hold lists and names with commas. */
    private static List<Node.Entry> assignments(String text, String place, boolean lists) {
        List<Node.Entry> entries = new ArrayList<>();
        for (String assignment : text.split(",(?=\\s*[\\w-]+\\s*=)", -1)) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank()) {
                throw new InputException(
                                "'" + assignment + "' is not key=value", "write key=value, with commas between several")
                        .at(place);
            }
            String value = sides[1].strip();
            Node node = lists && value.startsWith("[")
                    ? YamlReader.read(value, line -> place)
                    : new Node.Scalar(value, place);
            entries.add(new Node.Entry(new Node.Scalar(sides[0].strip(), place), node));
        }
        return entries;
    }
}
