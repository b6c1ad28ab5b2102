package org.timearrow.runner.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.timearrow.numerics.heldout.Jackknife;

/**
 * Tests whether dwells are too regular for equilibrium, where their density is a positive mixture of exponentials and
 * so θ = ⟨t²⟩ / ⟨t⟩² ≥ 2. It stays such a mixture when molecules are pooled, when only the excess over a cut counts,
 * which hides a dead time, and when it is weighted by exp(−k t), which hides the ends of the traces and a long tail.
 */
final class DwellShape {
    /** A dead time bends the density for three times its length (Hawkes, Jalali and Colquhoun 1992). */
    private static final double CUT_IN_RESPONSES = 3;

    /** The weights fall by so many powers of e before the trace ends, which leaves out 0.05 % of ⟨t²⟩. */
    private static final double DECAYS_IN_A_WINDOW = 12;

    /** Further weights k, in units of 1 / median. */
    private static final List<Double> TILTS = List.of(0.5, 2.0);

    private static final double FINE_STEP = 0.85;
    private static final int FEWEST_DWELLS = 16;
    private static final int BATCHES = 32;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final Sojourns dwells;
    private final List<Moments> tested = new ArrayList<>();

    /** @param doubted whether an idealisation may have missed longer dwells than a declared response would */
    DwellShape(Sojourns dwells, double exposure, HiddenEvidence.Reach reach, boolean doubted) {
        this.dwells = dwells;
        // A slow step takes the same time whenever it passes a level, so those passages count only for a known
        // response.
        List<double[]> classes = frequent(reach.declared() ? Sojourns.Course.ANY : Sojourns.Course.RETURNING);
        double response = Math.max(reach.time(), exposure) + dwells.smoothing();
        double dead = !reach.declared() ? suspectedDeadTime(classes) : doubted ? sharedRise(classes) / 2 : 0;
        classes.forEach(own -> add(own, CUT_IN_RESPONSES * Math.max(response, dead)));
    }

    private List<double[]> frequent(Sojourns.Course course) {
        return dwells.byClass(course).stream()
                .filter(own -> own.length >= FEWEST_DWELLS)
                .toList();
    }

    /**
     * A dead time may be as long as the shortest dwell of any class. A filter takes brief dwells from all classes, even
     * where noise adds a heap of the very briefest, so it may be as long as the density rises in the two commonest.
     * A step that it has slowed takes about half that time to pass a level.
     */
    private double suspectedDeadTime(List<double[]> classes) {
        double filter = sharedRise(classes);
        double passage = frequent(Sojourns.Course.PASSING).stream()
                .mapToDouble(this::lastRise)
                .reduce(0, Math::max);
        return classes.stream().mapToDouble(StatUtils::min).reduce(Math.max(filter, 2 * passage), Math::max);
    }

    /** The time up to which the density rises in the two commonest classes: up to twice a dead time. */
    private double sharedRise(List<double[]> classes) {
        return classes.stream()
                .sorted(Comparator.comparingInt(own -> -own.length))
                .limit(2)
                .mapToDouble(this::lastRise)
                .min()
                .orElse(0);
    }

    /** The longest t for which the density from t to 2t exceeds that from t/2 to t, whether by chance or not. */
    private double lastRise(double[] durations) {
        double[] sorted = Arrays.stream(durations).sorted().toArray();
        double tick = dwells.tick();
        double median = sorted[sorted.length / 2];
        for (double rough = sorted[sorted.length * 9 / 10];
                rough > Math.max(sorted[0], median / 1000);
                rough *= FINE_STEP) {
            // Whole frames must not fall on an edge, and the wider bin must hold twice as many of them.
            double t = tick > 0 ? 2 * tick * Math.floor(rough / tick / 2) : rough;
            IntUnaryOperator upTo = halves -> ClearLevels.below(sorted, (halves * t + tick) / 2);
            if (upTo.applyAsInt(4) - upTo.applyAsInt(2) > 2 * (upTo.applyAsInt(2) - upTo.applyAsInt(1))) {
                return t;
            }
        }
        return 0;
    }

