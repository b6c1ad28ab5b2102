package org.timearrow.runner.estimation;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.plan.Plan;

/** Computes jobs on this machine's threads. */
public final class LocalExecution implements Execution {
    /** The size of the pool. */
    public record Threads(int count) {}

    private final CellStore store;
    private final Progress progress;
    private final Threads threads;

    @Inject
    LocalExecution(CellStore store, Progress progress, Threads threads) {
        this.store = store;
        this.progress = progress;
        this.threads = threads;
    }

    @Override
    public void execute(Plan plan, List<Job> jobs) throws IOException {
        ForkJoinPool pool = new ForkJoinPool(threads.count());
        AtomicReference<@Nullable IOException> unsaved = new AtomicReference<>();
        BiConsumer<Job, Finished> keep = (job, finished) -> {
            try {
                store.save(job, finished);
                progress.finish(job);
            } catch (IOException e) {
                unsaved.compareAndSet(null, e);
            }
        };
        try {
            List<Future<?>> tasks = new ArrayList<>();
            for (Runnable piece : Estimation.pieces(jobs, threads.count(), progress, keep)) {
                tasks.add(pool.submit(() -> {
                    // Once the disk is full, further work would only be thrown away.
                    if (unsaved.get() == null) {
                        piece.run();
                    }
                }));
            }
            // Waiting on a task could run it on this thread, outside the pool that limits its parallel streams.
            pool.shutdown();
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
            for (Future<?> task : tasks) {
                task.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
        IOException failure = unsaved.get();
        if (failure != null) {
            throw failure;
        }
    }

    /** Does other work within the same limit on threads, and hands back its result. */
    public <T> T compute(Supplier<T> work) throws InterruptedIOException {
        ForkJoinPool pool = new ForkJoinPool(threads.count());
        try {
            // A FutureTask, unlike the pool's own tasks, is never run by the thread that waits for it.
            FutureTask<T> task = new FutureTask<>(work::get);
            pool.execute(task);
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
