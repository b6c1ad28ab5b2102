package org.timearrow.runner.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.timearrow.api.Value;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Wording;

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
        Set<String> seen = new HashSet<>();
        return slots.stream().map(Slot::job).filter(job -> seen.add(job.key())).toList();
    }

    /** The size of the plan in words. */
    public String summary() {
        long cells = slots.stream().map(Slot::cell).distinct().count();
        long labels = slots.stream().map(Slot::label).distinct().count();
        return Wording.count(cells, "cell") + ", " + Wording.count(scenario.get(Scenario.REPLICATES), "replicate")
                + ", " + Wording.count(labels, "estimator");
    }
}
