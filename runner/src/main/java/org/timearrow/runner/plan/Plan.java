package org.timearrow.runner.plan;

import java.util.List;
import java.util.Optional;
import org.timearrow.api.Value;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.scenario.Scenario;

/**
 * A scenario, fully checked and expanded.
 *
 * @param scenario in a form that repeats the run from any folder
 * @param providers the provenance of each provider in use
 */
public record Plan(
        Scenario scenario, List<Slot> slots, Optional<Measurement> measurement, List<Value.Mapping> providers) {
    /** Each estimate to compute, once. */
    public List<Job> jobs() {
        return Slot.jobs(slots);
    }

    /** How long the simulations take at the least, if that is long. */
    public Optional<String> timeWarning() {
        return scenario.isMeasured() ? Optional.empty() : Workload.warning(jobs());
    }

    /** The size of the plan in words. */
    public String summary() {
        long cells = slots.stream().map(Slot::cell).distinct().count();
        long labels = slots.stream().map(Slot::label).distinct().count();
        return Figures.count(cells, "cell") + ", " + Figures.count(scenario.get(Scenario.REPLICATES), "replicate")
                + ", " + Figures.count(labels, "estimator");
    }
}
