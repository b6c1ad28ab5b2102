package org.timearrow.cleaning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.Cleaner;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.testkit.CleanerContract;
import org.timearrow.testkit.Subject;

/** Every built-in cleaner keeps the contract, and cleans a reversed recording to the reverse of what it leaves. */
class CleanersTest {
    /** Recordings that the cleaner changes. */
    private static List<Recording> faulty(String cleaner) {
        RandomGenerator random = new SplittableRandom(1);
        return switch (cleaner) {
            case "twins" ->
                List.of(Instruments.exportedTwice(60, 201, 50, 0, 1), Instruments.exportedTwice(60, 300, 31, 0.2, 2));
            case "held-frames" ->
                List.of(Instruments.held(Instruments.movie(100, 81, 0, 3), t -> random.nextInt(8) == 0));
            case "hum" ->
                Stream.of(new int[] {60, 400}, new int[] {2, 7001})
                        .map(size -> Instruments.of(
                                Instruments.signal(700),
                                size[0],
                                index -> Chunk.ofValues(MathArrays.ebeAdd(
                                        Instruments.channel(size[1] + index, 30, 1, random),
                                        Instruments.hum(size[1] + index, 700, 50.1, 0.03, random)))))
                        .toList();
            case "bleaching" ->
                Stream.of(Movie.EFFICIENCY_ONLY, Movie.TWO_COLOURS, Movie.ALTERNATING)
                        .map(channels -> new Movie(Movie.ring(0.33, 0.05, 0.5, 0.8), channels, 500, 400, 0)
                                .film(70, 4)
                                .recording())
                        .toList();
            case "burst-search" ->
                List.of(Instruments.of(Layout.builder(Kind.PHOTONS).symbols(2).build(), 60, index -> {
                    List<double[]> photons = Samples.glow(0, 0.5, 2000, random);
                    photons.addAll(Samples.glow(0.1, 0.101, 1e5, random));
                    photons.addAll(Samples.glow(0.101, 0.102, 3e4, random));
                    Recording stream = Samples.photons(photons);
                    return Samples.load(stream, stream.traces().get(0));
                }));
            case "shared-stage" -> List.of(Instruments.movie(60, 100, 0.5, 5), Instruments.movie(8, 1203, 0.5, 6));
            case "drift" -> List.of(Samples.shifted(Samples.steps(0.33, 400, 60, 6), t -> Math.exp(-t / 4)));
            default -> List.of();
        };
    }

    private abstract static class BuiltIn extends CleanerContract {
        private final String id;

        BuiltIn(String id) {
            this.id = id;
        }

        @Override
        protected Subject<Cleaner> subject() {
            return Subject.of(Samples.cleaner(id));
        }

        @Override
        protected List<Recording> recordings() {
            return faulty(id);
        }
    }

    @Nested
    class Twins extends BuiltIn {
        Twins() {
            super("twins");
        }
    }

    @Nested
    class HeldFrames extends BuiltIn {
        HeldFrames() {
            super("held-frames");
        }
    }

    @Nested
    class Lasers extends BuiltIn {
        Lasers() {
            super("alternation");
        }
    }

    @Nested
    class Hum extends BuiltIn {
        Hum() {
            super("hum");
        }
    }

    @Nested
    class Dyes extends BuiltIn {
        Dyes() {
            super("bleaching");
        }
    }

    @Nested
    class Passages extends BuiltIn {
        Passages() {
            super("burst-search");
        }
    }

    @Nested
    class Echoes extends BuiltIn {
        Echoes() {
            super("detector-echoes");
        }
    }

    @Nested
    class Dragging extends BuiltIn {
        Dragging() {
            super("dragging");
        }
    }

    @Nested
    class Stage extends BuiltIn {
        Stage() {
            super("shared-stage");
        }
    }

    @Nested
    class SharedNoise extends BuiltIn {
        SharedNoise() {
            super("shared-noise");
        }
    }

    @Nested
    class Relaxation extends BuiltIn {
        Relaxation() {
            super("drift");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"twins", "held-frames", "hum", "bleaching", "burst-search", "shared-stage", "drift"})
    void theReversedRecordingGivesTheReversedResult(String id) {
        for (Recording recording : faulty(id)) {
            Cleaned cleaned = Samples.clean(id, recording);
            assertFalse(cleaned.notes().isEmpty());
            assertFalse(cleaned.recording().traces().equals(recording.traces()), "it must have acted");
            Recording mirror = reversed(Samples.clean(id, reversed(recording)).recording());
            List<double[]> expected = pieces(cleaned.recording());
            List<double[]> found = pieces(mirror);
            assertEquals(expected.size(), found.size());
            IntStream.range(0, found.size())
                    .forEach(index -> assertArrayEquals(expected.get(index), found.get(index), 1e-6));
        }
    }

    /** The values or arrival times of each piece, in an order that does not depend on the direction. */
    private static List<double[]> pieces(Recording recording) {
        return recording.traces().stream()
                .map(trace -> Samples.load(recording, trace))
                .map(chunk -> recording.layout().kind() == Kind.PHOTONS ? chunk.times() : chunk.values(0))
                .sorted(Comparator.comparingDouble(values -> values[0]))
                .toList();
    }

    private static Recording reversed(Recording recording) {
        return Instruments.of(recording.layout(), recording.traces().size(), index -> {
            Chunk forwards = Samples.load(recording, recording.traces().get(index));
            int last = forwards.capacity() - 1;
            Chunk backwards = Chunk.of(recording.layout(), last + 1);
            IntStream.rangeClosed(0, last).forEach(t -> forwards.copyTo(t, backwards, last - t, 1));
            MathArrays.scaleInPlace(-1, backwards.times());
            return backwards;
        });
    }
}