    private void add(double[] durations, double cut) {
        double[] kept =
                Arrays.stream(durations).filter(duration -> duration >= cut).toArray();
        if (kept.length < FEWEST_DWELLS) {
            return;
        }
        // From the shortest, the excess of whole frames starts at 0, which can only raise θ.
        double origin = StatUtils.min(kept);
        double room = dwells.window() - origin;
        double[] excess = Arrays.stream(kept)
                .map(duration -> duration - origin + dwells.tick())
                .toArray();
        double median = StatUtils.percentile(excess, 50);
        double weakest = DECAYS_IN_A_WINDOW / room;
        List<Double> tilts = Stream.concat(
                        Stream.of(weakest),
                        TILTS.stream().map(tilt -> tilt / median).filter(tilt -> tilt > 2 * weakest))
                .toList();
        for (double tilt : room > 0 ? tilts : List.<Double>of()) {
            Moments moments = new Moments(excess, tilt, room);
            // What is left of an artefact lies just beyond the cut.
            if (moments.effective() >= FEWEST_DWELLS
                    && moments.mean() > Math.max(cut / CUT_IN_RESPONSES, 1.001 * dwells.tick())) {
                tested.add(moments);
            }
        }
    }

    /** By Bonferroni, over the classes and the weights. */
    OptionalDouble pValue() {
        return tested.stream()
                .mapToDouble(moments -> Math.min(1, tested.size() * moments.pValue()))
                .min();
    }

    double limit() {
        return tested.stream()
                .mapToDouble(moments -> moments.limit(0.05 / tested.size()))
                .reduce(0, Math::max);
    }

    /** The weighted moments of the excess x in one class, by batches of neighbouring dwells. */
    private final class Moments {
        private final double tilt;
        private final double room;
        private final double[][] batches;
        private final double[] total;
        private double squaredWeights;

        Moments(double[] excess, double tilt, double room) {
            this.tilt = tilt;
            this.room = room;
            batches = new double[Math.min(BATCHES, excess.length)][3];
            for (int index = 0; index < excess.length; index++) {
                double x = excess[index];
                double weight = Math.exp(-tilt * (x - dwells.tick()));
                double[] sums = batches[(int) ((long) index * batches.length / excess.length)];
                sums[0] += weight;
                sums[1] += weight * x;
                // For whole frames it is ⟨n (n + 1)⟩ / ⟨n⟩² that a geometric law makes 2.
                sums[2] += weight * x * (x + dwells.tick());
                squaredWeights += weight * weight;
            }
            total = Jackknife.total(batches);
        }

        double effective() {
            return total[0] * total[0] / squaredWeights;
        }

        double mean() {
            return total[1] / total[0];
        }

        /**
         * ln θ, plus twice the most that finite traces take from it. That is when all hold the same number N of dwells,
         * as a selection of lively molecules can make them: the density then falls as (1 − t / length)^N.
         */
        private double logTheta(double[] sums) {
            double mean = sums[1] / sums[0];
            return Math.log(sums[2] / sums[0] / (mean * mean))
                    + 2 * (dwells.dwellsInAWindow() + 1) * Math.pow(mean / room, 2);
        }

        /** A sample that lacks long dwells by chance also scatters too little, so the error is at least an exponential's. */
        double pValue() {
            double r = 1 / (1 + Math.min(1, tilt * mean()));
            double exponential = Math.sqrt((1 + r * (-4 + r * (10 + r * (-12 + 6 * r)))) / effective());
            double z = (logTheta(total) - Math.log(2))
                    / Math.max(
                            exponential, Jackknife.of(batches, this::logTheta).standardError());
            return Double.isNaN(z) ? 1 : NORMAL.cumulativeProbability(z);
        }

        /** σ ≥ 2 Γ(θ) × the rate of these dwells, with both factors taken at the level. */
        double limit(double level) {
            double errors = -new TDistribution(null, batches.length - 1.0).inverseCumulativeProbability(level);
            double theta = Math.exp(logTheta(total)
                    + errors * Jackknife.of(batches, this::logTheta).standardError());
            double rate = total[0] * (1 - errors / Math.sqrt(effective())) / dwells.time();
            return theta < 2 ? 2 * RegularityCost.of(theta) * rate : 0;
        }
    }
}
