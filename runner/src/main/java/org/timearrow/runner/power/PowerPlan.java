package org.timearrow.runner.power;

import java.util.List;
import org.timearrow.api.Value;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.plan.Plan;

/**
 * A scenario with a {@code plan}, checked and expanded.
 *
 * @param whole a slot for each simulated experiment, in the order of the points
 * @param notes those of the scenario
 * @param assumptions sentences on what is simulated
 */
public record PowerPlan(
        Plan whole, List<GridPoint> points, int replicates, List<String> notes, List<String> assumptions) {
    /**
     * One experiment that could be done.
     *
     * @param cell the values of the scenario's own sweep
     * @param interval in seconds; NaN for data without frames
     */
    record GridPoint(Value.Mapping cell, int traces, double interval) {}

    /** Its size in words. */
    public String summary() {
        long samples =
                whole.jobs().stream().mapToLong(job -> job.source().samples()).sum();
        return Figures.count(points.size(), "design") + ", each simulated " + Figures.count(replicates, "time")
                + ", with " + Figures.count(samples, "sample") + " in all";
    }
}
