package org.timearrow.estimators.hmm.emission;

import java.util.Arrays;
import org.timearrow.estimators.hmm.kernel.ReverseModeTape;

/**
 * Rounds times to a floating-point grid: whole quanta at first, then 2^bits points in each octave. A time a million
 * times as long needs only 20 × 2^bits more matrices, each of them one product.
 *
 * @param quantum the finest step of the grid
 * @param stretch the sum of the times over the sum of their roundings, which undoes the mean error of rounding
 * @param unit the model's unit of time
 */
public record GapGrid(double quantum, int bits, double stretch, double unit) {
    private static final int OCTAVES = 40;

    /** Rounding by at most 6 %, and evenly to both sides, costs a thousandth of the information in a time. */
    private static final int BITS = 3;

    /** A grid for times like these, with the given number of quanta in a typical one. */
    static GapGrid of(double[] times, int quanta) {
        double[] sorted = Arrays.stream(times).filter(time -> time > 0).sorted().toArray();
        if (sorted.length == 0) {
            return new GapGrid(1, BITS, 1, 1);
        }
        // The mean of exponential times, from the median, which long dark gaps do not move.
        double unit = sorted[sorted.length / 2] / Math.log(2);
        // A shortest time that recurs is the tick of the clock, and nothing finer can be known.
        double tick = sorted[Math.min(sorted.length - 1, 1 + sorted.length / 200)] < 1.001 * sorted[0] ? sorted[0] : 0;
        GapGrid plain = new GapGrid(Math.max(tick, unit / quanta), BITS, 1, unit);
        double longest = sorted[sorted.length - 1 - sorted.length / 100];
        double[] bulk = Arrays.stream(times).filter(time -> time <= longest).toArray();
        double rounded =
                Arrays.stream(bulk).map(time -> plain.time(plain.index(time))).sum();
        return new GapGrid(plain.quantum, BITS, Arrays.stream(bulk).sum() / rounded, unit);
    }

    public int size() {
        return OCTAVES << bits;
    }

    public int index(double time) {
        double quanta = time / quantum;
        int octave = Math.min(Math.max(0, Math.getExponent(quanta) - bits), OCTAVES);
        return (int) Math.min(size() - 1, (octave << bits) + quanta / (1L << octave) + 0.5);
    }

    /** The first point stands for its mean time: at 0, an ever brighter state would gain likelihood without end. */
    public double time(int index) {
        int octave = Math.max(0, (index >> bits) - 1);
        return (index == 0 ? 0.25 : Math.scalb((double) (index - (octave << bits)), octave)) * quantum * stretch;
    }

    /** The nodes of exp(generator × time) for the first {@code count} times of the grid. */
    int[] propagators(ReverseModeTape tape, int generator, int count) {
        int[] nodes = new int[Math.max(2, count)];
        nodes[0] = tape.exponential(generator, time(0) / unit);
        nodes[1] = tape.power(nodes[0], 4);
        int step = nodes[1];
        for (int index = 1; index + 1 < count; index++) {
            if (index >= 2 << bits && index % (1 << bits) == 0) {
                step = tape.product(step, step);
            }
            nodes[index + 1] = tape.product(nodes[index], step);
        }
        return nodes;
    }
}
