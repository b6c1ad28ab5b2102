package org.timearrow.runner.arrow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Features;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.random.Seeds;
import org.timearrow.runner.scale.TimeScale;

/**
 * Independent units in memory, each played backwards or not by a coin. If the process is reversible, the pieces say
 * nothing about the coins; so whatever is computed from the pieces alone can be tested against the coins exactly.
 *
 * @param pieces those of each unit, as the coin left them
 * @param signs −1 for a unit that was reversed, else 1
 * @param samples in each unit, as recorded
 */
record BlindUnits(Layout layout, List<List<Chunk>> pieces, double[] signs, double[] samples) {
    /** Unanimous signs of this many traces have a chance of 1 in 2,048, so they need not be cut into blocks. */
    private static final int ENOUGH_TRACES = 12;

    /** Fewer blocks weaken the test; shorter ones hide slow arrows, and the coarse scales. */
    private static final int FEW_BLOCKS = 32;

    private static final int AMPLE_BLOCK = 512;
    private static final int SHORTEST_BLOCK = 4;

    /** The most samples held, or half as many frames of real values; fewer if they have over 4 channels. */
    private static final int MOST_SAMPLES = 1 << 22;

    static BlindUnits of(Recording recording, long seed) {
        Layout layout = recording.layout();
        long block = Math.max(SHORTEST_BLOCK, Math.min(AMPLE_BLOCK, recording.samples() / FEW_BLOCKS));
        Units stored = Units.forScoring(recording, ENOUGH_TRACES, block, seed).stored(limit(layout));
        RandomGenerator coins = new SplittableRandom(Seeds.derive(seed, "blinding"));
        double[] signs = DoubleStream.generate(() -> coins.nextBoolean() ? 1 : -1)
                .limit(stored.count())
                .toArray();
        double[] samples = new double[signs.length];
        List<List<Chunk>> pieces =
                Stream.<List<Chunk>>generate(ArrayList::new).limit(signs.length).toList();
        for (Piece piece : stored.pieces()) {
            Chunk chunk = stored.trace(piece).load(layout, Integer.MAX_VALUE);
            samples[piece.unit()] += chunk.capacity();
            if (signs[piece.unit()] > 0) {
                pieces.get(piece.unit()).add(chunk);
            } else {
                pieces.get(piece.unit()).add(chunk.reversed(layout));
            }
        }
        // The order of a unit's pieces would give its coin away.
        IntStream.range(0, signs.length)
                .filter(unit -> signs[unit] < 0)
                .forEach(unit -> Collections.reverse(pieces.get(unit)));
        return new BlindUnits(layout, pieces, signs, samples);
    }

    static int limit(Layout layout) {
        return layout.kind().hasSymbols()
                ? MOST_SAMPLES
                : 2 * MOST_SAMPLES / Math.max(4, layout.channels().size());
    }

    int count() {
        return signs.length;
    }

    /** The same units at a coarser scale. */
    BlindUnits at(TimeScale scale) {
        if (scale.width() == 0) {
            return this;
        }
        List<List<Chunk>> coarse = pieces.stream()
                .map(unit -> unit.stream()
                        .map(piece -> scale.of(Trace.of("", piece), layout, false))
                        .filter(trace -> trace.length() > 1)
                        .map(trace -> trace.load(layout, Integer.MAX_VALUE))
                        .toList())
                .toList();
        return new BlindUnits(scale.layout(layout, 0), coarse, signs, samples);
    }

    /** The same units with other samples in their pieces. */
    BlindUnits mapped(Layout other, UnaryOperator<Chunk> map) {
        return new BlindUnits(
                other,
                pieces.stream().map(unit -> unit.stream().map(map).toList()).toList(),
                signs,
                samples);
    }

    Stream<Chunk> chunks() {
        return pieces.stream().flatMap(List::stream);
    }

    /** These units and then others of the same layout. */
    BlindUnits followedBy(BlindUnits others) {
        return new BlindUnits(
                layout,
                Stream.concat(pieces.stream(), others.pieces.stream()).toList(),
                DoubleStream.concat(Arrays.stream(signs), Arrays.stream(others.signs))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(samples), Arrays.stream(others.samples))
                        .toArray());
    }

    /** The length of the piece that a random sample lies in, on average. */
    double typicalPiece() {
        double squares =
                chunks().mapToDouble(piece -> Math.pow(piece.capacity(), 2)).sum();
        return squares / Math.max(1, Matrices.sum(samples));
    }

    /** The units that could have a direction at all: something changes in them, if only the times of photons. */
    int changing() {
        return (int) pieces.stream()
                .filter(unit -> unit.stream().anyMatch(this::changes))
                .count();
    }

    private boolean changes(Chunk piece) {
        return (layout.kind() == Kind.PHOTONS && piece.capacity() > 2)
                || IntStream.range(1, piece.capacity()).anyMatch(at -> distance(piece, at - 1, at) > 0);
    }

    /** The coordinates that are tested together; FRET has its efficiency alone. */
    int axes() {
        return layout.kind() == Kind.FRET ? 1 : layout.channels().size();
    }

    /** Something that is quadratic in the change from one sample of a piece to another. */
    @FunctionalInterface
    interface Spread {
        double of(Chunk piece, int one, int other);
    }

    /**
     * For each unit that is long enough, by how much the mean spread grows from the lag to twice the lag. Noise that has
     * forgotten by then adds nothing.
     */
    double[] movement(int lag, Spread spread) {
        DoubleStream.Builder movement = DoubleStream.builder();
        for (List<Chunk> unit : pieces) {
            double sum = 0;
            long count = 0;
            for (Chunk piece : unit) {
                for (int at = 2 * lag; at < piece.capacity(); at++, count++) {
                    sum += spread.of(piece, at - 2 * lag, at) - spread.of(piece, at - lag, at);
                }
            }
            if (count > 0) {
                movement.add(sum / (double) count);
            }
        }
        return movement.build().toArray();
    }

    /** The squared change. Different symbols are 1 apart. */
    double distance(Chunk piece, int one, int other) {
        if (layout.kind().hasSymbols()) {
            return piece.symbols()[one] == piece.symbols()[other] ? 0 : 1;
        }
        double sum = 0;
        for (int axis = axes() - 1; axis >= 0; axis--) {
            double step = piece.values(axis)[one] - piece.values(axis)[other];
            sum += step * step;
        }
        return sum;
    }

    /** The sums of a family in the true direction of each unit. A unit with a sum that is not finite has no say. */
    double[][] unblinded(Features family) {
        double[][] rows = new double[count()][];
        Arrays.setAll(rows, unit -> {
            double[] sums = family.sums()[unit];
            boolean finite = Arrays.stream(sums).allMatch(sum -> Double.isFinite(sum * sum));
            return Arrays.stream(sums)
                    .map(sum -> finite ? signs[unit] * sum : 0)
                    .toArray();
        });
        return rows;
    }
}
