package org.timearrow.estimators.tur;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.timearrow.api.Edges;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.linear.Matrices;

/** The start of a recording, on which a current is optimised and which its bound then leaves out. */
final class CurrentTraining {
    private static final int SHARE = 3;
    private static final int MOST_SAMPLES = 1 << 22;

    /** Batches are as long as they can be while each weight still has this many. */
    private static final int BATCHES_PER_WEIGHT = 30;

    private static final int FEWEST_BATCHES = 300;

    /** A pair of symbols seen less often than this gets no weight of its own. */
    private static final int FEWEST_JUMPS = 20;

    /** Only the busiest pairs get weights of their own; the cost grows with the cube of their number. */
    private static final int MOST_WEIGHTS = 200;

    /** Enough to see whether symbols tend to stay. */
    private static final int GLANCE = 1 << 16;

    private final Layout layout;
    private final List<Chunk> traces = new ArrayList<>();
    private final int samples;

    private CurrentTraining(Recording recording, long wanted) {
        layout = recording.layout();
        samples = (int) Math.min(wanted, recording.samples());
        int left = samples;
        for (int index = 0; left > 0; index++) {
            Chunk trace = recording.traces().get(index).load(layout, left);
            traces.add(trace);
            left -= trace.capacity();
        }
    }

    static CurrentTraining of(Units units) {
        int count = unitsOf(units);
        long held = units.pieces().stream()
                .filter(piece -> piece.unit() < count)
                .mapToLong(Piece::length)
                .sum();
        return new CurrentTraining(units.recording(), Math.min(held, MOST_SAMPLES));
    }

    /** How many of the first units are set aside: a third of the samples, or as many as are of use. */
    static int unitsOf(Units units) {
        long left = Math.min(MOST_SAMPLES, units.recording().samples() / SHARE);
        for (Piece piece : units.pieces()) {
            left -= piece.length();
            if (left <= 0) {
                return piece.unit() + 1;
            }
        }
        return 0;
    }

    /** See {@link Request#relation}. */
    static boolean isRestless(Recording recording) {
        int[][] counts = new CurrentTraining(recording, GLANCE).pairCounts();
        double[] shares = Arrays.stream(counts)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        double pairs = Arrays.stream(shares).sum();
        double staying = IntStream.range(0, counts.length)
                .map(symbol -> counts[symbol][symbol])
                .sum();
        return Request.isRestless(
                staying / pairs,
                Arrays.stream(shares).map(count -> count / pairs).toArray());
    }

    IntegratedCurrent bestCurrent() {
        return layout.kind().hasSymbols() ? bestJumps(layout.symbols().size()) : bestDirection();
    }

    private IntegratedCurrent bestDirection() {
        double[] weights = optimise(layout.channels().size(), (trace, at, sums) -> {
            for (int axis = 0; axis < sums.length; axis++) {
                sums[axis] += trace.values(axis)[at] - trace.values(axis)[at - 1];
            }
        });
        return new Displacement(Optimum.normalised(weights), true);
    }

    /** Combines the busy edges with the ring current, which gives rare long jumps a sensible weight on a ring. */
    private IntegratedCurrent bestJumps(int symbols) {
        List<Edges.Edge> busy = busyEdges(symbols);
        Jumps ring = Jumps.ring(symbols);
        int[] slot = new int[symbols * symbols];
        double[] sign = Jumps.along(busy, symbols).weights();
        for (int k = 0; k < busy.size(); k++) {
            slot[busy.get(k).from() * symbols + busy.get(k).to()] = k + 1;
            slot[busy.get(k).to() * symbols + busy.get(k).from()] = k + 1;
        }
        double[] parts = optimise(busy.size() + 1, (trace, at, sums) -> {
            int cell = trace.symbols()[at - 1] * symbols + trace.symbols()[at];
            sums[0] += ring.weights()[cell];
            sums[slot[cell]] += sign[cell];
        });
        List<Edges.Edge> all = Jumps.allEdges(symbols);
        double[] weights = all.stream()
                .mapToInt(edge -> edge.from() * symbols + edge.to())
                .mapToDouble(cell -> parts[0] * ring.weights()[cell] + parts[slot[cell]] * sign[cell])
                .toArray();
        return Jumps.optimised(all, weights, symbols);
    }

    private int[][] pairCounts() {
        int[][] counts = new int[layout.symbols().size()][layout.symbols().size()];
        for (Chunk trace : traces) {
            int[] seen = trace.symbols();
            for (int at = 1; at < seen.length; at++) {
                counts[seen[at - 1]][seen[at]]++;
            }
        }
        return counts;
    }

    private List<Edges.Edge> busyEdges(int symbols) {
        int[][] counts = pairCounts();
        ToIntFunction<Edges.Edge> traffic = edge -> counts[edge.from()][edge.to()] + counts[edge.to()][edge.from()];
        return Jumps.allEdges(symbols).stream()
                .filter(edge -> traffic.applyAsInt(edge) >= FEWEST_JUMPS)
                .sorted(Comparator.comparingInt(traffic).reversed())
                .limit(MOST_WEIGHTS)
                .toList();
    }

    /** Adds the step into one sample to the sum of each candidate current. */
    private interface Steps {
        void add(Chunk trace, int at, double[] sums);
    }

    private double[] optimise(int size, Steps steps) {
        int length = Math.max(1, samples / Math.max(FEWEST_BATCHES, BATCHES_PER_WEIGHT * size));
        List<double[]> batches = new ArrayList<>();
        double[] sums = new double[size];
        int filled = 0;
        for (Chunk trace : traces) {
            for (int at = 1; at < trace.capacity(); at++) {
                steps.add(trace, at, sums);
                if (++filled == length) {
                    batches.add(sums);
                    sums = new double[size];
                    filled = 0;
                }
            }
        }
        if (batches.isEmpty()) {
            return new double[size];
        }
        double[][] centred = batches.toArray(double[][]::new);
        double[] means = Arrays.stream(Jackknife.total(centred))
                .map(sum -> sum / centred.length)
                .toArray();
        for (double[] batch : centred) {
            Arrays.setAll(batch, k -> batch[k] - means[k]);
        }
        double[][] scatter = Matrices.multiply(Matrices.transpose(centred), centred);
        return Optimum.weights(means, scatter, (double) size / centred.length);
    }
}
