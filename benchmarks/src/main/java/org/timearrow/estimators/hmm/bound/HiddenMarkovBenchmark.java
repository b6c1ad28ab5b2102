package org.timearrow.estimators.hmm.bound;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.timearrow.api.data.Recording;
import org.timearrow.benchmarks.Initializer;
import org.timearrow.benchmarks.Kernel;
import org.timearrow.estimators.hmm.EmTiming;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.fit.Likelihood;
import org.timearrow.estimators.hmm.fit.Starts;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.fixtures.Experiment;
import org.timearrow.numerics.heldout.Window;

/** The parts of a hidden Markov fit, and the scoring of overlapping windows. */
public class HiddenMarkovBenchmark extends Kernel {
    private static final int WINDOW = 1000;
    private static final int OVERLAP = 16;

    @Param({"symbols", "signal", "photons"})
    public String data = "";

    @Param({"3", "8"})
    public int states;

    private Recording recording;
    private Likelihood likelihood;
    private HiddenModel model;
    private WindowLikelihood windows;
    private char[] tokens;

    @Setup
    @Initializer
    public void prepare() {
        Experiment experiment = switch (data) {
            case "symbols" -> strobed(states, 0.1, 0.1);
            case "signal" -> filmed(states);
            case "photons" -> photons(states);
            default -> throw new IllegalArgumentException("no data " + data);
        };
        recording = experiment.stored(SAMPLES, 1, 1);
        likelihood = EmTiming.likelihood(recording);
        EmissionModel emissionModel = likelihood.emissionModel();
        model = new Starts(emissionModel, new SplittableRandom(1))
                .fresh(states, 1)
                .get(0);
        windows = new WindowLikelihood(emissionModel, model);
        tokens = emissionModel.encode(recording.traces().get(0).load(recording.layout(), SAMPLES));
    }

    @Benchmark
    public Object setUp() {
        return EmTiming.likelihood(recording);
    }

    @Benchmark
    public Object iteration() {
        return likelihood.emStep(model);
    }

    @Benchmark
    public double[] windows() {
        return windows.of(
                tokens, new Window(1 + WINDOW / OVERLAP * OVERLAP, WINDOW / OVERLAP, true).in(SAMPLES, false));
    }
}
