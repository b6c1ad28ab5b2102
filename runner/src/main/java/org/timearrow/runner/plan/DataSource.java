package org.timearrow.runner.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.timearrow.api.Matrix;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.process.Law;

/**
 * What estimators are given in one cell and replicate.
 *
 * @param identity everything that determines the subject and the context, code included
 * @param truth the true entropy production rate, which may be infinite
 */
public record DataSource(String identity, Subject subject, EstimationContext context, OptionalDouble truth) {
    /** The data, or what stands in for it. */
    public sealed interface Subject {}

    /** A measured or simulated recording. */
    public record Recorded(Recording recording, Optional<CleanView> cleanView) implements Subject {
        public Recorded(Recording recording) {
            this(recording, Optional.empty());
        }
    }

    /**
     * A second way to a simulated recording, by which those that differ only in their noise can share the simulation.
     *
     * @param identity everything that determines the clean samples
     * @param jumps the expected number in the hidden paths, all of which are simulated
     * @param addingNoise turns a sink for the recording into one for the clean samples
     */
    public record CleanView(
            String identity, Supplier<Recording> clean, double jumps, UnaryOperator<SampleSink> addingNoise) {}

    /** The law of unlimited data. */
    public record Exact(Law law) implements Subject {}

    /** Nothing to estimate from: every estimator gets this answer. */
    public record Unavailable(Estimate answer, Optional<Layout> layout) implements Subject {}

    static EstimationContext context(long seed, Optional<Matrix> errorMatrix) {
        EstimationContext context = EstimationContext.of(seed);
        return errorMatrix.map(context::withErrorMatrix).orElse(context);
    }

    public Optional<Layout> layout() {
        if (subject instanceof Recorded recorded) {
            return Optional.of(recorded.recording().layout());
        }
        return subject instanceof Exact exact ? Optional.of(exact.law().layout()) : ((Unavailable) subject).layout();
    }

    public String unit() {
        return "kB/" + layout().map(Layout::timeUnit).orElse("s");
    }

    /** The number of samples, as a measure of work. */
    public long samples() {
        return subject instanceof Recorded recorded ? recorded.recording().samples() : 0;
    }
}
