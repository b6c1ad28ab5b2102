package org.timearrow.runner.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.SampleSink;
import org.timearrow.runner.plan.DataSource;
import org.timearrow.runner.plan.Job;

/**
 * One reading for the counting jobs of a source, or of several sources that differ only in their noise.
 *
 * @param sources the jobs of each
 */
record SharedPass(List<List<Job>> sources) {
    /** The number of samples that it counts, as a measure of work. */
    long samples() {
        return sources.stream()
                .mapToLong(jobs -> jobs.get(0).source().samples())
                .sum();
    }

    static DataSource.Recorded recorded(List<Job> jobs) {
        return (DataSource.Recorded) jobs.get(0).source().subject();
    }

    void run(Progress progress, BiConsumer<Job, Finished> done) {
        List<Tallies> tallies = sources.stream()
                .map(jobs -> new Tallies(recorded(jobs).recording(), jobs, progress))
                .toList();
        Attempt pass = new Attempt();
        long[] branchNanos = new long[sources.size()];
        pass.step(() -> {
            if (sources.size() == 1) {
                recorded(sources.get(0)).recording().feed(tallies.get(0));
            } else {
                feedBranches(tallies, branchNanos);
            }
        });
        long common = pass.nanos() - Arrays.stream(branchNanos).sum();
        for (int i = 0; i < sources.size(); i++) {
            tallies.get(i).finish(pass, common + branchNanos[i] - tallies.get(i).nanos(), done);
        }
    }

    private void feedBranches(List<Tallies> tallies, long[] nanos) {
        SampleSink[] branches = new SampleSink[sources.size()];
        Arrays.setAll(branches, i -> cleanView(i).addingNoise().apply(tallies.get(i)));
        cleanView(0).clean().get().feed(new SampleSink() {
            @Override
            public void beginTrace(int index) {
                each(branch -> branch.beginTrace(index));
            }

            @Override
            public void accept(Chunk chunk, int count) {
                each(branch -> branch.accept(chunk, count));
            }

            private void each(Consumer<SampleSink> work) {
                long time = System.nanoTime();
                for (int i = 0; i < branches.length; i++) {
                    work.accept(branches[i]);
                    long now = System.nanoTime();
                    nanos[i] += now - time;
                    time = now;
                }
            }
        });
    }

    private DataSource.CleanView cleanView(int source) {
        return recorded(sources.get(source)).cleanView().orElseThrow();
    }
}
