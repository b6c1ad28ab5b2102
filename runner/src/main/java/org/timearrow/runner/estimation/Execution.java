package org.timearrow.runner.estimation;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.plan.Plan;

/** A place where jobs are computed. */
public interface Execution {
    /** Computes jobs for a plan and leaves each in the store. One that is missing from it afterwards was lost. */
    void execute(Plan plan, List<Job> jobs) throws IOException;

    /** The jobs of each source, which share their pass over it; the longest first, so that none is left to the end. */
    static List<List<Job>> bySource(List<Job> jobs) {
        return jobs.stream()
                .collect(Collectors.groupingBy(job -> job.source().identity(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingLong(group -> -group.get(0).source().samples()))
                .toList();
    }
}
