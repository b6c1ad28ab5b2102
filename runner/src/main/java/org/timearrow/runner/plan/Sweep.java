package org.timearrow.runner.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Value;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.scenario.HeapBudget;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.text.Suggestion;

/** Expands the cases and the sweep of a scenario into cells. */
final class Sweep {
    /** The most cells times replicates in one run. */
    static final int MAX_CELLS = 200_000;

    private static final List<String> PARTS = List.of("model", "sampler", "noise", "length");
    private static final String ESTIMATORS = "estimators";
    private static final Parameter<Double> NUMBER = Parameter.number("number", "");

    private Sweep() {}

    /** Every combination, the last key varying fastest. The estimators of the root carry their labels. */
    static List<Cell> cells(Node.Table root, int replicates, HeapBudget heap) {
        List<Cell> cells = root.find("cases")
                .map(cases -> cases(cases, root))
                .orElse(List.of(new Cell(Value.Mapping.EMPTY, root)));
        List<Node.Entry> axes = root.find("sweep")
                .map(sweep -> sweep.table("sweep", "{noise.epsilon: [0, 0.1]}").entries())
                .orElse(List.of());
        double count = (double) cells.size() * replicates;
        for (Node.Entry axis : axes) {
            if (axis.value().oneOrMore().isEmpty()) {
                throw axis.value()
                        .wrong("the sweep of " + axis.key().value() + " has no values", "list some, or remove it");
            }
            count *= axis.value().oneOrMore().size();
        }
        if (count > MAX_CELLS) {
            throw root.find("sweep")
                    .or(() -> root.find("replicates"))
                    .orElse(root)
                    .wrong(
                            "the sweep and its replicates come to " + Rounding.number(count, 3)
                                    + " cells, above the limit of " + Figures.count(MAX_CELLS, "cell"),
                            "split it into several scenarios");
        }
        heap.requireRoom(root, (long) count / replicates, (long) count);
        for (Node.Entry axis : axes) {
            cells = cells.stream()
                    .flatMap(cell -> axis.value().oneOrMore().stream()
                            .map(value -> new Cell(
                                    cell.values().with(axis.key().value(), typed(value.text())),
                                    put(cell.root(), axis.key(), value))))
                    .toList();
        }
        return cells;
    }

    private static List<Cell> cases(Node cases, Node.Table root) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (Node node : cases.oneOrMore()) {
            Node.Table keys = node.table("a case", "{name: Fast, sampler: {type: strobe, interval: 0.01}}");
            keys.allowOnly(
                    "a case", Stream.concat(Stream.of("name"), PARTS.stream()).toList());
            String name = keys.require("name", "Fast").word("name");
            Node.Table merged = new Node.Table(root.entries(), keys.place());
            for (Node.Entry entry : keys.entries()) {
                merged = merged.with(entry);
            }
            if (cells.put(name, new Cell(Value.Mapping.EMPTY.with("case", name), merged)) != null) {
                throw keys.wrong("two cases are named '" + name + "'", "rename one");
            }
        }
        if (cells.isEmpty()) {
            throw cases.wrong("cases is an empty list", "list some, or remove it");
        }
        return List.copyOf(cells.values());
    }

    private static Node.Table put(Node.Table root, Node.Scalar key, Node value) {
        String path = key.value();
        int firstDot = path.indexOf('.');
        int lastDot = path.lastIndexOf('.');
        String part = (firstDot < 0 ? path : path.substring(0, firstDot)).toLowerCase(Locale.ROOT);
        Node.Entry entry = new Node.Entry(new Node.Scalar(path.substring(lastDot + 1), key.place()), value);
        if (part.equals(ESTIMATORS) && firstDot < lastDot && !entry.name().equals("label")) {
            return root.with(ESTIMATORS, putInEstimator(root, path.substring(firstDot + 1, lastDot), entry));
        }
        if (!PARTS.contains(part) || firstDot != lastDot) {
            throw key.wrong(
                    "'" + path + "' cannot be swept",
                    Suggestion.remedy(part, PARTS) + " followed by .KEY, or write estimators.LABEL.KEY");
        }
        if (firstDot < 0) {
            return root.with(entry);
        }
        Optional<Node> present = root.find(part);
        if (part.equals("length")) {
            return root.with(
                    part,
                    present.orElse(Node.Table.empty(key.place()))
                            .table("a swept length", "{traces: 1}")
                            .with(entry));
        }
        Node chosen = present.orElseThrow(() -> key.wrong(
                "'" + path + "' is swept, but the scenario has no " + part, "add " + part + ": {type: NAME}"));
        return root.with(part, Choice.keys(chosen, part).with(entry));
    }

    private static Node putInEstimator(Node.Table root, String label, Node.Entry entry) {
        List<Node> estimators =
                new ArrayList<>(root.find(ESTIMATORS).map(Node::oneOrMore).orElse(List.of()));
        List<String> labels = estimators.stream().map(EstimatorList::label).toList();
        for (int i = 0; i < labels.size(); i++) {
            if (labels.get(i).equalsIgnoreCase(label)) {
                estimators.set(i, ((Node.Table) estimators.get(i)).with(entry));
                return new Node.Items(estimators, entry.key().place());
            }
        }
        throw entry.key()
                .wrong(
                        "no estimator is labelled '" + label + "'",
                        labels.isEmpty() ? "list it under estimators" : Suggestion.remedy(label, labels));
    }

    /** A swept value as results show it: numbers and flags are not text. */
    private static Value typed(Value value) {
        if (value instanceof Value.Sequence list) {
            return Value.of(list.items().stream().map(Sweep::typed).toList());
        }
        if (value instanceof Value.Mapping mapping) {
            Map<String, Value> entries = new LinkedHashMap<>(mapping.entries());
            entries.replaceAll((name, entry) -> typed(entry));
            return new Value.Mapping(entries);
        }
        String text = value.toString();
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Value.of(Boolean.parseBoolean(text));
        }
        try {
            return Value.of(NUMBER.read(value));
        } catch (InputException notANumber) {
            return value;
        }
    }
}
