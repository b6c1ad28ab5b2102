package org.timearrow.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.timearrow.api.data.Recording;
import org.timearrow.fixtures.Experiment;

/** Path, instrument and noise together. */
public class SimulationBenchmark extends Kernel {
    @Param({"fine-strobe", "fine-noisy-strobe", "coarse-noisy-strobe", "camera", "photons"})
    public String instrument = "";

    private Recording recording;

    @Setup
    @Initializer
    public void prepare() {
        Experiment experiment = switch (instrument) {
            case "fine-strobe" -> strobed(20, 0.01, 0);
            case "fine-noisy-strobe" -> strobed(20, 0.01, 0.1);
            case "coarse-noisy-strobe" -> strobed(20, 1, 0.1);
            case "camera" -> filmed(3);
            case "photons" -> photons(3);
            default -> throw new IllegalArgumentException("no instrument " + instrument);
        };
        recording = experiment.recording(SAMPLES, 1, 1);
    }

    @Benchmark
    public long simulate() {
        return Totals.of(recording).samples();
    }
}
