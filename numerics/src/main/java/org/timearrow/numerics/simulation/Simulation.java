package org.timearrow.numerics.simulation;

import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Law;
import org.timearrow.api.process.Noise;
import org.timearrow.api.process.Sampling;

/** An instrument with its noise. Its recordings are regenerated from their seeds at each reading, never held. */
public record Simulation(Sampling sampling, Noise noise) {
    /** One seed for each stage, so that experiments that differ in a later stage share the earlier ones. */
    public record Streams(long path, long instrument, long noise) {
        /** Three streams from one seed. */
        public static Streams of(long seed) {
            return new Streams(
                    Seeds.derive(seed, "path"), Seeds.derive(seed, "instrument"), Seeds.derive(seed, "noise"));
        }
    }

    /** The mean time between noisy samples. */
    public double meanInterval() {
        return sampling.meanInterval() / noise.samplesPerInput();
    }

    /** The law of the noisy samples, if it is known. */
    public Optional<Law> law() {
        return sampling.law().flatMap(noise::law);
    }

    /** Independent traces with the given number of samples each. */
    public Recording recording(long samples, int traces, Streams streams) {
        return Recording.of(
                noise.layout(),
                IntStream.range(0, traces)
                        .mapToObj(index -> new SimulatedTrace(this, streams, index, samples))
                        .toList());
    }

    private record SimulatedTrace(Simulation simulation, Streams streams, int index, long length) implements Trace {
        @Override
        public String name() {
            return "trace " + (index + 1);
        }

        @Override
        public TraceReader open() {
            TraceReader clean = simulation
                    .sampling()
                    .open(Seeds.stream(streams.path(), index), Seeds.stream(streams.instrument(), index));
            TraceReader endless = simulation.noise().apply(clean, Seeds.stream(streams.noise(), index));
            return new TraceReader() {
                private long remaining = length;

                @Override
                public int read(Chunk chunk) {
                    if (remaining == 0) {
                        return 0;
                    }
                    // The source fills whatever it is given, which would be most of the work of a short trace.
                    Chunk filled = remaining < chunk.capacity() / 2
                            ? Chunk.of(simulation.noise().layout(), (int) remaining)
                            : chunk;
                    int count = (int) Math.min(endless.read(filled), remaining);
                    if (filled != chunk) {
                        filled.copyTo(0, chunk, 0, count);
                    }
                    if (count == 0) {
                        throw new IllegalStateException("the sampler ended a trace that should be endless");
                    }
                    remaining -= count;
                    return count;
                }

                @Override
                public void close() {
                    endless.close();
                }
            };
        }
    }
}
