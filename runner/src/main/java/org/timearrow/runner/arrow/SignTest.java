package org.timearrow.runner.arrow;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.numerics.heldout.Jackknife;

/**
 * The exact test of reversibility: the directions of independent units are then fair coins. The weighted sum of 1/p over
 * many families (Wilson's harmonic mean p) is compared with that under other signs, the same for all.
 */
final class SignTest {
    /** Up to this many units, every choice of signs is tried. */
    private static final int MOST_ENUMERATED = 15;

    private static final int MOST_DRAWS = 20_000;

    /** Drawing stops at so many draws as extreme as the data (Besag and Clifford 1991), for an error of 10 %. */
    private static final int ENOUGH_EXCEEDING = 100;

    /** The share of the level that goes to the bound for the far tail, which drawing cannot reach. */
    private static final double TAIL_SHARE = 0.01;

    private static final double TIE = 1e-7;

    /** A family and its claim on the level. */
    record Entry(QuadraticForm form, double weight) {}

    private final List<Entry> entries;
    private final int units;
    /** The features of all families side by side, for each unit and summed over the units. */
    private final double[][] rows;

    private final double[] total;

    private SignTest(List<Entry> entries) {
        this.entries = entries;
        units = entries.get(0).form().rows().length;
        rows = new double[units][];
        Arrays.setAll(
                rows,
                unit -> entries.stream()
                        .flatMapToDouble(entry -> Arrays.stream(entry.form().rows()[unit]))
                        .toArray());
        total = Jackknife.total(rows);
    }

    /** The p-value of families that all have the same units. */
    static double pValue(List<Entry> entries, long seed) {
        if (entries.isEmpty()) {
            return 1;
        }
        double weights = entries.stream().mapToDouble(Entry::weight).sum();
        double tail = entries.stream()
                        .mapToDouble(entry -> entry.form().tailBound() * weights / entry.weight())
                        .min()
                        .orElseThrow()
                / TAIL_SHARE;
        if (tail < 1.0 / MOST_DRAWS) {
            return tail;
        }
        SignTest test = new SignTest(entries);
        double share = test.units <= MOST_ENUMERATED ? test.enumerated() : test.drawn(new SplittableRandom(seed));
        return Math.min(1, Math.min(tail, share / (1 - TAIL_SHARE)));
    }

    /** Reversing all units changes nothing, so the last keeps its sign. */
    private double enumerated() {
        double observed = surprise(total) - TIE;
        int patterns = 1 << (units - 1);
        return IntStream.range(0, patterns)
                        .filter(pattern -> flipped(unit -> (pattern >> unit & 1) == 1) >= observed)
                        .count()
                / (double) patterns;
    }

    private double drawn(RandomGenerator random) {
        double observed = surprise(total) - TIE;
        int exceeding = 0;
        for (int draws = 1; draws <= MOST_DRAWS; draws++) {
            if (flipped(unit -> random.nextBoolean()) >= observed && ++exceeding == ENOUGH_EXCEEDING) {
                return exceeding / (double) draws;
            }
        }
        return (exceeding + 1.0) / (MOST_DRAWS + 1);
    }

    private double flipped(IntPredicate reversed) {
        double[] sum = total.clone();
        for (int unit = 0; unit < units; unit++) {
            if (reversed.test(unit)) {
                double[] row = rows[unit];
                for (int k = 0; k < sum.length; k++) {
                    sum[k] -= 2 * row[k];
                }
            }
        }
        return surprise(sum);
    }

    /** An overflow can only make a tie, which counts against the data. */
    private double surprise(double[] sum) {
        double evidence = 0;
        int from = 0;
        for (Entry entry : entries) {
            double value = 0;
            for (int to = from + entry.form().total().length; from < to; from++) {
                value += sum[from] * sum[from];
            }
            evidence += entry.weight() * Math.exp(entry.form().surprise(value));
        }
        return Math.log(evidence);
    }
}
