package org.timearrow.api;

import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.process.Law;

/**
 * Provides an estimate of the entropy production rate, in kB per time unit of the recording.
 *
 * <p>Data that the method cannot handle is no error: answer {@link Estimate#notApplicable} with the reason. Estimators
 * run inside a {@link java.util.concurrent.ForkJoinPool} of the size that the user asked for, so parallel streams
 * respect that limit. The result must not depend on the number of threads.
 */
public interface Estimator extends Provider {
    /** What the numbers of this estimator promise. */
    Guarantee guarantee();

    /** Estimates from a recording. The same recording, settings and context give the same result. */
    Estimate estimate(Recording recording, Settings settings, EstimationContext context);

    /** The value that {@link #estimate} approaches with unlimited data from a known law. */
    default Estimate exact(Law law, Settings settings, EstimationContext context) {
        return Estimate.notApplicable(
                id() + " has no infinite-data value; give a finite length to run it on simulated data");
    }

    /** Whether {@code analyze} runs this estimator, with default settings, on such data when the user names none. */
    default boolean suits(Layout layout) {
        return false;
    }

    /**
     * Rejects settings that are wrong whatever the data, before any work starts.
     *
     * @throws InputException if they are
     */
    default void check(Settings settings) {}

    /**
     * Whether it counts {@link Layout#response()} in the time that its windows cover, and takes each {@linkplain
     * org.timearrow.api.data.TraceOrigin#group() group} of traces as one unit. If not, timearrow shrinks its bound on a
     * smoothed recording as for the shortest window, and leaves it out of the verdict on grouped traces.
     *
     * @since 0.2
     */
    default boolean allowsForInstrument() {
        return false;
    }

    /**
     * Whether it knows what such data mean. If not, timearrow answers {@link Estimate#notUnderstood} in its place and asks
     * it nothing else. By default it knows all but {@link Kind#VECTOR} and {@linkplain Layout#uneven() uneven times}.
     *
     * @since 0.2
     */
    default boolean understands(Layout layout) {
        return layout.kind() != Kind.VECTOR && !layout.uneven();
    }
}
