package org.timearrow.numerics.hidden;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;

class ViterbiTest {
    private static final double[][] RING = {{0, 0.6, 0.2}, {0.2, 0, 0.6}, {0.6, 0.2, 0}};
    private static final double[] LEVELS = {0.25, 0.5, 0.8};
    private static final double[][] COLOURS = {{0.85, 0.15}, {0.5, 0.5}, {0.15, 0.85}};
    private static final Layout CAMERA = Layout.builder(Kind.FRET)
            .channels(List.of("fret"))
            .interval(0.1)
            .exposure(0.1)
            .build();

    private final RandomGenerator random = new SplittableRandom(1);

    private static FittedModel signal(double width) {
        return FittedModel.of(
                        Value.Mapping.EMPTY
                                .with("rates", Value.of(RING))
                                .with("levels", Value.of(LEVELS))
                                .with("widths", Value.of(new double[] {width, width, width})),
                        CAMERA)
                .orElseThrow();
    }

    private static FittedModel symbols(Kind kind, Value.Mapping more) {
        return FittedModel.of(
                        more.with("rates", Value.of(RING)).with("error_matrix", Value.of(COLOURS)),
                        Layout.builder(kind).symbols(2).build())
                .orElseThrow();
    }

    /** The ring at fine, even steps of time. */
    private int[] path(int steps, double step) {
        int[] path = new int[steps];
        for (int at = 1; at < steps; at++) {
            double draw = random.nextDouble() / step;
            path[at] = (path[at - 1] + (draw < 0.6 ? 1 : draw < 0.8 ? 2 : 0)) % 3;
        }
        return path;
    }

    private Chunk film(int[] fine, double noise) {
        return Chunk.ofValues(IntStream.range(0, fine.length / 9)
                .mapToDouble(frame -> Arrays.stream(fine, 9 * frame, 9 * frame + 9)
                                        .mapToDouble(state -> LEVELS[state])
                                        .sum()
                                / 9
                        + noise * random.nextGaussian())
                .toArray());
    }

    @Test
    void framesAreDecodedAndAJumpAcrossALevelIsNoVisitToIt() {
        int[] fine = path(180_000, 0.1 / 9);
        int[] decoded = new Viterbi(signal(0.05)).decode(film(fine, 0.05));
        assertTrue(IntStream.range(0, decoded.length)
                        .filter(frame -> decoded[frame] == fine[9 * frame + 4])
                        .count()
                > 0.97 * decoded.length);
        assertArrayEquals(
                new int[] {0, 0, 0, 2, 2, 2},
                new Viterbi(signal(0.05)).decode(Chunk.ofValues(new double[] {0.25, 0.25, 0.5, 0.8, 0.8, 0.8})));
    }

    @Test
    void aDrivenModelLendsThePathNoDirection() {
        Chunk noisy = film(path(45_000, 0.1 / 9), 0.15);
        Viterbi decoder = new Viterbi(signal(0.15));
        int[] forwards = decoder.decode(noisy);
        int[] backwards = decoder.decode(noisy.reversed(CAMERA));
        assertArrayEquals(
                forwards,
                IntStream.range(0, forwards.length)
                        .map(at -> backwards[backwards.length - 1 - at])
                        .toArray());
    }

    @Test
    void aLongTraceGivesTheSamePathInBlocks() {
        Chunk film = film(path(9 * 140_000, 0.1 / 9), 0.1);
        Viterbi decoder = new Viterbi(signal(0.1));
        IntStream.Builder streamed = IntStream.builder();
        decoder.decode(
                Trace.of("long", film),
                (chunk, states, from, to) -> Arrays.stream(states, from, to).forEach(streamed));
        assertArrayEquals(decoder.decode(film), streamed.build().toArray());
    }

    @Test
    void photonsAreDecodedByColourAndBrightness() {
        double[] brightness = {100, 200, 400};
        int[] fine = path(1_000_000, 2e-4);
        int[] at = IntStream.range(0, fine.length)
                .filter(step -> random.nextDouble() < 2e-4 * brightness[fine[step]])
                .toArray();
        Chunk photons = Chunk.ofEvents(
                Arrays.stream(at)
                        .map(step -> random.nextDouble() < COLOURS[fine[step]][1] ? 1 : 0)
                        .toArray(),
                Arrays.stream(at).mapToDouble(step -> 2e-4 * step).toArray());
        ToDoubleFunction<Value.Mapping> errors = more -> {
            int[] decoded = new Viterbi(symbols(Kind.PHOTONS, more)).decode(photons);
            return IntStream.range(0, at.length)
                            .filter(photon -> decoded[photon] != fine[at[photon]])
                            .count()
                    / (double) at.length;
        };
        double byColour = errors.applyAsDouble(Value.Mapping.EMPTY);
        assertTrue(byColour < 0.05, "errors: " + byColour);
        assertTrue(errors.applyAsDouble(Value.Mapping.EMPTY.with("brightness", Value.of(brightness))) < 0.8 * byColour);
    }

    @Test
    void aReplicaHasTheModelsDistributionAndGivesUpOnAbsurdRates() {
        FittedModel model = signal(0.05);
        double[] values = new Replica(model, 1, 1 << 20)
                .like(Chunk.of(CAMERA, 200_000))
                .orElseThrow()
                .values(0);
        double[] places = IntStream.range(0, 100)
                .mapToDouble(index -> 0.6005 + index / 1000.0)
                .toArray();
        // Between two levels lie the frames with a jump: about 4 % of all, and nearly independent of each other.
        assertEquals(
                Arrays.stream(model.densities(places)[3]).sum() / 1000,
                Arrays.stream(values)
                                .filter(value -> value > 0.6 && value < 0.7)
                                .count()
                        / 2e5,
                0.002);
        assertEquals(Optional.empty(), new Replica(model, 1, 100).like(Chunk.of(CAMERA, 200_000)));
    }
}
