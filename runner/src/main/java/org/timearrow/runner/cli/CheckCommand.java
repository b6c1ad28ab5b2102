package org.timearrow.runner.cli;

import java.util.List;
import java.util.stream.Stream;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.runner.compare.ComparisonPlan;
import org.timearrow.runner.compare.ComparisonPlanner;
import org.timearrow.runner.compare.ConditionList;
import org.timearrow.runner.plan.DataSource;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Planner;
import org.timearrow.runner.power.PlanKeys;
import org.timearrow.runner.power.PowerPlan;
import org.timearrow.runner.power.PowerPlanner;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Wording;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Check a scenario and its data without running it.")
final class CheckCommand extends ScenarioCommand {
    @Override
    public Integer call() {
        Scenario scenario = scenario();
        if (PlanKeys.isIn(scenario)) {
            PowerPlan plan = stage(PowerPlanner.class).plan(scenario);
            return report(plan.whole(), plan.summary());
        }
        if (ConditionList.isIn(scenario)) {
            ComparisonPlan plan = stage(ComparisonPlanner.class).plan(scenario);
            plan.notices().forEach(this::notice);
            return plan.isComplete() ? report(plan.whole(), plan.summary()) : Main.FAILED;
        }
        Plan plan = stage(Planner.class).plan(scenario);
        plan.measurement().ifPresent(measurement -> measurement.notices().forEach(this::notice));
        return report(plan, plan.summary());
    }

    private int report(Plan plan, String size) {
        plan.timeWarning().ifPresent(this::notice);
        List<Estimate> foregone = plan.jobs().stream()
                .flatMap(job -> job.source().subject() instanceof DataSource.Unavailable unavailable
                        ? Stream.of(unavailable.answer())
                        : Stream.empty())
                .toList();
        foregone.stream()
                .flatMap(answer -> answer.warnings().stream())
                .distinct()
                .forEach(warning -> notice("Warning: " + warning));
        if (foregone.stream().anyMatch(answer -> answer.status() == Status.FAILED)) {
            return Main.FAILED;
        }
        print(Wording.printable(plan.scenario().name() + " is valid: " + size + ".\n"));
        return Main.DONE;
    }
}
