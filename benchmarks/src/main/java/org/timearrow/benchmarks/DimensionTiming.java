package org.timearrow.benchmarks;

import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Status;
import org.timearrow.fixtures.Experiment;

/** Times smooth-bound on bead chains of growing length, each with 100 traces of 2,500 frames in memory. */
public final class DimensionTiming {
    private static final int TRACES = 100;
    private static final int FRAMES = 2500;

    private DimensionTiming() {}

    /** Prints the seconds for each number of beads. */
    public static void main(String[] arguments) {
        Estimator estimator = Lookup.provider(Estimator.class, "smooth-bound");
        Stopwatch.onOneThread(() -> {
            // The first run is for the compiler.
            seconds(estimator, 16);
            for (int beads = 4; beads <= 64; beads *= 2) {
                Stopwatch.print(Integer.toString(beads), seconds(estimator, beads));
            }
        });
    }

    private static double seconds(Estimator estimator, int beads) {
        Recording chain = Experiment.model(
                        "bead-chain", s -> s.with("beads", beads).with("hot", 10))
                .sampler("strobe", s -> s.with("interval", 0.01))
                .stored(FRAMES, TRACES, 1);
        double start = Stopwatch.now();
        Estimate bound = estimator.estimate(chain, Settings.of(estimator), EstimationContext.of(1));
        if (bound.status() != Status.OK) {
            throw new IllegalStateException(beads + " beads: " + bound);
        }
        return Stopwatch.now() - start;
    }
}
