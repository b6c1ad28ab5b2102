package org.timearrow.runner.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.timearrow.api.Estimator;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.runner.plan.DataSource;
import org.timearrow.runner.plan.Job;

/** Divides jobs into independent pieces of work. How they are divided changes no number. */
final class Estimation {
    /** More sources in a pass would save little, and an interruption would lose more. */
    private static final int MOST_SOURCES = 4;

    /** The tallies of a pass are in memory together, and those of one source may need this much. */
    private static final long BYTES_FOR_A_SOURCE = 256L << 20;

    private record Piece(long samples, Runnable work) {}

    private Estimation() {}

    /** The longest first, so that none is left to the end. */
    static List<Runnable> pieces(List<Job> jobs, int threads, Progress progress, BiConsumer<Job, Finished> done) {
        List<Piece> pieces = new ArrayList<>();
        jobs.stream()
                .filter(job -> !counts(job))
                .forEach(job -> pieces.add(new Piece(
                        job.source().samples(), () -> done.accept(job, alone(job, progress.context(job))))));
        long room = Runtime.getRuntime().maxMemory() / threads / BYTES_FOR_A_SOURCE;
        passes(jobs, threads, (int) Math.min(MOST_SOURCES, room))
                .forEach(pass -> pieces.add(new Piece(pass.samples(), () -> pass.run(progress, done))));
        return pieces.stream()
                .sorted(Comparator.comparingLong(piece -> -piece.samples()))
                .map(Piece::work)
                .toList();
    }

    /**
     * Sources with the same clean samples share a pass, as long as it takes no more than one thread's share of the
     * samples that are left. So the passes shrink towards the end, and the threads finish together.
     */
    static List<SharedPass> passes(List<Job> jobs, int threads, int mostSources) {
        Map<String, List<List<Job>>> families = new LinkedHashMap<>();
        long left = 0;
        for (List<Job> group :
                Execution.bySource(jobs.stream().filter(Estimation::counts).toList())) {
            DataSource source = group.get(0).source();
            String family = SharedPass.recorded(group)
                    .cleanView()
                    .map(DataSource.CleanView::identity)
                    .orElse(source.identity());
            families.computeIfAbsent(family, unused -> new ArrayList<>()).add(group);
            left += source.samples();
        }
        List<SharedPass> passes = new ArrayList<>();
        for (List<List<Job>> family : families.values()) {
            long each = Math.max(1, family.get(0).get(0).source().samples());
            for (int from = 0; from < family.size(); ) {
                int size = (int) Math.max(1, Math.min(mostSources, left / threads / each));
                SharedPass pass = new SharedPass(family.subList(from, Math.min(family.size(), from + size)));
                passes.add(pass);
                left -= pass.samples();
                from += size;
            }
        }
        return passes;
    }

    private static boolean counts(Job job) {
        return job.source().subject() instanceof DataSource.Recorded
                && job.estimator().provider() instanceof CountingEstimator
                && job.isUnderstood();
    }

    /** The job's estimator, once it has accepted its settings. */
    static Estimator checked(Job job) {
        job.estimator().provider().check(job.estimator().settings());
        return job.estimator().provider();
    }

    private static Finished alone(Job job, EstimationContext context) {
        DataSource source = job.source();
        return new Attempt().finish(() -> {
            if (!(source.subject() instanceof DataSource.Unavailable) && !job.isUnderstood()) {
                return Estimate.notUnderstood(
                        job.estimator().installed().id(), source.layout().orElseThrow());
            }
            if (source.subject() instanceof DataSource.Recorded recorded) {
                return checked(job)
                        .estimate(recorded.recording(), job.estimator().settings(), context);
            }
            if (source.subject() instanceof DataSource.Exact exact) {
                return checked(job).exact(exact.law(), job.estimator().settings(), context);
            }
            return ((DataSource.Unavailable) source.subject()).answer();
        });
    }
}
