package org.timearrow.runner;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Tally;

/** Reports the mean symbol, which depends on every random number of a simulation; or misbehaves on request. */
public final class ProbeEstimator implements CountingEstimator {
    static final AtomicInteger PASSES = new AtomicInteger();

    private static final Parameter<Double> SCALE =
            Parameter.number("scale", "A factor").withDefault(1.0);
    private static final Parameter<String> FAULT = Parameter.choice(
                    "fault", "How to fail", "none", "throw", "nan", "null")
            .withDefault("none");

    @Override
    public String id() {
        return "probe";
    }

    @Override
    public String description() {
        return "The mean symbol";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SCALE, FAULT);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.MODEL_DEPENDENT;
    }

    @Override
    public Tally tally(Recording recording, Settings settings, EstimationContext context) {
        PASSES.incrementAndGet();
        String fault = settings.get(FAULT);
        return new Tally() {
            private double sum;

            @Override
            public void beginTrace(int index) {}

            @Override
            public void accept(Chunk chunk, int count) {
                if (fault.equals("throw")) {
                    throw new IllegalStateException("as requested");
                }
                sum += Arrays.stream(chunk.symbols(), 0, count).sum();
            }

            @Override
            public Estimate finish() {
                double mean = fault.equals("nan") ? Double.NaN : settings.get(SCALE) * sum / recording.samples();
                return fault.equals("null")
                        ? null
                        : Estimate.of(mean)
                                .interval(mean - 0.1, mean + 0.1)
                                .unreliable("Only a probe.")
                                .detail("samples", (double) recording.samples())
                                .detail("seed", new Value.Whole(context.seed()))
                                .detail("missing", Double.NaN)
                                .build();
            }
        };
    }
}
