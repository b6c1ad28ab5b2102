package org.timearrow.runner.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Tally;
import org.timearrow.numerics.counting.RunningPairs;
import org.timearrow.numerics.counting.UnitPairs;
import org.timearrow.runner.plan.Job;

/** The counting jobs of one recording during their pass. Whatever one of them does wrong fails no other. */
final class Tallies implements SampleSink {
    private static final class Member {
        private final Job job;
        private final EstimationContext context;
        private final Attempt attempt = new Attempt();
        private Tally tally = Tally.settled(Estimate.failed("The estimator did not start."));
        private boolean readsPairs;

        Member(Job job, EstimationContext context) {
            this.job = job;
            this.context = context;
        }
    }

    private final List<Member> members = new ArrayList<>();
    private final Attempt pairCounting = new Attempt();
    private @Nullable RunningPairs pairs;

    /** The time spent in here during the pass. */
    private long nanos;

    private final long samples;
    private long passed;

    Tallies(Recording recording, List<Job> jobs, Progress progress) {
        samples = recording.samples();
        for (Job job : jobs) {
            Member member = new Member(job, progress.context(job));
            members.add(member);
            member.attempt.step(() -> start(member, recording));
        }
    }

    private void start(Member member, Recording recording) {
        Job job = member.job;
        member.tally = ((CountingEstimator) Estimation.checked(job))
                .tally(recording, job.estimator().settings(), member.context);
        if (member.tally instanceof UnitPairs.Holder holder
                && holder.unitPairs().isPresent()) {
            if (pairs == null) {
                pairs = new RunningPairs(recording.layout().symbols().size());
            }
            holder.unitPairs().get().readFrom(pairs);
            member.readsPairs = true;
        }
    }

    long nanos() {
        return nanos;
    }

    @Override
    public void beginTrace(int index) {
        if (pairs != null) {
            pairs.beginTrace();
        }
        for (Member member : members) {
            timed(member.attempt, () -> member.tally.beginTrace(index));
        }
    }

    @Override
    public void accept(Chunk chunk, int count) {
        RunningPairs shared = pairs;
        if (shared != null) {
            timed(pairCounting, () -> shared.add(chunk.symbols(), 0, count));
        }
        for (Member member : members) {
            timed(member.attempt, () -> member.tally.accept(chunk, count));
            member.context.progress((double) passed / (double) samples);
        }
        passed += count;
    }

    private void timed(Attempt attempt, Runnable work) {
        nanos -= attempt.nanos();
        attempt.step(work);
        nanos += attempt.nanos();
    }

    /** Ends each job, and charges it the reading and counting that it would have needed alone. */
    void finish(Attempt pass, long readingNanos, BiConsumer<Job, Finished> done) {
        while (!members.isEmpty()) {
            // Its tables are garbage before the next job needs room for its fit.
            Member member = members.remove(0);
            member.attempt.dependOn(pass, readingNanos);
            if (member.readsPairs) {
                member.attempt.dependOn(pairCounting, pairCounting.nanos());
            }
            done.accept(member.job, member.attempt.finish(() -> member.tally.finish()));
        }
    }
}
