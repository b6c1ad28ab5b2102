package org.timearrow.benchmarks;

import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Tally;
import org.timearrow.fixtures.Experiment;

/** The pass of each counting estimator over stored frames of a ring of 20 states, without the final arithmetic. */
public class CountingBenchmark extends Kernel {
    @Param({"0.01", "1"})
    public double intervalInDwells;

    @Param({"0", "0.1"})
    public double epsilon;

    private Recording recording;
    private EstimationContext context;

    @Setup
    @Initializer
    public void prepare() {
        Experiment experiment = strobed(20, intervalInDwells, epsilon);
        recording = experiment.stored(SAMPLES, 1, 1);
        context = experiment.context(1);
    }

    @Benchmark
    public Tally wordsOfTwo() {
        return count("markov", s -> s.with("order", 1));
    }

    @Benchmark
    public Tally wordsOfFour() {
        return count("markov", s -> s.with("order", 3));
    }

    @Benchmark
    public Tally pairsAtAllLags() {
        return count("strategy1", s -> s.with("edges", "ring"));
    }

    private Tally count(String id, UnaryOperator<Settings> settings) {
        CountingEstimator estimator = (CountingEstimator) Lookup.provider(Estimator.class, id);
        Tally tally = estimator.tally(recording, settings.apply(Settings.of(estimator)), context);
        recording.feed(tally);
        return tally;
    }
}
