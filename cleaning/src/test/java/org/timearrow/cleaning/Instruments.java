package org.timearrow.cleaning;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;

/** Recordings from faulty instruments, made from formulas. */
final class Instruments {
    static final Layout TRACKS = Layout.builder(Kind.POSITION)
            .channels(List.of("x", "y"))
            .interval(0.05)
            .build();

    private Instruments() {}

    static Layout signal(double rate) {
        return Layout.builder(Kind.SIGNAL)
                .channels(List.of("current"))
                .interval(1 / rate)
                .build();
    }

    /** Traces that start together in one file. */
    static Recording of(Layout layout, int traces, IntFunction<Chunk> samples) {
        return Recording.of(
                layout,
                IntStream.range(0, traces)
                        .mapToObj(index -> Trace.of("trace " + index, samples.apply(index))
                                .withOrigin(TraceOrigin.of("trace " + index)
                                        .in(Path.of("movie"))
                                        .startingAt(0, layout)))
                        .toList());
    }

    static double[] series(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    /** x(t) = memory × x(t − 1) + a normal step; a memory of 1 is free diffusion. */
    static double[] walk(int length, double memory, double step, RandomGenerator random) {
        double[] x = new double[length];
        x[0] = memory < 1 ? step / Math.sqrt(1 - memory * memory) * random.nextGaussian() : 0;
        for (int t = 1; t < length; t++) {
            x[t] = memory * x[t - 1] + step * random.nextGaussian();
        }
        return x;
    }

    /** Two levels, 0 and 5, under this much white noise. */
    static double[] channel(int length, double dwell, double noise, RandomGenerator random) {
        double[] x = new double[length];
        boolean open = random.nextBoolean();
        for (int t = 0; t < length; t++) {
            open ^= random.nextDouble() * dwell < 1;
            x[t] = (open ? 5 : 0) + noise * random.nextGaussian();
        }
        return x;
    }

    /** A lopsided waveform of about unit size, whose frequency swings by so many hertz every 40 s. */
    static double[] hum(int length, double rate, double mains, double swing, RandomGenerator random) {
        double start = random.nextDouble(7);
        return series(length, t -> {
            double phase = start + 2 * Math.PI * mains * t / rate + 40 * swing * Math.sin(2 * Math.PI * t / rate / 40);
            return Math.sin(phase) + 0.5 * Math.sin(2 * phase) + 0.4 * Math.cos(3 * phase) + 0.3 * Math.sin(7 * phase);
        });
    }

    /** Free particles with unit steps and localisation noise, on a stage that takes steps of this size. */
    static Recording movie(int tracks, int frames, double stageStep, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[][] stage = {walk(frames, 1, stageStep, random), walk(frames, 1, stageStep, random)};
        return of(
                TRACKS,
                tracks,
                track -> Chunk.ofValues(Arrays.stream(stage)
                        .map(shared -> {
                            double[] own = walk(frames, 1, 1, random);
                            double place = random.nextDouble(5000);
                            return series(frames, t -> place + own[t] + shared[t] + 0.5 * random.nextGaussian());
                        })
                        .toArray(double[][]::new)));
    }

    /** The tracks with every frame for which the test holds replaced by the one before. */
    static Recording held(Recording tracks, Predicate<Integer> lost) {
        return of(tracks.layout(), tracks.traces().size(), index -> {
            Chunk frames = Samples.load(tracks, tracks.traces().get(index));
            IntStream.range(1, frames.capacity()).boxed().filter(lost).forEach(t -> frames.copyTo(t - 1, frames, t, 1));
            return frames;
        });
    }

    /** Channels under unit noise, each followed by an excerpt of itself with further noise. */
    static Recording exportedTwice(int molecules, int frames, int skipped, double extraNoise, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<double[]> whole = Stream.generate(() -> channel(frames + skipped, 20, 1, random))
                .limit(molecules)
                .toList();
        return of(
                signal(10),
                2 * molecules,
                index -> Chunk.ofValues(series(
                        frames,
                        t -> whole.get(index / 2)[t + index % 2 * skipped] + extraNoise * random.nextGaussian())));
    }

    /** Photons of two colours at 5 kHz; 3 % of the first are echoed after about a microsecond in this colour. */
    static Recording echoed(int colour, double seconds, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<double[]> photons = Samples.glow(0, seconds, 5000, random);
        for (double[] photon : List.copyOf(photons)) {
            if (photon[1] == 0 && random.nextDouble() < 0.03) {
                photons.add(new double[] {photon[0] + 1e-6 * random.nextExponential(), colour});
            }
        }
        return Samples.photons(photons);
    }
}
