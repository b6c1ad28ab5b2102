package org.timearrow.runner.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.InputException;
import org.timearrow.api.estimate.Estimate;

/** Work in progress that may go wrong in any way: the time that it has used, and its first failure. */
final class Attempt {
    private long nanos;
    private @Nullable Throwable failure;

    long nanos() {
        return nanos;
    }

    /** Does the work, unless an earlier step has failed. */
    void step(Runnable work) {
        if (failure == null) {
            long start = System.nanoTime();
            try {
                work.run();
            } catch (Throwable e) {
                failure = e;
            }
            nanos += System.nanoTime() - start;
        }
    }

    /** Takes on the failure of work that this one needed, and the given part of its time. */
    void dependOn(Attempt other, long charged) {
        nanos += charged;
        failure = failure == null ? other.failure : failure;
    }

    /** The last step. */
    Finished finish(Supplier<Estimate> work) {
        List<Estimate> answer = new ArrayList<>();
        step(() -> answer.add(Objects.requireNonNull(work.get(), "the estimator returned null")));
        return new Finished(failure == null ? answer.get(0) : explain(failure), nanos * 1e-9);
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
