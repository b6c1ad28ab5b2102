package org.timearrow.distribution.hidden;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.runner.hidden.HiddenEvidence;
import org.timearrow.runner.scale.TimeScale;

/** What instruments and programs do to a path, and the recordings that come of it. */
final class Bench {
    private static final List<Cleaner> CLEANERS = ServiceLoader.load(Cleaner.class).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparingInt(Cleaner::order))
            .toList();

    private Bench() {}

    /** After the cleaning, with the response that a default analysis takes. */
    static Optional<HiddenEvidence> byDefault(Recording recording) {
        Cleaned cleaned = Cleaned.untouched(recording);
        for (Cleaner cleaner : CLEANERS) {
            cleaned = cleaned.then(cleaner.clean(cleaned.recording(), Settings.of(cleaner)));
        }
        Layout layout = recording.layout();
        double least = layout.kind().hasFrames() ? TimeScale.FINEST_FRAMES * layout.interval() : 0;
        double response =
                Math.max(least, cleaned.response().map(Cleaned.Response::time).orElse(0.0));
        return HiddenEvidence.of(cleaned.recording(), new HiddenEvidence.Reach(response, false), 1);
    }

    static HiddenEvidence declared(Recording recording, double response) {
        return HiddenEvidence.of(recording, new HiddenEvidence.Reach(response, true), 1)
                .orElseThrow();
    }

    static boolean isFound(HiddenEvidence evidence) {
        return evidence.pValue().orElse(1) < 0.01;
    }

    static Recording of(Layout.Builder layout, int traces, Supplier<Chunk> draw) {
        return Recording.of(
                layout.build(),
                IntStream.range(0, traces)
                        .mapToObj(index -> Trace.of("trace " + index, draw.get()))
                        .filter(trace -> trace.length() > 0)
                        .toList());
    }

    static Recording dwells(int levels, int traces, Supplier<List<Hopping.Stay>> draw) {
        return of(Layout.builder(Kind.DWELLS).symbols(levels), traces, () -> {
            List<Hopping.Stay> stays = draw.get();
            return Chunk.ofEvents(
                    stays.stream().mapToInt(Hopping.Stay::level).toArray(),
                    stays.stream().mapToDouble(Hopping.Stay::duration).toArray());
        });
    }

    static Recording states(int levels, double interval, int traces, Supplier<double[]> draw) {
        return of(
                Layout.builder(Kind.STATES).symbols(levels).interval(interval),
                traces,
                () -> Chunk.ofSymbols(Arrays.stream(draw.get())
                        .mapToInt(value -> Hopping.nearest(value, levels))
                        .toArray()));
    }

    static Recording signal(double interval, int traces, Supplier<double[]> draw) {
        return of(
                Layout.builder(Kind.SIGNAL)
                        .channels(List.of("signal"))
                        .interval(interval)
                        .exposure(interval),
                traces,
                () -> Chunk.ofValues(draw.get()));
    }

    static Layout.Builder tracks(int axes) {
        return Layout.builder(Kind.POSITION).channels(List.of("x", "y", "z").subList(0, axes));
    }

    static double[] noisy(double[] values, double sigma, RandomGenerator random) {
        return Arrays.stream(values)
                .map(value -> value + sigma * random.nextGaussian())
                .toArray();
    }

    /** Like RC stages in a row, each with this time constant in samples. */
    static double[] filtered(double[] values, int stages, double constant) {
        double[] out = values.clone();
        double kept = Math.exp(-1 / constant);
        for (int stage = 0; stage < stages; stage++) {
            for (int at = 1; at < out.length; at++) {
                out[at] = kept * out[at - 1] + (1 - kept) * out[at];
            }
        }
        return out;
    }

    /** The means over so many samples, one every {@code hop}. */
    static double[] averaged(double[] values, int width, int hop) {
        return IntStream.range(0, Math.max(0, (values.length - width + hop) / hop))
                .mapToDouble(index ->
                        Arrays.stream(values, index * hop, index * hop + width).sum() / width)
                .toArray();
    }

    /** Steps of unit variance in a steady state that keeps this share of the position; 1 is free. */
    static double[] walk(int frames, double kept, RandomGenerator random) {
        double[] path = new double[frames];
        path[0] = random.nextGaussian() * (kept < 1 ? 1 / Math.sqrt(1 - kept * kept) : 1000);
        for (int at = 1; at < frames; at++) {
            path[at] = kept * path[at - 1] + random.nextGaussian();
        }
        return path;
    }
}
