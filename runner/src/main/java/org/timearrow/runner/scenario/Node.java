package org.timearrow.runner.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.runner.text.Suggestion;

/** A part of a scenario as written, with its place (file and line, or option) for messages. Scalars stay text. */
public sealed interface Node {
    /** A number as if it had been written at this place. */
    static Node of(double number, String place) {
        return of(Value.of(number), place);
    }

    /** A value as if it had been written at this place. */
    static Node of(Value value, String place) {
        if (value instanceof Value.Mapping mapping) {
            return new Table(
                    mapping.entries().entrySet().stream()
                            .map(entry -> new Entry(new Scalar(entry.getKey(), place), of(entry.getValue(), place)))
                            .toList(),
                    place);
        }
        return value instanceof Value.Sequence list
                ? new Items(list.items().stream().map(item -> of(item, place)).toList(), place)
                : new Scalar(value.toString(), place);
    }

    /** Where it was written. */
    String place();

    /** The node as a value whose scalars are text, for a parameter to interpret. */
    Value text();

    /** A fault at this node. */
    default InputException wrong(String problem, String remedy) {
        return new InputException(problem, remedy).at(place());
    }

    /** Runs an action and blames its faults on this node, unless they have a place already. */
    default <T> T blame(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw e.place().isPresent() ? e : e.at(place());
        }
    }

    /** The node as the value of a parameter. */
    default <T> T as(Parameter<T> parameter) {
        return blame(() -> parameter.read(text()));
    }

    /** The node as one piece of text. */
    default String word(String what) {
        if (this instanceof Scalar scalar) {
            return scalar.value();
        }
        throw wrong(what + " must be a single value", "write it without brackets or indentation");
    }

    /** The node as keys with values; the example shows the user how to write them. */
    default Table table(String what, String example) {
        if (this instanceof Table table) {
            return table;
        }
        throw wrong(what + " must be keys with values", "write it like " + example + ", with a space after each colon");
    }

    /** The items of a list, or else the node alone. */
    default List<Node> oneOrMore() {
        return this instanceof Items list ? list.items() : List.of(this);
    }

    /** A single value. */
    record Scalar(String value, String place) implements Node {
        @Override
        public Value text() {
            return Value.of(value);
        }
    }

    /** A list. */
    record Items(List<Node> items, String place) implements Node {
        /** The list that an option gives as "80,240". */
        public static Items commaSeparated(String text, String place) {
            return new Items(
                    Arrays.stream(text.split(",", -1))
                            .<Node>map(item -> new Scalar(item.strip(), place))
                            .toList(),
                    place);
        }

        @Override
        public Value text() {
            return Value.of(items.stream().map(Node::text).toList());
        }
    }

    /** A key as written, with its value. */
    record Entry(Scalar key, Node value) {
        /** Keys count in any letter case. */
        public String name() {
            return key.value().toLowerCase(Locale.ROOT);
        }
    }

    /** Keys with values, in the order written. */
    record Table(List<Entry> entries, String place) implements Node {
        public static Table empty(String place) {
            return new Table(List.of(), place);
        }

        @Override
        public Value text() {
            Map<String, Value> values = new LinkedHashMap<>();
            entries.forEach(entry -> values.put(entry.name(), entry.value().text()));
            return new Value.Mapping(values);
        }

        public Optional<Node> find(String name) {
            return entries.stream()
                    .filter(entry -> entry.name().equals(name))
                    .map(Entry::value)
                    .findFirst();
        }

        /** The value of a key that must be there; the example shows the user how to add it. */
        public Node require(String name, String example) {
            return find(name)
                    .orElseThrow(() -> wrong("'" + name + "' is missing", "add it, like " + name + ": " + example));
        }

        /** A copy with the entry added, or put in the place of the one with its key. */
        public Table with(Entry added) {
            List<Entry> changed = new ArrayList<>(entries);
            changed.replaceAll(entry -> entry.name().equals(added.name()) ? added : entry);
            if (find(added.name()).isEmpty()) {
                changed.add(added);
            }
            return new Table(List.copyOf(changed), place);
        }

        public Table with(String name, Node value) {
            return with(new Entry(new Scalar(name, value.place()), value));
        }

        public Table without(String name) {
            return new Table(
                    entries.stream().filter(entry -> !entry.name().equals(name)).toList(), place);
        }

        /** Refuses any key but these. */
        public void allowOnly(String what, List<String> known) {
            for (Entry entry : entries) {
                if (!known.contains(entry.name())) {
                    throw entry.key()
                            .wrong(
                                    "unknown key '" + entry.key().value() + "' in " + what,
                                    Suggestion.remedy(entry.name(), known));
                }
            }
        }

        /** The values of these parameters. Other keys are ignored; a required one must be there. */
        public Settings settings(List<Parameter<?>> parameters) {
            Settings settings = Settings.of(parameters);
            for (Parameter<?> parameter : parameters) {
                Settings before = settings;
                Optional<Node> given = find(parameter.name());
                if (given.isPresent()) {
                    settings = given.get()
                            .blame(() ->
                                    before.with(parameter.name(), given.get().text()));
                } else if (parameter.isRequired()) {
                    blame(() -> before.get(parameter));
                }
            }
            return settings;
        }

        @Override
        public <T> T blame(Supplier<T> action) {
            try {
                return action.get();
            } catch (InputException e) {
                throw e.place().isPresent()
                        ? e
                        : e.at(e.parameter().flatMap(this::find).orElse(this).place());
            }
        }
    }
}
