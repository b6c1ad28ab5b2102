package org.timearrow.numerics.simulation;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Law;
import org.timearrow.api.process.Noise;
import org.timearrow.api.process.Sampling;
import org.timearrow.numerics.random.Seeds;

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
        return recording(
                noise.layout(),
                samples,
                traces,
                index -> noise.apply(open(streams, index), Seeds.stream(streams.noise(), index)));
    }

    /** The same traces before the noise. */
    public Recording clean(long samples, int traces, Streams streams) {
        return recording(sampling.layout(), samples, traces, index -> open(streams, index));
    }

    /**
     * A sink for {@link #clean} that passes on the samples of {@link #recording}. The noise must turn each chunk that
     * it reads into one of the same length.
     */
    public SampleSink addingNoise(Streams streams, SampleSink sink) {
        return new NoisyCopy(noise, streams.noise(), sink);
    }

    private TraceReader open(Streams streams, int index) {
        return sampling.open(Seeds.stream(streams.path(), index), Seeds.stream(streams.instrument(), index));
    }

    private static Recording recording(Layout layout, long samples, int traces, IntFunction<TraceReader> endless) {
        return Recording.of(
                layout,
                IntStream.range(0, traces)
                        .mapToObj(index -> new SimulatedTrace(layout, endless, index, samples))
                        .toList());
    }

    private record SimulatedTrace(Layout layout, IntFunction<TraceReader> opener, int index, long length)
            implements Trace {
        @Override
        public String name() {
            return "trace " + (index + 1);
        }

        @Override
        public TraceReader open() {
            TraceReader endless = opener.apply(index);
            return new TraceReader() {
                private long remaining = length;

                @Override
                public int read(Chunk chunk) {
                    if (remaining == 0) {
                        return 0;
                    }
                    // The source fills whatever it is given, which would be most of the work of a short trace.
                    Chunk filled = remaining < chunk.capacity() / 2 ? Chunk.of(layout, (int) remaining) : chunk;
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
