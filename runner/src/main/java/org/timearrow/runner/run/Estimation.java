package org.timearrow.runner.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.timearrow.api.Estimator;
import org.timearrow.api.InputException;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Tally;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.plan.Source;

/** Calls estimators, so that whatever one of them does wrong fails its own jobs and no others. */
final class Estimation {
    private Estimation() {}

    /** Independent pieces of work for jobs that have one source: one pass for all that count, and each other job. */
    static List<Runnable> pieces(List<Job> jobs, BiConsumer<Job, Finished> done) {
        List<Runnable> pieces = new ArrayList<>();
        List<Job> counting = new ArrayList<>();
        for (Job job : jobs) {
            if (job.source().subject() instanceof Source.Recorded
                    && job.estimator().provider() instanceof CountingEstimator) {
                counting.add(job);
            } else {
                pieces.add(() -> done.accept(job, alone(job)));
            }
        }
        if (!counting.isEmpty()) {
            pieces.add(() -> together(counting, done));
        }
        return pieces;
    }

    private static Finished alone(Job job) {
        Attempt attempt = new Attempt(job);
        return attempt.finish(() -> {
            Source.Subject subject = job.source().subject();
            if (subject instanceof Source.Recorded recorded) {
                return attempt.checked()
                        .estimate(recorded.recording(), job.estimator().settings(), attempt.context());
            }
            if (subject instanceof Source.Exact exact) {
                return attempt.checked().exact(exact.law(), job.estimator().settings(), attempt.context());
            }
            return ((Source.Unavailable) subject).answer();
        });
    }

    private static void together(List<Job> jobs, BiConsumer<Job, Finished> done) {
        Recording recording = ((Source.Recorded) jobs.get(0).source().subject()).recording();
        Map<Attempt, Tally> tallies = new LinkedHashMap<>();
        List<Attempt> attempts = jobs.stream().map(Attempt::new).toList();
        for (Attempt attempt : attempts) {
            attempt.step(() -> tallies.put(
                    attempt,
                    ((CountingEstimator) attempt.checked())
                            .tally(recording, attempt.job.estimator().settings(), attempt.context())));
        }
        Attempt pass = new Attempt(jobs.get(0));
        long before = attempts.stream().mapToLong(attempt -> attempt.nanos).sum();
        pass.step(() -> recording.feed(new SampleSink() {
            @Override
            public void beginTrace(int index) {
                tallies.forEach((attempt, tally) -> attempt.step(() -> tally.beginTrace(index)));
            }

            @Override
            public void accept(Chunk chunk, int count) {
                tallies.forEach((attempt, tally) -> attempt.step(() -> tally.accept(chunk, count)));
            }
        }));
        // Each is charged the reading that it would have needed alone.
        long reading = pass.nanos
                - (attempts.stream().mapToLong(attempt -> attempt.nanos).sum() - before);
        for (Attempt attempt : attempts) {
            attempt.nanos += reading;
            attempt.failure = attempt.failure.or(() -> pass.failure);
            done.accept(
                    attempt.job,
                    attempt.finish(() ->
                            Objects.requireNonNull(tallies.remove(attempt)).finish()));
        }
    }

    /** One job in progress: the time that it has used, and its first failure. */
    private static final class Attempt {
        private final Job job;
        private long nanos;
        private Optional<Throwable> failure = Optional.empty();

        Attempt(Job job) {
            this.job = job;
        }

        Estimator checked() {
            job.estimator().provider().check(job.estimator().settings());
            return job.estimator().provider();
        }

        EstimationContext context() {
            return job.source().context();
        }

        void step(Runnable work) {
            if (failure.isEmpty()) {
                long start = System.nanoTime();
                try {
                    work.run();
                } catch (Throwable e) {
                    failure = Optional.of(e);
                }
                nanos += System.nanoTime() - start;
            }
        }

        Finished finish(Supplier<Estimate> work) {
            List<Estimate> answer = new ArrayList<>();
            step(() -> answer.add(Objects.requireNonNull(work.get(), "the estimator returned null")));
            return new Finished(failure.map(Attempt::explain).orElseGet(() -> answer.get(0)), nanos * 1e-9);
        }

        private static Estimate explain(Throwable failure) {
            Throwable cause = failure;
            // A parallel stream rethrows a copy of the exception, with the original as its cause.
            while (cause.getCause() != null && cause.getClass().isInstance(cause.getCause())) {
                cause = cause.getCause();
            }
            if (cause instanceof OutOfMemoryError) {
                return Estimate.failed(
                        "Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx8g, or use fewer --threads.");
            }
            if (cause instanceof InputException input) {
                return Estimate.failed(String.valueOf(input.getMessage()));
            }
            String where = Arrays.stream(cause.getStackTrace())
                    .filter(frame -> !frame.getClassName().matches("(java|jdk|org\\.timearrow\\.api)\\..*"))
                    .findFirst()
                    .map(frame -> " (in " + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                    .orElse("");
            return Estimate.failed(cause + where);
        }
    }
}
