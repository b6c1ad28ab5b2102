package org.timearrow.estimators.markov;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.fixtures.Experiment;

/** Experiments and recordings that several tests share. */
final class Cases {
    private Cases() {}

    static Experiment.Unobserved ring(int states, double forward, double backward) {
        return Experiment.model(
                "ring", s -> s.with("states", states).with("forward", forward).with("backward", backward));
    }

    static Experiment walk(double p, double epsilon) {
        return Experiment.model("walk", s -> s.with("states", 3).with("p", p))
                .sampler("strobe", s -> s)
                .noise("ring", s -> s.with("epsilon", epsilon));
    }

    static Experiment motor(double photonRate, double epsilon) {
        return ring(3, 2, 1)
                .sampler("photons", s -> s.with("rate", photonRate))
                .noise("ring", s -> s.with("epsilon", epsilon));
    }

    static Experiment.Unobserved drift(double velocity, double diffusivity) {
        return Experiment.model(
                "drift-diffusion", s -> s.with("velocity", velocity).with("diffusivity", diffusivity));
    }

    static Recording states(int symbols, int[]... traces) {
        return Recording.of(
                Layout.builder(Kind.STATES).symbols(symbols).build(),
                Arrays.stream(traces)
                        .map(trace -> Trace.of("trace", Chunk.ofSymbols(trace)))
                        .toList());
    }

    static Recording changed(Recording recording, Layout layout, UnaryOperator<Chunk> change) {
        return Recording.of(
                layout,
                recording.traces().stream()
                        .map(trace ->
                                Trace.of(trace.name(), change.apply(trace.load(recording.layout(), Integer.MAX_VALUE))))
                        .toList());
    }

    /** The dwells in frames of states. */
    static Recording dwells(Recording frames) {
        return changed(frames, frames.layout().toBuilder().kind(Kind.DWELLS).build(), chunk -> {
            int[] symbols = chunk.symbols();
            int[] starts = IntStream.rangeClosed(0, symbols.length)
                    .filter(at -> at == 0 || at == symbols.length || symbols[at] != symbols[at - 1])
                    .toArray();
            return Chunk.ofEvents(
                    IntStream.range(1, starts.length)
                            .map(run -> symbols[starts[run - 1]])
                            .toArray(),
                    IntStream.range(1, starts.length)
                            .mapToDouble(run -> (starts[run] - starts[run - 1])
                                    * frames.layout().interval())
                            .toArray());
        });
    }

    /** The same samples, delivered a few at a time. */
    static Recording trickled(Recording recording) {
        record Trickle(String name, long length, Chunk all) implements Trace {
            @Override
            public TraceReader open() {
                int[] position = {0};
                return chunk -> {
                    int count = (int) Math.min(1 + position[0] % 7, length - position[0]);
                    all.copyTo(position[0], chunk, 0, count);
                    position[0] += count;
                    return count;
                };
            }
        }
        return Recording.of(
                recording.layout(),
                recording.traces().stream()
                        .map(trace -> new Trickle(
                                trace.name(), trace.length(), trace.load(recording.layout(), Integer.MAX_VALUE)))
                        .toList());
    }

    /** The FRET efficiency, which is the last column of these files. */
    static Recording kinsoft(Path folder, double interval) throws IOException {
        List<Trace> traces = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                double[] values = Files.readAllLines(file).stream()
                        .skip(1)
                        .mapToDouble(line ->
                                Double.parseDouble(line.substring(line.strip().lastIndexOf('\t') + 1)))
                        .toArray();
                traces.add(Trace.of(file.getFileName().toString(), Chunk.ofValues(values)));
            }
        }
        return Recording.of(
                Layout.builder(Kind.FRET)
                        .channels(List.of(Layout.EFFICIENCY))
                        .interval(interval)
                        .exposure(interval)
                        .build(),
                traces);
    }

    static double detail(Estimate estimate, String name) {
        return ((Value.Numeric) estimate.details().entries().get(name)).value();
    }
}
