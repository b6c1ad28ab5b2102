package org.timearrow.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.timearrow.fixtures.Experiment;

/** The settings of every JMH benchmark here. One operation is one sample, so a score is in nanoseconds a sample. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Kernel.SAMPLES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
public abstract class Kernel {
    protected static final int SAMPLES = 1_000_000;

    /** A driven ring with 0.2 s between transitions. */
    protected static Experiment.Unobserved ring(int states) {
        return Experiment.model(
                "ring", s -> s.with("states", states).with("forward", 4).with("backward", 1));
    }

    /** The ring in frames, each of which shows either neighbour with the probability epsilon. */
    protected static Experiment strobed(int states, double intervalInDwells, double epsilon) {
        return ring(states)
                .sampler("strobe", s -> s.with("interval-in-dwells", intervalInDwells))
                .noise("ring", s -> s.with("epsilon", epsilon));
    }

    /** The ring through a noisy camera, at ten frames a dwell. */
    protected static Experiment filmed(int states) {
        return ring(states)
                .sampler("camera", s -> s.with("interval-in-dwells", 0.1))
                .noise("gaussian", s -> s.with("sigma", 0.4));
    }

    /** The ring at twenty photons a dwell, of which one in five has the wrong colour. */
    protected static Experiment photons(int states) {
        return ring(states).sampler("photons", s -> s.with("rate", 100)).noise("ring", s -> s.with("epsilon", 0.1));
    }
}
