package org.timearrow.distribution.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;

/** Recordings at equilibrium that could pass for regular or persistent. A typical dwell lasts about 1. */
enum Resting {
    DEAD_TIME,
    WHOLE_FRAMES,
    SHORT_SWEEPS,
    THRESHOLDED_CHANNEL,
    FILTERED_CHANNEL,
    UNLIKE_MOLECULES,
    DOUBLE_WELL,
    SMOOTHED_TRACKS,
    SHORT_OR_UNEVEN_TRACKS,
    WANDERING_STAGE;

    private static double between(RandomGenerator random, double low, double high) {
        return Hopping.between(random, low, high);
    }

    Recording draw(RandomGenerator random) {
        Hopping network = Hopping.resting(random);
        return switch (this) {
            case DEAD_TIME -> deadTime(network, random);
            case WHOLE_FRAMES -> wholeFrames(network, random);
            case SHORT_SWEEPS -> sweeps(network, random);
            case THRESHOLDED_CHANNEL, FILTERED_CHANNEL -> channel(network, random);
            case UNLIKE_MOLECULES -> molecules(network, random);
            case DOUBLE_WELL -> doubleWell(random);
            case SMOOTHED_TRACKS -> smoothed(random);
            case SHORT_OR_UNEVEN_TRACKS -> brief(random);
            case WANDERING_STAGE -> stage(random);
        };
    }

    private static Recording deadTime(Hopping network, RandomGenerator random) {
        double dead = between(random, 0.01, 1.2);
        double other = random.nextBoolean() ? dead : dead * between(random, 0.1, 1);
        double duration = between(random, 200, 50_000);
        return Bench.dwells(
                network.levels(), 1, () -> Hopping.withDeadTime(network.stays(random, duration, 1), dead, other));
    }

    private static Recording wholeFrames(Hopping network, RandomGenerator random) {
        double interval = between(random, 0.03, 1);
        int fine = random.nextBoolean() ? 1 : 4;
        int traces = (int) between(random, 1, 100);
        double duration = between(random, 5000, 100_000) / traces * interval;
        Supplier<double[]> frames =
                () -> Bench.averaged(Hopping.strobed(network.stays(random, duration, 1), interval / fine), fine, fine);
        double dead = (random.nextInt(4) + 0.5) * interval;
        return random.nextBoolean()
                ? Bench.states(network.levels(), interval, traces, frames)
                : Bench.dwells(
                        network.levels(),
                        traces,
                        () -> Hopping.withDeadTime(Hopping.runs(frames.get(), network.levels(), interval), dead, dead));
    }

    /** Some lose their incomplete dwells, and some are kept only if they are lively. */
    private static Recording sweeps(Hopping network, RandomGenerator random) {
        double duration = between(random, 2, 30);
        int trimmed = random.nextInt(2);
        int fewest = 3 + (random.nextBoolean() ? (int) (duration * random.nextDouble(0.5, 1.5)) : 0);
        int traces = (int) (between(random, 2000, 20_000) / duration);
        if (random.nextInt(3) == 0) {
            return Bench.states(
                    network.levels(), 0.1, traces, () -> Hopping.strobed(network.stays(random, duration, 1), 0.1));
        }
        return Bench.dwells(network.levels(), traces, () -> {
            List<Hopping.Stay> stays = network.stays(random, duration, 1);
            return stays.size() < fewest ? List.of() : stays.subList(trimmed, stays.size() - trimmed);
        });
    }

    private Recording channel(Hopping network, RandomGenerator random) {
        double interval = between(random, 0.005, 0.1);
        int stages = random.nextInt(1, 5);
        double constant = between(random, 0.5, 10) / Math.sqrt(stages);
        double before = between(random, 0.02, 0.15) * Math.sqrt(1 + 2 * constant * stages);
        double after = random.nextBoolean() ? 0 : between(random, 0.01, 0.15);
        double[] clean =
                Hopping.strobed(network.stays(random, between(random, 30_000, 150_000) * interval, 1), interval);
        double[] current =
                Bench.noisy(Bench.filtered(Bench.noisy(clean, before, random), stages, constant), after, random);
        if (this == FILTERED_CHANNEL) {
            return Bench.signal(interval, 1, () -> current);
        }
        double dead = (random.nextInt(4) + 0.5) * interval;
        return random.nextBoolean()
                ? Bench.states(network.levels(), interval, 1, () -> current)
                : Bench.dwells(
                        network.levels(),
                        1,
                        () -> Hopping.withDeadTime(Hopping.runs(current, network.levels(), interval), dead, dead));
    }

