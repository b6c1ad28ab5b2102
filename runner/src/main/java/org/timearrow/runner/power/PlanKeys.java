package org.timearrow.runner.power;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;

/** The {@code plan} of a scenario. */
public record PlanKeys(Node.Table keys, Settings settings) {
    public static final String KEY = "plan";

    /** Sentences for the report, such as where the model came from. */
    public static final String NOTES = "notes";

    static final Parameter<List<Double>> TRACES = Parameter.numbers(
                    "traces", "Numbers of traces to try; by default the scenario's, or around it if dt is left out too")
            .atLeast(1)
            .atMost(1e7)
            .optional();
    static final Parameter<List<Double>> INTERVALS = Parameter.numbers(
                    "dt", "Frame times to try; by default the scenario's, or around it if traces is left out too")
            .above(0)
            .withUnit("s")
            .optional();
    static final Parameter<Integer> REPLICATES = Parameter.integer(
                    "replicates", "Simulated experiments for each number of traces and frame time")
            .atLeast(1)
            .atMost(100_000)
            .withDefault(20);
    static final Parameter<Double> RESPONSE = Parameter.number(
                    "response", "The instrument's response that each verdict allows for; by default it is estimated")
            .atLeast(0)
            .withUnit("s")
            .optional();
    static final Parameter<Double> PIECES = Parameter.number(
                    "pieces", "Unbroken pieces of the scenario's length that cleaning leaves of each trace, on average")
            .above(0)
            .withDefault(1.0);

    /** The keys beside {@link #NOTES}. */
    public static final List<Parameter<?>> PARAMETERS = List.of(TRACES, INTERVALS, REPLICATES, RESPONSE, PIECES);

    /** Whether the scenario plans an experiment. */
    public static boolean isIn(Scenario scenario) {
        return scenario.root().find(KEY).isPresent();
    }

    /** The scenario as one that plans an experiment, with these keys in place of its own. */
    public static Scenario added(Scenario scenario, List<Node.Entry> entries) {
        Node.Table keys = table(scenario);
        for (Node.Entry entry : entries) {
            keys = keys.with(entry);
        }
        return scenario.with(KEY, keys);
    }

    private static Node.Table table(Scenario scenario) {
        return scenario.root()
                .find(KEY)
                .orElse(Node.Table.empty(scenario.root().place()))
                .table(KEY, "{traces: [80, 240], dt: [0.05, 0.1]}");
    }

    static PlanKeys of(Scenario scenario) {
        Node.Table keys = table(scenario);
        keys.allowOnly(
                KEY,
                Stream.concat(PARAMETERS.stream().map(Parameter::name), Stream.of(NOTES))
                        .toList());
        Settings settings = keys.settings(PARAMETERS);
        if (settings.find(TRACES).orElse(List.of()).stream().anyMatch(count -> count != Math.rint(count))) {
            throw keys.require(TRACES.name(), "").wrong("traces must be whole numbers", "list them like 80, 240");
        }
        return new PlanKeys(keys, settings);
    }

    List<String> notes() {
        return keys.find(NOTES).map(Node::oneOrMore).orElse(List.of()).stream()
                .map(note -> note.word("a note"))
                .toList();
    }

    OptionalDouble response() {
        return settings.find(RESPONSE).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** The numbers of traces to try, rising, given the pieces in the scenario's own length. */
    List<Integer> traces(int pieces) {
        double own = pieces / settings.get(PIECES);
        return settings.find(TRACES).orElse(isOpen() ? List.of(own / 2, own, 2 * own, 4 * own) : List.of(own)).stream()
                .map(count -> (int) Math.max(1, Math.round(count)))
                .distinct()
                .sorted()
                .toList();
    }

    /** The pieces to simulate for so many traces. */
    long pieces(int traces) {
        return Math.max(1, Math.round(traces * settings.get(PIECES)));
    }

    /** The frame times to try, rising, given the scenario's own. */
    List<Double> intervals(double own, boolean mayVary) {
        return settings
                .find(INTERVALS)
                .orElse(isOpen() && mayVary ? List.of(own / 2, own, 2 * own) : List.of(own))
                .stream()
                .distinct()
                .sorted()
                .toList();
    }

    private boolean isOpen() {
        return settings.find(TRACES).isEmpty() && settings.find(INTERVALS).isEmpty();
    }
}
