package org.timearrow.runner.verdict;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.scenario.Scenario;

/** The fourth stage: decides what the estimates say about measured data. */
public final class JudgeStage {
    @Inject
    JudgeStage() {}

    /** Completes the rows with the verdict, if the data is measured. */
    public Outcome judge(Plan plan, List<Row> rows) {
        Set<String> seen = new HashSet<>();
        List<Row> distinct =
                rows.stream().filter(row -> seen.add(row.slot().job().key())).toList();
        double alpha = plan.scenario().get(Scenario.ALPHA);
        return new Outcome(
                plan,
                rows,
                plan.measurement()
                        .map(data -> Judgement.of(
                                distinct,
                                alpha,
                                data.obstacles(),
                                data.data().reading().warnings())));
    }
}
