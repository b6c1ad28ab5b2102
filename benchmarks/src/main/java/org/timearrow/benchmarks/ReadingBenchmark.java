package org.timearrow.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.timearrow.api.data.Recording;

/** A text table of time and signal, from the file to the last sample. */
public class ReadingBenchmark extends Kernel {
    @Param({"%.3f", "%.18e"})
    public String numbers = "";

    private Path table;

    @Setup
    @Initializer
    public void write() throws IOException {
        Recording recording = filmed(3).recording(SAMPLES, 1, 1);
        double[] signal =
                recording.traces().get(0).load(recording.layout(), SAMPLES).values(0);
        table = Files.createTempFile("timearrow-benchmark", ".csv");
        try (BufferedWriter out = Files.newBufferedWriter(table)) {
            out.write("time,signal\n");
            for (int row = 0; row < SAMPLES; row++) {
                out.write(String.format(Locale.ROOT, numbers + "," + numbers + "\n", row / 50.0, signal[row]));
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(table);
    }

    @Benchmark
    public double read() {
        return Totals.of(ReadTiming.read(table)).sum(0);
    }
}
