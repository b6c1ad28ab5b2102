package org.timearrow.cleaning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.fixtures.Prerequisites;

/** Recordings made from formulas, and short ways to clean and read them. */
public final class Samples {
    static final List<Cleaner> CLEANERS = ServiceLoader.load(Cleaner.class).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparingInt(Cleaner::order))
            .toList();
    public static final Settings DEFAULTS = Settings.of(
            CLEANERS.stream().flatMap(cleaner -> cleaner.parameters().stream()).toList());

    private Samples() {}

    public static Cleaned clean(Recording recording) {
        return clean(recording, DEFAULTS);
    }

    public static Cleaned clean(Recording recording, Settings settings) {
        Cleaned cleaned = Cleaned.untouched(recording);
        for (Cleaner cleaner : CLEANERS) {
            cleaned = cleaned.then(cleaner.clean(cleaned.recording(), settings));
        }
        return cleaned;
    }

    static Cleaner cleaner(String id) {
        return CLEANERS.stream()
                .filter(cleaner -> cleaner.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** What one cleaner alone makes of it. */
    static Cleaned clean(String id, Recording recording) {
        return cleaner(id).clean(recording, DEFAULTS);
    }

    public static Chunk load(Recording recording, Trace trace) {
        return trace.load(recording.layout(), Integer.MAX_VALUE);
    }

    /** The recording with channel 0 of each trace changed in place. */
    public static Recording edited(Recording recording, Consumer<double[]> edit) {
        List<Trace> traces = new ArrayList<>();
        for (Trace trace : recording.traces()) {
            Chunk frames = load(recording, trace);
            edit.accept(frames.values(0));
            traces.add(Trace.of(trace.name(), frames));
        }
        return Recording.of(recording.layout(), traces);
    }

    /** The recording with a function of the frame number added to channel 0. */
    public static Recording shifted(Recording recording, DoubleUnaryOperator offset) {
        return edited(recording, values -> Arrays.setAll(values, t -> values[t] + offset.applyAsDouble(t)));
    }

    /** Three levels with white noise. */
    public static Recording steps(double forward, int frames, int traces, long seed) {
        return Movie.ring(forward, 0.2, 0.5, 0.8)
                .noise("gaussian", s -> s.with("sigma", 0.05))
                .stored(frames, traces, seed);
    }

    public static Recording photons(List<double[]> timesAndColours) {
        List<double[]> sorted = timesAndColours.stream()
                .sorted(Comparator.comparingDouble(photon -> photon[0]))
                .toList();
        Chunk chunk = Chunk.ofEvents(
                sorted.stream().mapToInt(photon -> (int) photon[1]).toArray(),
                sorted.stream().mapToDouble(photon -> photon[0]).toArray());
        return Recording.of(Layout.builder(Kind.PHOTONS).symbols(2).build(), List.of(Trace.of("stream", chunk)));
    }

    /** Poisson photons of random colour. */
    public static List<double[]> glow(double from, double to, double rate, RandomGenerator random) {
        List<double[]> photons = new ArrayList<>();
        for (double time = from + random.nextExponential() / rate; time < to; time += random.nextExponential() / rate) {
            photons.add(new double[] {time, random.nextInt(2)});
        }
        return photons;
    }

    /** Reads a shared file, or the files of a shared folder with this ending, with the surest installed format. */
    public static Recording shared(String relative, String ending) throws IOException {
        List<Path> files;
        try (Stream<Path> found = Files.walk(Prerequisites.shared("data/" + relative))) {
            files = found.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
        Map<Match, TraceFormat> formats = new TreeMap<>(Comparator.reverseOrder());
        for (TraceFormat format : ServiceLoader.load(TraceFormat.class)) {
            formats.put(format.match(files.get(0)), format);
        }
        TraceFormat surest = formats.values().iterator().next();
        return surest.read(files, ReadOptions.NONE, Settings.of(surest)).recording();
    }
}