    /** Filmed until they bleach, each at its own pace. */
    private static Recording molecules(Hopping network, RandomGenerator random) {
        double interval = between(random, 0.03, 0.3);
        double spread = between(random, 1.01, 3);
        double noise = between(random, 0.05, 0.3);
        double frames = between(random, 50, 500);
        return Bench.signal(interval, (int) (30_000 / frames), () -> {
            double duration = (10 + frames * random.nextExponential()) * interval;
            double[] fine =
                    Hopping.strobed(network.stays(random, duration, between(random, 1 / spread, spread)), interval / 3);
            return Bench.noisy(Bench.averaged(fine, 3, 3), noise, random);
        });
    }

    /** Metropolis moves; idealised with hysteresis, each dwell then includes a crossing of the barrier. */
    private static Recording doubleWell(RandomGenerator random) {
        double barrier = random.nextDouble(1.5, 4);
        double step = between(random, 0.1, 0.4);
        DoubleUnaryOperator energy = x -> barrier * (x * x - 1) * (x * x - 1);
        double[] path = new double[150_000];
        double[] idealised = new double[path.length];
        for (int at = 1; at < path.length; at++) {
            double tried = path[at - 1] + step * random.nextGaussian();
            path[at] = random.nextExponential() > energy.applyAsDouble(tried) - energy.applyAsDouble(path[at - 1])
                    ? tried
                    : path[at - 1];
            idealised[at] = Math.abs(path[at]) > 0.8 ? (path[at] > 0 ? 1 : 0) : idealised[at - 1];
        }
        int width = random.nextInt(2, 10);
        return random.nextBoolean()
                ? Bench.states(2, 1, 1, () -> idealised)
                : Bench.signal(1, 1, () -> Bench.noisy(Bench.averaged(path, width, width), 0.05, random));
    }

    /** By a running mean, two in a row or a causal filter, and perhaps with noise added after that. */
    private static Recording smoothed(RandomGenerator random) {
        int axes = random.nextInt(1, 4);
        int frames = (int) between(random, 30, 5000);
        int width = (int) between(random, 2, Math.min(40, frames / 3.0));
        int method = random.nextInt(3);
        double kept = random.nextBoolean() ? 1 : 1 - between(random, 0.001, 0.2);
        double before = between(random, 0.1, 3);
        double after = random.nextBoolean() ? 0 : between(random, 0.05, 1);
        Supplier<double[]> path = () -> {
            double[] raw = Bench.noisy(Bench.walk(frames + 4 * width, kept, random), before, random);
            double[] smooth = method == 0
                    ? Bench.averaged(raw, width, 1)
                    : method == 1
                            ? Bench.averaged(Bench.averaged(raw, width, 1), width / 2, 1)
                            : Bench.filtered(raw, 1, width / 2.5);
            return Bench.noisy(Arrays.copyOfRange(smooth, smooth.length - frames, smooth.length), after, random);
        };
        return Bench.of(
                Bench.tracks(axes).exposure(1),
                1 + (int) between(random, 3000, 30_000) / frames,
                () -> Chunk.ofValues(Stream.generate(path).limit(axes).toArray(double[][]::new)));
    }

    /** Free, each with its own diffusivity. */
    private static Recording brief(RandomGenerator random) {
        boolean uneven = random.nextBoolean();
        double frames = between(random, 5, 100);
        double noise = between(random, 0.1, 2);
        Layout.Builder layout = Bench.tracks(2).uneven(uneven).exposure(1);
        return Bench.of(layout, (int) (between(random, 3000, 20_000) / frames), () -> {
            Chunk track = Chunk.of(layout.build(), 3 + (int) (frames * random.nextExponential()));
            double size = between(random, 0.3, 3);
            double[] place = random.doubles(2, 0, 1000).toArray();
            for (int at = 0; at < track.capacity(); at++) {
                double wait = uneven ? 0.3 + 0.7 * random.nextExponential() : 1;
                if (uneven && at > 0) {
                    track.times()[at] = track.times()[at - 1] + wait;
                }
                for (int axis = 0; axis < 2; axis++) {
                    place[axis] += size * Math.sqrt(wait) * random.nextGaussian();
                    track.values(axis)[at] = place[axis] + noise * random.nextGaussian();
                }
            }
            return track;
        });
    }

    /** One movie, on a stage whose wandering is rough or smooth. */
    private static Recording stage(RandomGenerator random) {
        int frames = (int) between(random, 60, 400);
        double size = between(random, 0.1, 1.5);
        int width = (int) between(random, 1, frames);
        List<double[]> stage = Stream.generate(() -> Bench.averaged(Bench.walk(frames + width, 1, random), width, 1))
                .limit(2)
                .toList();
        return Bench.of(
                Bench.tracks(2).exposure(1),
                (int) between(random, 10, 100),
                () -> Chunk.ofValues(stage.stream()
                        .map(shift -> {
                            double[] own = Bench.walk(frames, 1, random);
                            Arrays.setAll(
                                    own,
                                    at -> own[at] + size * Math.sqrt(width) * shift[at] + 0.3 * random.nextGaussian());
                            return own;
                        })
                        .toArray(double[][]::new)));
    }
}
