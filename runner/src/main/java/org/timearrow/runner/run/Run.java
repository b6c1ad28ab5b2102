package org.timearrow.runner.run;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.timearrow.runner.compare.ComparisonPlanner;
import org.timearrow.runner.compare.ComparisonRun;
import org.timearrow.runner.compare.ConditionList;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.estimation.EstimateStage;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.folder.OwnFiles;
import org.timearrow.runner.output.PublishStage;
import org.timearrow.runner.output.TerminalSummary;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Planner;
import org.timearrow.runner.power.PlanKeys;
import org.timearrow.runner.power.PowerPlanner;
import org.timearrow.runner.power.PowerRun;
import org.timearrow.runner.result.Completed;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.verdict.JudgeStage;

/** Takes a scenario through the stages: read and clean, which are part of planning, then estimate, judge, publish. */
public final class Run {
    private final Planner planner;
    private final ComparisonPlanner comparisons;
    private final ComparisonRun comparing;
    private final PowerPlanner designs;
    private final PowerRun rehearsing;
    private final EstimateStage estimates;
    private final JudgeStage judge;
    private final PublishStage publisher;
    private final Path out;
    private final Progress progress;

    @Inject
    Run(
            Planner planner,
            ComparisonPlanner comparisons,
            ComparisonRun comparing,
            PowerPlanner designs,
            PowerRun rehearsing,
            EstimateStage estimates,
            JudgeStage judge,
            PublishStage publisher,
            Path out,
            Progress progress) {
        this.planner = planner;
        this.comparisons = comparisons;
        this.comparing = comparing;
        this.designs = designs;
        this.rehearsing = rehearsing;
        this.estimates = estimates;
        this.judge = judge;
        this.publisher = publisher;
        this.out = out;
        this.progress = progress;
    }

    /** Bad input is refused before anything is written. */
    public Completed run(Scenario scenario) throws IOException {
        if (PlanKeys.isIn(scenario)) {
            return rehearsing.run(designs.plan(scenario));
        }
        if (ConditionList.isIn(scenario)) {
            return comparing.run(comparisons.plan(scenario));
        }
        Plan plan = planner.plan(scenario);
        plan.measurement().ifPresent(measurement -> measurement.notices().forEach(progress::notice));
        plan.timeWarning().ifPresent(progress::notice);
        OwnFiles.requireApart(
                out, plan.measurement().map(Measurement::files).orElse(List.of()), scenario.get(Scenario.EXPORT));
        try (OutputFolder folder = OutputFolder.open(out, progress::notice)) {
            Outcome outcome = judge.judge(plan, estimates.estimate(plan, plan.slots()));
            publisher.publish(outcome, folder);
            return new Completed(outcome, TerminalSummary.of(outcome), outcome.failures() > 0);
        }
    }

    /** Computes the scenario's jobs that have these keys, for another process to collect. */
    public void work(Scenario scenario, Set<String> keys) throws IOException {
        estimates.work(jobsOf(scenario), keys);
    }

    private Plan jobsOf(Scenario scenario) {
        if (PlanKeys.isIn(scenario)) {
            return designs.plan(scenario).whole();
        }
        return ConditionList.isIn(scenario) ? comparisons.plan(scenario).whole() : planner.planForTask(scenario);
    }
}
