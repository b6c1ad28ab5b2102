package org.timearrow.runner.compare;

import java.util.List;
import java.util.Optional;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.plan.Plan;

/**
 * A scenario with conditions, checked and read.
 *
 * @param whole the slots of all conditions together, so that they share the threads or one Slurm array
 * @param notices everything that the user should be told before the estimates
 */
public record ComparisonPlan(Plan whole, List<Part> parts, String variable, List<String> notices) {
    /**
     * One condition.
     *
     * @param fault why it has no plan; otherwise empty
     */
    record Part(ConditionKeys keys, Optional<Plan> plan, String fault) {
        Optional<Measurement> measurement() {
            return plan.flatMap(Plan::measurement);
        }
    }

    /** Whether every condition could be read. */
    public boolean isComplete() {
        return parts.stream().allMatch(part -> part.plan().isPresent());
    }

    /** Its size in words. */
    public String summary() {
        return Figures.count(parts.size(), "condition");
    }
}
