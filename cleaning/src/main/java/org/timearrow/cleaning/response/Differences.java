package org.timearrow.cleaning.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.timearrow.api.data.Chunk;
import org.timearrow.cleaning.Robust;
import org.timearrow.numerics.linear.Matrices;

/** The changes of one channel across lags that double, and the marks that a filter leaves on them, in frames. */
final class Differences {
    private static final int LONGEST_LAG = 256;
    private static final int FEWEST_CHANGES = 100;

    /** The batches of neighbouring changes whose scatter gives a standard error. */
    private static final int BATCHES = 16;

    /** The noise has forgotten once doubling the lag adds less than 2^0.3 to its variance: after 2 time constants. */
    private static final double SETTLED = 0.3;

    /** The variance of a normal number that lies within so many standard deviations. */
    private static final double CORE = 2.5;

    private static final double CORE_VARIANCE = 0.9113;
    private static final int SAMPLES_FOR_NOISE = 20_000;

    /** Doubling the lag doubles the fourth cumulant of sudden steps (3.5 times with an exposure), but 16-folds that of ramps. */
    private static final double RAMP_GROWTH = 3.5;

    /** Well below a filter's time constant, each doubling of the lag raises the slope by more than this factor. */
    private static final double EARLY_GROWTH = 1.3;

    /** The changes across the lag 2^level. */
    private final List<double[]> changes = new ArrayList<>();

    /** With {@code moving}, each piece's own mean velocity is taken out. */
    Differences(List<Chunk> pieces, int channel, boolean moving) {
        long samples = pieces.stream().mapToLong(Chunk::capacity).sum();
        for (int lag = 1; lag <= LONGEST_LAG; lag *= 2) {
            int span = lag;
            double[] found = pieces.stream()
                    .filter(piece -> piece.capacity() > 2 * span)
                    .flatMapToDouble(piece -> across(piece.values(channel), span, moving))
                    .toArray();
            if (found.length < Math.max(FEWEST_CHANGES, samples / 4)) {
                return;
            }
            changes.add(found);
        }
    }

    private static DoubleStream across(double[] values, int lag, boolean moving) {
        double share = moving ? lag / (values.length - 1.0) : 0;
        double drift = share * (values[values.length - 1] - values[0]);
        // Taking out the drift also takes this share of a random walk's variance.
        double scale = 1 / Math.sqrt(1 - share);
        return IntStream.range(lag, values.length).mapToDouble(at -> scale * (values[at] - values[at - lag] - drift));
    }

    /**
     * The lag at which the noise between the jumps stops growing. A signal that diffuses never stops, so there it is the
     * lag at which the growth stops slowing down.
     */
    double noiseMemory() {
        double[] noise = changes.stream().mapToDouble(Differences::coreVariance).toArray();
        for (int level = 0; level + 1 < noise.length && noise[level] > 0; level++) {
            double growth = Math.log(noise[level + 1] / noise[level]) / Math.log(2);
            double next =
                    level + 2 < noise.length ? Math.log(noise[level + 2] / noise[level + 1]) / Math.log(2) : growth;
            if (growth < SETTLED || (growth < 1.05 && next > growth - 0.05)) {
                return level == 0 ? 0 : 1 << level;
            }
        }
        return 0;
    }

    /** The variance of the changes that hold no jump. */
    private static double coreVariance(double[] all) {
        int step = 1 + all.length / SAMPLES_FOR_NOISE;
        double[] some = IntStream.range(0, all.length / step)
                .mapToDouble(index -> all[index * step])
                .toArray();
        double variance = Math.pow(Robust.spread(some), 2);
        for (int round = 0; round < 4; round++) {
            double limit = CORE * CORE * variance;
            variance = Arrays.stream(some)
                            .map(change -> change * change)
                            .filter(square -> square <= limit)
                            .average()
                            .orElse(0)
                    / CORE_VARIANCE;
        }
        return variance;
    }

    /** How long steps look like ramps. Gaussian noise, filtered or not, adds nothing to the fourth cumulant. */
    double riseTime() {
        double rise = 0;
        for (int level = 0; level + 1 < changes.size(); level++) {
            int lower = level;
            double factor = fourthCumulant(changes.get(level)) > 0 ? RAMP_GROWTH : 0;
            if (exceeds(
                    3,
                    batch -> fourthCumulant(batch(lower + 1, batch)) - factor * fourthCumulant(batch(lower, batch)))) {
                rise = 1.5 * (1 << level);
            } else if (exceeds(3, batch -> fourthCumulant(batch(lower, batch)))) {
                break;
            }
        }
        return rise;
    }

    /**
     * How long the slope of the squared change keeps rising, which without inertia it cannot at equilibrium. White noise
     * adds nothing to that slope, which peaks at about the time constant of a filter. A signal that oscillates steepens by
     * itself.
     */
    double steepening() {
        int peak = 0;
        for (int level = 0; level + 2 < changes.size(); level++) {
            int lower = level;
            if (exceeds(2.5, batch -> slope(lower + 1, batch) - 1.02 * slope(lower, batch))) {
                peak = level + 1;
            } else if (exceeds(2, batch -> EARLY_GROWTH * slope(lower, batch) - slope(lower + 1, batch))) {
                break;
            }
        }
        return peak == 0 || IntStream.range(peak, changes.size() - 1).anyMatch(level -> falls(level, 1))
                ? 0
                : 1.5 * (1 << peak);
    }

    /** An eighth of the half period if the signal swings clearly, since it cannot have been blurred for much longer. */
    double mostForItsRhythm() {
        return IntStream.range(0, changes.size() - 1)
                .filter(level -> falls(level, 0.8))
                .mapToDouble(level -> (1 << level) / 8.0)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether doubling the lag leaves less than this share of the squared change. */
    private boolean falls(int level, double share) {
        return exceeds(4, batch -> share * meanSquare(batch(level, batch)) - meanSquare(batch(level + 1, batch)));
    }

    private double slope(int level, int batch) {
        return (meanSquare(batch(level + 1, batch)) - meanSquare(batch(level, batch))) / (1 << level);
    }

    private double[] batch(int level, int batch) {
        double[] all = changes.get(level);
        return Arrays.copyOfRange(all, all.length * batch / BATCHES, all.length * (batch + 1) / BATCHES);
    }

    /** Whether the mean over the batches is positive by so many standard errors. */
    private static boolean exceeds(double errors, IntToDoubleFunction ofBatch) {
        double[] values = IntStream.range(0, BATCHES).mapToDouble(ofBatch).toArray();
        return StatUtils.mean(values) > errors * Math.sqrt(StatUtils.variance(values) / BATCHES);
    }

    private static double meanSquare(double[] values) {
        return Matrices.dot(values, values) / values.length;
    }

    private static double fourthCumulant(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value * value * value;
        }
        return sum / values.length - 3 * Math.pow(meanSquare(values), 2);
    }
}
