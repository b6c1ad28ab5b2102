package org.timearrow.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.numerics.random.Seeds;

/** Recordings that are awkward in one way each. */
final class AlteredRecordings {
    private AlteredRecordings() {}

    /** The same samples with all times multiplied by the factor. */
    static Recording rescaled(Recording recording, double factor) {
        Layout layout = recording.layout();
        List<Trace> traces = new ArrayList<>();
        for (Trace trace : recording.traces()) {
            Chunk copy = trace.load(layout, Integer.MAX_VALUE);
            Arrays.setAll(copy.times(), i -> copy.times()[i] * factor);
            traces.add(Trace.of(trace.name(), copy));
        }
        return Recording.of(
                layout.toBuilder()
                        .interval(layout.interval() * factor)
                        .exposure(layout.exposure() * factor)
                        .build(),
                traces);
    }

    /** Traces of one sample each, which show nothing unless they are joined: then they cycle, mostly one way. */
    static Recording cycleOfSingleSamples(Layout layout) {
        RandomGenerator random = Seeds.stream(1, 0);
        List<Trace> traces = new ArrayList<>();
        int state = 0;
        for (int i = 0; i < 3000; i++) {
            state = (state + (random.nextDouble() < 0.8 ? 1 : 2)) % 3;
            traces.add(Trace.of("trace " + i, constant(layout, 1, state, i + 1)));
        }
        return Recording.of(layout, traces);
    }

    /**
     * Short traces of any length that are not stationary: each is driven in its middle, and has ends unlike that. A coin
     * reverses each, so the whole is reversible, and only a cut that favours one end can make it look otherwise.
     */
    static Recording reversedAtRandom(Reference driven, int count, int longest, long seed) {
        RandomGenerator random = Seeds.stream(seed, 0);
        Layout layout = driven.layout();
        List<Trace> traces = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int length = random.nextInt(5, longest);
            Chunk chunk = driven.traces().apply(random, length);
            for (int at : new int[] {0, 1, length - 2, length - 1}) {
                int depth = Math.min(at, length - 1 - at);
                if (layout.kind().hasSymbols()) {
                    chunk.symbols()[at] = depth;
                }
                for (int channel = 0; channel < layout.channels().size(); channel++) {
                    chunk.values(channel)[at] += 2 - depth;
                }
            }
            traces.add(Trace.of("trace " + index, random.nextBoolean() ? chunk : chunk.reversed(layout)));
        }
        return Recording.of(layout, traces);
    }

    /** No trace, an empty one, one sample, two samples, and many traces in which nothing happens. */
    static List<Recording> degenerate(Reference reference) {
        Layout layout = reference.layout();
        return List.of(
                reference.recording(0, 0, 1),
                reference.recording(1, 0, 1),
                reference.recording(1, 1, 1),
                reference.recording(1, 2, 1),
                Recording.of(layout, Collections.nCopies(32, Trace.of("constant", constant(layout, 50, 1, 1)))));
    }

    private static Chunk constant(Layout layout, int length, int state, double start) {
        Chunk chunk = Chunk.of(layout, length);
        Arrays.fill(chunk.symbols(), state);
        Arrays.setAll(chunk.times(), i -> layout.kind() == Kind.PHOTONS ? start + i : 1);
        for (int channel = 0; channel < layout.channels().size(); channel++) {
            Arrays.fill(chunk.values(channel), 0.5 + 0.3 * Math.cos(2 * state + channel));
        }
        return chunk;
    }
}
