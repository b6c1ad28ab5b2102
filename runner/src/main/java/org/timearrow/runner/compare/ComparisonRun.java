package org.timearrow.runner.compare;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.timearrow.report.content.ComparisonContent;
import org.timearrow.runner.estimation.EstimateStage;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.folder.OwnFiles;
import org.timearrow.runner.output.PublishStage;
import org.timearrow.runner.result.Completed;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.verdict.JudgeStage;

/** Takes a scenario with conditions through the stages. */
public final class ComparisonRun {
    private final EstimateStage estimates;
    private final JudgeStage judge;
    private final PublishStage publisher;
    private final Path out;
    private final Progress progress;

    @Inject
    ComparisonRun(EstimateStage estimates, JudgeStage judge, PublishStage publisher, Path out, Progress progress) {
        this.estimates = estimates;
        this.judge = judge;
        this.publisher = publisher;
        this.out = out;
        this.progress = progress;
    }

    public Completed run(ComparisonPlan plan) throws IOException {
        plan.notices().forEach(progress::notice);
        OwnFiles.requireApart(
                out,
                plan.parts().stream()
                        .flatMap(part -> part.measurement().stream())
                        .flatMap(measurement -> measurement.files().stream())
                        .toList(),
                plan.whole().scenario().get(Scenario.EXPORT));
        try (OutputFolder folder = OutputFolder.open(out, progress::notice)) {
            List<Row> rows = estimates.estimate(plan.whole(), plan.whole().slots());
            List<JudgedCondition> conditions = new ArrayList<>();
            int from = 0;
            for (ComparisonPlan.Part part : plan.parts()) {
                int to = from + part.plan().map(own -> own.slots().size()).orElse(0);
                conditions.add(judged(part, rows.subList(from, to)));
                from = to;
            }
            Comparison comparison = new Comparison(plan.whole(), plan.variable(), List.copyOf(conditions));
            ComparisonContent table = SideBySide.of(comparison);
            Map<String, Outcome> outcomes = new LinkedHashMap<>();
            conditions.forEach(each -> each.outcome().ifPresent(outcome -> outcomes.put(each.name(), outcome)));
            publisher.publish(plan.whole().scenario(), outcomes, ComparisonFiles.of(comparison, table), folder);
            return new Completed(comparison, ComparisonText.of(table), comparison.hasFailures());
        }
    }

    private JudgedCondition judged(ComparisonPlan.Part part, List<Row> rows) throws IOException {
        String name = part.keys().name();
        String fault = part.fault();
        if (part.plan().isPresent()) {
            progress.notice("Judging " + name + ".");
            try {
                return new JudgedCondition(
                        name,
                        part.keys().value(),
                        Optional.of(judge.judge(part.plan().get(), rows)),
                        "");
            } catch (RuntimeException e) {
                fault = ComparisonPlanner.cause(e);
            }
        }
        return new JudgedCondition(name, part.keys().value(), Optional.empty(), fault);
    }
}
