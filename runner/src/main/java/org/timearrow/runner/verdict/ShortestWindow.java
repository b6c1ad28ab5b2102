package org.timearrow.runner.verdict;

import java.util.stream.IntStream;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.heldout.Spans;
import org.timearrow.numerics.heldout.Units;

/**
 * Keeps the bound of an estimator valid that knows nothing of a response. Its windows may be as short as one step, and
 * then each covers that step and the response.
 */
final class ShortestWindow {
    private ShortestWindow() {}

    static Estimate.Builder shrunk(Estimate estimate, Recording recording) {
        if (estimate.value().isEmpty()) {
            return estimate.toBuilder();
        }
        double step = meanStep(recording);
        double factor = step > 0 ? step / (step + recording.layout().response()) : 0;
        Estimate.Builder shrunk = Estimate.of(factor * estimate.value().getAsDouble());
        estimate.standardError().ifPresent(error -> shrunk.standardError(factor * error));
        estimate.low()
                .ifPresent(low ->
                        shrunk.interval(factor * low, factor * estimate.high().orElseThrow()));
        estimate.pValue().ifPresent(shrunk::pValue);
        estimate.warnings().forEach(estimate.status() == Status.OK ? shrunk::warning : shrunk::unreliable);
        estimate.details().entries().forEach(shrunk::detail);
        return shrunk.detail("shrunk_by", factor);
    }

    private static double meanStep(Recording recording) {
        if (recording.layout().kind().hasFrames()) {
            return recording.layout().interval();
        }
        Units units = Units.covering(recording, 1, Long.MAX_VALUE);
        Spans spans = new Spans(recording.layout(), units.count(), true);
        units.feed(spans);
        return IntStream.range(0, units.count()).mapToDouble(spans::span).sum() / (double) recording.samples();
    }
}
