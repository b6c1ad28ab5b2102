package org.timearrow.runner.result;

import java.util.List;
import java.util.Optional;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.content.Standing;
import org.timearrow.runner.Result;
import org.timearrow.runner.Results;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plugin.Origin;
import org.timearrow.runner.scenario.Scenario;

/** Everything that a run found, from which all its files are written. */
public record Outcome(Plan plan, List<Row> rows, Optional<Verdict> verdict) implements Results {
    @Override
    public List<Result> results() {
        return List.copyOf(rows);
    }

    /** The keys that tell the cells apart. */
    public List<String> cellKeys() {
        return List.copyOf(rows.get(0).cell().entries().keySet());
    }

    /** The standing of each estimator, if the scenario has cases; otherwise empty. */
    public List<Standing> leaderboard() {
        return plan.scenario().root().find("cases").isPresent()
                ? Leaderboard.of(rows, plan.scenario().get(Scenario.ALPHA))
                : List.of();
    }

    public long failures() {
        return rows.stream()
                .filter(row -> row.estimate().status() == Status.FAILED)
                .count();
    }

    /** What made the results. It holds no time or host, so the same run gives the same file. */
    public Value.Mapping provenance() {
        return Value.Mapping.EMPTY
                .with("version", Origin.versionOf(Outcome.class))
                .with("seed", new Value.Whole(plan.scenario().seed()))
                .with("java", System.getProperty("java.version"))
                .with("plugins", Value.of(plan.providers()))
                .with("inputs", plan.measurement().map(Measurement::inputs).orElse(Value.of(List.of())));
    }
}
