package org.timearrow.runner.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.Value;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.plan.Slot;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;

/**
 * One condition, with what its analysis alone would have found.
 *
 * @param value its place in the series, such as a concentration
 * @param fault why it has no outcome; otherwise empty
 */
public record JudgedCondition(String name, OptionalDouble value, Optional<Outcome> outcome, String fault) {
    /** The key of a result's cell that names its condition. */
    public static final String KEY = "condition";

    public Optional<Verdict> verdict() {
        return outcome.flatMap(Outcome::verdict);
    }

    /** Its rows, each with its name first in the cell. */
    public List<Row> rows() {
        return outcome.map(Outcome::rows).orElse(List.of()).stream()
                .map(row -> {
                    Map<String, Value> cell = new LinkedHashMap<>(Map.of(KEY, Value.of(name)));
                    cell.putAll(row.cell().entries());
                    Slot slot = new Slot(
                            new Value.Mapping(cell),
                            row.replicate(),
                            row.label(),
                            row.slot().job());
                    return new Row(slot, row.estimate(), row.seconds());
                })
                .toList();
    }
}
