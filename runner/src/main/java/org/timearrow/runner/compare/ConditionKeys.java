package org.timearrow.runner.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.runner.data.DataSet;
import org.timearrow.runner.data.Instrument;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Wording;

/**
 * One condition as the scenario gives it.
 *
 * @param own the keys of {@code data} that it sets for itself, {@code path} among them
 */
record ConditionKeys(String name, OptionalDouble value, Node.Table own) {
    /** The scenario that analyses this condition alone. */
    Scenario alone(Scenario comparison) {
        Node.Table data = new Node.Table(ConditionList.shared(comparison).entries(), own.place());
        if (Instrument.PARAMETERS.stream().anyMatch(key -> own.find(key.name()).isPresent())) {
            // A response and a cut-off say the same, so either replaces both.
            for (Parameter<?> key : Instrument.PARAMETERS) {
                data = data.without(key.name());
            }
        }
        for (Node.Entry entry : own.entries()) {
            data = data.with(entry);
        }
        Node.Table root = comparison.root().without(ConditionList.KEY).without(ConditionList.VARIABLE.name());
        return new Scenario(root, comparison.file())
                .with("data", isControl(comparison, data) ? data.without(Instrument.CONTROL) : data)
                .with("name", new Node.Scalar(name, own.place()));
    }

    /** The control of a titration is usually one of its conditions, and cannot be its own control. */
    private static boolean isControl(Scenario scenario, Node.Table data) {
        return data.find(Instrument.CONTROL)
                .filter(control ->
                        realPaths(scenario, data.with("path", control)).equals(realPaths(scenario, data)))
                .isPresent();
    }

    /** Fails for a path that is not there, which is a slip and no fault of the data. */
    static Set<Path> realPaths(Scenario scenario, Node.Table data) {
        Set<Path> real = new HashSet<>();
        for (Path path : DataSet.paths(scenario, data)) {
            try {
                real.add(path.toRealPath());
            } catch (IOException e) {
                throw new InputException("cannot read it: " + Wording.cause(e), "check the path").in(path);
            }
        }
        return real;
    }
}
