package org.timearrow.runner.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.timearrow.api.Estimator;
import org.timearrow.api.Parameter;
import org.timearrow.api.data.Layout;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.scenario.Node;

/** The {@code estimators} of a scenario in full: a table for each, with a label of its own. */
final class EstimatorList {
    private EstimatorList() {}

    /** Completes what was written: a list, one estimator, or "all" for each that needs no settings. */
    static Node.Items written(Node node, Catalog catalog) {
        if (node instanceof Node.Scalar word && word.value().equalsIgnoreCase("all")) {
            return matching(catalog, estimator -> true, node.place());
        }
        if (node.oneOrMore().isEmpty()) {
            throw node.wrong("estimators is an empty list", "list some, or remove it to run those that suit the data");
        }
        List<Node.Table> tables = node.oneOrMore().stream()
                .map(item -> Choice.keys(item, "an estimator"))
                .toList();
        Set<String> taken = new HashSet<>();
        for (Node.Table table : tables) {
            table.find("label").ifPresent(label -> {
                if (!taken.add(label.word("label").toLowerCase(Locale.ROOT))) {
                    throw label.wrong("two estimators are labelled '" + label.word("label") + "'", "rename one");
                }
            });
        }
        return new Node.Items(
                tables.stream()
                        .<Node>map(table -> table.find("label").isPresent() ? table : labelled(table, taken))
                        .toList(),
                node.place());
    }

    private static Node.Table labelled(Node.Table table, Set<String> taken) {
        String type = table.find("type")
                .map(node -> node.word("type").toLowerCase(Locale.ROOT))
                .orElse("");
        String label = type;
        for (int number = 2; !taken.add(label); number++) {
            label = type + "-" + number;
        }
        return table.with("label", new Node.Scalar(label, table.place()));
    }

    /** The estimators that offer themselves for such data. */
    static Node.Items suiting(Layout layout, Catalog catalog, String place) {
        Node.Items suiting = matching(catalog, estimator -> suits(estimator, layout), place);
        if (suiting.items().isEmpty()) {
            throw suiting.wrong(
                    "no installed estimator runs on " + layout.kind().id() + " by default",
                    "name one; 'timearrow plugins' lists them");
        }
        return suiting;
    }

    private static boolean suits(Estimator estimator, Layout layout) {
        try {
            return estimator.understands(layout) && estimator.suits(layout);
        } catch (RuntimeException | LinkageError e) {
            // A plug-in that cannot even answer this is not run unasked.
            return false;
        }
    }

    private static Node.Items matching(Catalog catalog, Predicate<Estimator> wanted, String place) {
        List<Node> tables = catalog.all(Spi.ESTIMATOR).stream()
                .filter(each -> each.provider().parameters().stream().noneMatch(Parameter::isRequired)
                        && wanted.test(each.provider()))
                .<Node>map(each -> labelled(Choice.keys(new Node.Scalar(each.id(), place), ""), new HashSet<>()))
                .toList();
        return new Node.Items(tables, place);
    }

    static String label(Node estimator) {
        return ((Node.Table) estimator).find("label").orElseThrow().word("label");
    }
}
