package org.timearrow.runner.scenario;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.timearrow.api.InputException;
import org.timearrow.numerics.text.Figures;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * Turns YAML into nodes. It stops at SnakeYAML's node tree and never constructs objects, so a file cannot name a class,
 * "no" and "010" keep their text, and every node keeps its line.
 */
final class YamlReader {
    private static final int MAX_DEPTH = 30;
    private static final int MAX_ALIASES = 1000;
    /** Counted after expanding aliases, which can multiply a few lines into billions of nodes. */
    private static final int MAX_NODES = 1_200_000;

    private static final Set<Tag> PLAIN_TAGS =
            Set.of(Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.SEQ, Tag.MAP, Tag.MERGE, Tag.TIMESTAMP);

    private final IntFunction<String> places;
    private int nodes;

    private YamlReader(IntFunction<String> places) {
        Map<Integer, String> shared = new HashMap<>();
        this.places = line -> shared.computeIfAbsent(line, places::apply);
    }

    /** Parses one document; {@code places} names a line, counted from 1. */
    static Node read(String text, IntFunction<String> places) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(ScenarioText.MAX_BYTES);
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        try {
            var root = new Yaml(options).compose(new StringReader(text));
            if (root == null || root.getTag().equals(Tag.NULL)) {
                throw new InputException(
                                "it is empty", "write a scenario; scenarios/quickstart.yaml is one to start from")
                        .at(places.apply(1));
            }
            return new YamlReader(places).convert(root, 0);
        } catch (MarkedYAMLException e) {
            throw syntaxFault(e, places);
        } catch (ReaderException e) {
            int line = (int) text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())) + 1)
                    .lines()
                    .count();
            throw new InputException(
                            String.format(Locale.ROOT, "the character U+%04X is not allowed in YAML", e.getCodePoint()),
                            "save the scenario as plain UTF-8 text; for a data file use 'timearrow analyze'")
                    .at(places.apply(line));
        } catch (YAMLException e) {
            throw new InputException(
                            String.valueOf(e.getMessage()),
                            "keep to " + MAX_DEPTH + " levels of nesting and " + MAX_ALIASES + " aliases")
                    .at(places.apply(1));
        }
    }

    private static InputException syntaxFault(MarkedYAMLException e, IntFunction<String> places) {
        String problem = String.valueOf(e.getProblem());
        Mark context = e.getContextMark();
        String remedy = "check the indentation, the brackets and the space after each colon";
        if (problem.contains("(TAB)")) {
            remedy = "indent with spaces, not tabs";
        } else if (problem.contains("tag")) {
            remedy = "remove the tag: a scenario holds plain values only";
        } else if (context != null && context.getLine() != e.getProblemMark().getLine()) {
            remedy += ", from line " + (context.getLine() + 1) + " on";
        }
        return new InputException("not valid YAML: " + problem, remedy)
                .at(places.apply(e.getProblemMark().getLine() + 1));
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
        String place = places.apply(node.getStartMark().getLine() + 1);
        if (depth > MAX_DEPTH || ++nodes > MAX_NODES) {
            throw new InputException(
                            "with its aliases expanded, the scenario exceeds " + MAX_DEPTH + " levels or "
                                    + Figures.count(MAX_NODES, "value"),
                            "use fewer aliases")
                    .at(place);
        }
        if (!PLAIN_TAGS.contains(node.getTag())) {
            throw new InputException(
                            "the tag " + node.getTag() + " is not allowed",
                            "remove it: a scenario holds plain values only")
                    .at(place);
        }
        if (node instanceof SequenceNode sequence) {
            refuseDecimalCommas(sequence.getValue());
            return new Node.Items(
                    sequence.getValue().stream()
                            .map(item -> convert(item, depth + 1))
                            .toList(),
                    place);
        }
        if (node instanceof MappingNode mapping) {
            return table(mapping, depth, place);
        }
        return new Node.Scalar(((ScalarNode) node).getValue(), place);
    }

    private Node table(MappingNode mapping, int depth, String place) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Node keyNode = convert(tuple.getKeyNode(), depth + 1);
            Node.Scalar key = new Node.Scalar(keyNode.word("a key"), keyNode.place());
            if (tuple.getValueNode().getTag().equals(Tag.NULL)) {
                throw key.wrong(
                        "'" + key.value() + "' has no value",
                        key.value().matches("\\d.*")
                                ? "write decimals with a point, not a comma"
                                : "give one after a colon and a space, or remove the key");
            }
            Node.Entry entry = new Node.Entry(key, convert(tuple.getValueNode(), depth + 1));
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                merged.addAll(entry.value().oneOrMore());
                continue;
            }
            Node.Entry first = entries.putIfAbsent(entry.name(), entry);
            if (first != null) {
                throw key.wrong(
                        "duplicate key '" + key.value() + "', first given at "
                                + first.key().place(),
                        "keep one");
            }
        }
        for (Node source : merged) {
            source.table("what << merges", "<<: *anchor")
                    .entries()
                    .forEach(entry -> entries.putIfAbsent(entry.name(), entry));
        }
        return new Node.Table(List.copyOf(entries.values()), place);
    }

    /** In "[0,05, 0,1]" YAML sees four numbers. A leading zero, or tight commas between spaced ones, gives it away. */
    private void refuseDecimalCommas(List<org.yaml.snakeyaml.nodes.Node> items) {
        int tight = 0;
        int suspect = 0;
        boolean leadingZero = false;
        for (int i = 1; i < items.size(); i++) {
            if (items.get(i - 1) instanceof ScalarNode left
                    && items.get(i) instanceof ScalarNode right
                    && left.getEndMark().getIndex() + 1 == right.getStartMark().getIndex()) {
                tight++;
                if (left.getValue().matches("[+-]?\\d+") && right.getValue().matches("\\d+")) {
                    suspect++;
                    leadingZero |= right.getValue().matches("0\\d+");
                }
            }
        }
        if (leadingZero || (suspect > 0 && tight < items.size() - 1)) {
            throw new InputException(
                            "this list seems to have decimal commas",
                            "write decimals with a point, and put a space after each comma between numbers")
                    .at(places.apply(items.get(0).getStartMark().getLine() + 1));
        }
    }
}
