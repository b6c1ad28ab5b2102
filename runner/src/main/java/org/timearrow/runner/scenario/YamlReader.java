package org.timearrow.runner.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.InputException;
import org.timearrow.numerics.text.Figures;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Turns YAML into nodes. It takes SnakeYAML's events and never constructs objects, so a file cannot name a class, "no"
 * and "010" keep their text, every node keeps its line, and a file past the limits is refused before it fills the heap.
 */
final class YamlReader {
    private static final int MAX_DEPTH = 30;
    private static final int MAX_ALIASES = 1000;
    private static final int MAX_ANCHORS = 10_000;
    /** Counted after expanding aliases, which can multiply a few lines into billions of nodes. */
    private static final int MAX_NODES = 1_200_000;

    private static final Set<Tag> PLAIN_TAGS =
            Set.of(Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.SEQ, Tag.MAP, Tag.MERGE, Tag.TIMESTAMP);

    private static final Resolver RESOLVER = new Resolver();

    /**
     * A node with what its parent needs to know of it.
     *
     * @param first the event that starts it
     * @param size its nodes and {@code height} its levels, with aliases expanded
     */
    private record Parsed(Node node, Event first, Tag tag, int size, int height) {}

    private final IntFunction<String> places;
    private final HeapBudget heap = HeapBudget.available();
    private final Parser parser;
    private final Map<String, Parsed> anchors = new HashMap<>();
    private int written;
    private int nodes;
    private int aliases;
    private int deepest;

    private YamlReader(String text, IntFunction<String> places) {
        Map<Integer, String> shared = new HashMap<>();
        this.places = line -> shared.computeIfAbsent(line, places::apply);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(ScenarioText.MAX_BYTES);
        parser = new ParserImpl(new ShortTokens(text, places), options);
    }

    /** Parses one document; {@code places} names a line, counted from 1. */
    static Node read(String text, IntFunction<String> places) {
        try {
            return new YamlReader(text, places).document();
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
            throw new InputException(String.valueOf(e.getMessage()), "shorten the scenario").at(places.apply(1));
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

    private Node document() {
        parser.getEvent();
        Parsed root = parser.getEvent().is(Event.ID.DocumentStart) ? next(0) : null;
        if (root == null || root.tag().equals(Tag.NULL)) {
            throw new InputException("it is empty", "write a scenario; scenarios/quickstart.yaml is one to start from")
                    .at(places.apply(1));
        }
        parser.getEvent();
        if (!parser.checkEvent(Event.ID.StreamEnd)) {
            throw new InputException("another document starts here", "keep one scenario in each file")
                    .at(place(parser.getEvent()));
        }
        return root.node();
    }

    private String place(Event event) {
        return places.apply(event.getStartMark().getLine() + 1);
    }

    private Parsed next(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        String place = place(event);
        if (event instanceof AliasEvent) {
            return alias(event, depth, place);
        }
        int before = nodes;
        int deepestOutside = deepest;
        deepest = 0;
        count(1, depth, place);
        heap.requireRoom(++written, MAX_NODES, place);
        Tag tag = tag(event);
        if (!PLAIN_TAGS.contains(tag)) {
            throw new InputException(
                            "the tag " + tag + " is not allowed", "remove the tag: a scenario holds plain values only")
                    .at(place);
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            ShortTokens.require(scalar.getValue().length(), place);
            node = new Node.Scalar(scalar.getValue(), place);
        } else {
            node = event.is(Event.ID.SequenceStart) ? items(depth, place) : table(depth, place);
            parser.getEvent();
        }
        Parsed parsed = new Parsed(node, event, tag, nodes - before, deepest - depth);
        deepest = Math.max(deepest, deepestOutside);
        if (event.getAnchor() != null) {
            if (anchors.size() == MAX_ANCHORS) {
                throw new InputException(
                                "the scenario has more than " + Figures.count(MAX_ANCHORS, "anchor"),
                                "remove those that no alias uses")
                        .at(place);
            }
            anchors.put(event.getAnchor(), parsed);
        }
        return parsed;
    }

    private Parsed alias(NodeEvent event, int depth, String place) {
        Parsed target = anchors.get(event.getAnchor());
        if (target == null) {
            throw new InputException(
                            "the alias *" + event.getAnchor() + " refers to nothing that ends before it",
                            "define &" + event.getAnchor() + " earlier, or put the text in quotes")
                    .at(place);
        }
        if (!(target.node() instanceof Node.Scalar) && ++aliases > MAX_ALIASES) {
            throw new InputException("the scenario has more than " + MAX_ALIASES + " aliases", "use fewer").at(place);
        }
        count(target.size(), depth + target.height(), place);
        return new Parsed(target.node(), event, target.tag(), target.size(), target.height());
    }

    private void count(int more, int depth, String place) {
        nodes += more;
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH || nodes > MAX_NODES) {
            throw new InputException(
                            (aliases > 0 ? "with its aliases expanded, " : "") + "the scenario exceeds "
                                    + (depth > MAX_DEPTH
                                            ? MAX_DEPTH + " levels of nesting"
                                            : Figures.count(MAX_NODES, "value")),
                            aliases > 0
                                    ? "use fewer aliases"
                                    : "make it smaller; measured data belongs in a file of its own")
                    .at(place);
        }
    }

    private static Tag tag(NodeEvent event) {
        String stated = event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        if (stated != null && !stated.equals("!")) {
            return new Tag(stated);
        }
        // Of the implicit tags only null and merge matter, and both are short.
        return event instanceof ScalarEvent scalar && scalar.getValue().length() <= "null".length()
                ? RESOLVER.resolve(
                        NodeId.scalar, scalar.getValue(), scalar.getImplicit().canOmitTagInPlainScalar())
                : Tag.STR;
    }

    private Node items(int depth, String place) {
        List<Node> items = new ArrayList<>();
        DecimalCommas commas = new DecimalCommas();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            Parsed item = next(depth + 1);
            commas.add(item.first());
            items.add(item.node());
        }
        if (commas.areLikely()) {
            throw items.get(0)
                    .wrong(
                            "this list seems to have decimal commas",
                            "write decimals with a point, and put a space after each comma between numbers");
        }
        return new Node.Items(List.copyOf(items), place);
    }

    private Node table(int depth, String place) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Parsed parsedKey = next(depth + 1);
            Parsed value = next(depth + 1);
            Node keyNode = parsedKey.node();
            Node.Scalar key = new Node.Scalar(keyNode.word("a key"), keyNode.place());
            if (value.tag().equals(Tag.NULL)) {
                throw key.wrong(
                        "'" + key.value() + "' has no value",
                        key.value().matches("\\d.*")
                                ? "write decimals with a point, not a comma"
                                : "give one after a colon and a space, or remove the key");
            }
            Node.Entry entry = new Node.Entry(key, value.node());
            if (parsedKey.tag().equals(Tag.MERGE)) {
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
    private static final class DecimalCommas {
        private @Nullable Event last;
        private int commas = -1;
        private int tight;
        private boolean suspect;
        private boolean leadingZero;

        void add(Event item) {
            commas++;
            if (last instanceof ScalarEvent left
                    && item instanceof ScalarEvent right
                    && left.getEndMark().getIndex() + 1 == right.getStartMark().getIndex()) {
                tight++;
                if (left.getValue().matches("[+-]?\\d+") && right.getValue().matches("\\d+")) {
                    suspect = true;
                    leadingZero |= right.getValue().matches("0\\d+");
                }
            }
            last = item;
        }

        boolean areLikely() {
            return leadingZero || (suspect && tight < commas);
        }
    }
}
