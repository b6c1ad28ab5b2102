package org.timearrow.api.data;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Where a trace comes from. It follows the samples through {@link Trace#slice}, so it holds after any gap or cut.
 * Immutable: each refinement returns a copy.
 *
 * @since 0.2
 */
public final class TraceOrigin {
    private final Optional<Path> file;
    private final String molecule;
    private final long firstSample;
    private final OptionalLong group;
    private final @Nullable Start start;

    /** The time is worked out on demand, because in a list of events it takes a pass over the earlier ones. */
    private record Start(Layout layout, DoubleSupplier time) {}

    private TraceOrigin(
            Optional<Path> file, String molecule, long firstSample, OptionalLong group, @Nullable Start start) {
        this.file = file;
        this.molecule = molecule;
        this.firstSample = firstSample;
        this.group = group;
        this.start = start;
    }

    /** The first sample of the named molecule, track or photon stream, in no file and at no known time. */
    public static TraceOrigin of(String molecule) {
        return new TraceOrigin(Optional.empty(), molecule, 0, OptionalLong.empty(), null);
    }

    /** A copy in this file. */
    public TraceOrigin in(Path path) {
        return new TraceOrigin(Optional.of(path), molecule, firstSample, group, start);
    }

    /** A copy that begins at this sample of the molecule, from 0. It leaves the start time as it is. */
    public TraceOrigin fromSample(long sample) {
        return new TraceOrigin(file, molecule, sample, group, start);
    }

    /** A copy that begins at this time. The layout says how time goes on from there. */
    public TraceOrigin startingAt(double time, Layout layout) {
        return new TraceOrigin(file, molecule, firstSample, group, new Start(layout, () -> time));
    }

    /** A copy in the {@linkplain #group() group} with this number. */
    public TraceOrigin inGroup(long number) {
        return new TraceOrigin(file, molecule, firstSample, OptionalLong.of(number), start);
    }

    /** The file, if the trace was read from one. */
    public Optional<Path> file() {
        return file;
    }

    /** The name of the molecule, track or photon stream as read. Together with the file it identifies that. */
    public String molecule() {
        return molecule;
    }

    /** The number of the first sample among those of the molecule as read, from 0. */
    public long firstSample() {
        return firstSample;
    }

    /** The time of the first sample on the file's clock, in the unit of the layout, if it is known. */
    public OptionalDouble startTime() {
        return start == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(start.time().getAsDouble());
    }

    /**
     * The number of a set of traces that are not independent of each other, such as the tracks in one slice of a movie.
     * Tests and errors take such a set as a whole. Its traces stand next to each other in the recording.
     */
    public OptionalLong group() {
        return group;
    }

    /** The origin of what follows the first samples of the trace that has this one. */
    TraceOrigin after(long samples, Trace trace) {
        Start known = start;
        if (samples == 0) {
            return this;
        }
        return new TraceOrigin(
                file,
                molecule,
                firstSample + samples,
                group,
                known == null ? null : new Start(known.layout(), () -> timeOf(samples, trace, known)));
    }

    private static double timeOf(long sample, Trace trace, Start start) {
        Layout layout = start.layout();
        double time = start.time().getAsDouble();
        if (layout.kind().hasFrames() && !layout.uneven()) {
            return time + (double) sample * layout.interval();
        }
        boolean dwells = layout.kind() == Kind.DWELLS;
        double first = Double.NaN;
        double elapsed = 0;
        Chunk chunk = Chunk.of(layout);
        try (TraceReader reader = trace.slice(0, dwells ? sample : Math.min(sample + 1, trace.length()))
                .open()) {
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                first = Double.isNaN(first) ? chunk.times()[0] : first;
                for (int i = 0; i < count; i++) {
                    elapsed = dwells ? elapsed + chunk.times()[i] : chunk.times()[i] - first;
                }
            }
        }
        return time + elapsed;
    }

    @Override
    public String toString() {
        return file.map(path -> path + ", ").orElse("") + molecule + ", from sample " + firstSample;
    }
}
