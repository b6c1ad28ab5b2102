package org.timearrow.runner.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.timearrow.api.Value;
import org.timearrow.api.data.Recording;
import org.timearrow.runner.text.Sha256;

/** The place of one result. Slots that differ only in the settings of other estimators share their job. */
public record Slot(Value.Mapping cell, int replicate, String label, Job job) {
    /** The jobs of these slots, each once. */
    public static List<Job> jobs(List<Slot> slots) {
        Set<String> seen = new HashSet<>();
        return slots.stream().map(Slot::job).filter(job -> seen.add(job.key())).toList();
    }

    /**
     * A further slot, in which the same estimator sees another recording.
     *
     * @param making everything that determines that recording, beyond what determines this slot's
     */
    public Slot on(Recording recording, String making, String ownLabel) {
        DataSource source = job.source();
        DataSource other = new DataSource(
                Sha256.of(source.identity() + making),
                new DataSource.Recorded(recording),
                source.context(),
                source.truth());
        return new Slot(cell, replicate, ownLabel, new Job(Sha256.of(job.key() + making), other, job.estimator()));
    }
}
