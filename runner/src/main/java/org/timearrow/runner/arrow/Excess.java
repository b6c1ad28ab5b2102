package org.timearrow.runner.arrow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.timearrow.api.estimate.Features;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.runner.scale.TimeScale;

/**
 * Whether a sample has more of its arrow of time than a control has, at one scale. A critic learnt on the other folds of
 * the sample scores both. An artefact grows with how much the molecule moves, so a quieter control is scaled up.
 *
 * @param pValue for the sample having no more of the arrow than the control
 * @param controlScore the control's own share of the sample's arrow, in standard errors
 * @param factor by how much the control was scaled up
 */
public record Excess(double pValue, double controlScore, double factor) {
    private static final Excess UNKNOWN = new Excess(1, 0, 1);

    /** Movement is the rise of the variogram from this lag to twice it, to which noise adds nothing. */
    private static final int SETTLED_LAG = 2;

    /** The mean critic for each sample, its standard error, and the variance that each sample adds. */
    private record Rate(double mean, double error, double variance, int units) {
        static Rate of(double[] critics, double[] samples) {
            double total = Matrices.sum(samples);
            double mean = Matrices.sum(critics) / total;
            int units = critics.length;
            double squares = IntStream.range(0, units)
                            .mapToDouble(unit -> Math.pow(critics[unit] - mean * samples[unit], 2))
                            .sum()
                    * units
                    / (units - 1);
            return new Rate(mean, Math.sqrt(squares) / total, squares / total, units);
        }
    }

    /**
     * The comparison at each scale of the sample, on the threads of the caller's pool.
     *
     * @param settled a scale beyond the response, at which movement can be told from filtered noise
     */
    public static List<Excess> of(ArrowScan sample, ArrowScan control, TimeScale settled, FeatureSource source) {
        BlindUnits own = sample.units();
        BlindUnits alike = Alignment.of(control.units(), own);
        double quieter = own.layout().kind().hasFrames() ? quieter(own.at(settled), alike.at(settled)) : 1;
        return sample.scales().parallelStream()
                .map(scale -> own.count() < Units.FOLDS || alike.count() < 2
                        ? UNKNOWN
                        : at(own.followedBy(alike).at(scale), own.count(), quieter, source))
                .toList();
    }

    /** The p-value over all scales, by a weighted Bonferroni correction. */
    public static double pValue(List<Excess> scales) {
        double weights =
                IntStream.range(0, scales.size()).mapToDouble(Excess::weight).sum();
        return IntStream.range(0, scales.size())
                .mapToDouble(index -> scales.get(index).pValue() * weights / weight(index))
                .reduce(1, Math::min);
    }

    /** An artefact may drown the finest scales, so the weights fall more slowly than in the sign test. */
    private static double weight(int scale) {
        return Math.scalb(1.0, -Math.min(scale, 3));
    }

    /** A delay between two axes shows as much as they move together, so the control must match the sample in that too. */
    private static double quieter(BlindUnits sample, BlindUnits control) {
        double quieter = ratio(movement(sample, sample::distance, -2), movement(control, control::distance, 2));
        for (int pair = 0; pair < sample.axes() * sample.axes(); pair++) {
            int x = pair / sample.axes();
            int y = pair % sample.axes();
            if (x != y) {
                // Each pair comes twice, once with either sign.
                BlindUnits.Spread together = (piece, one, other) -> Integer.signum(x - y)
                        * (piece.values(x)[other] - piece.values(x)[one])
                        * (piece.values(y)[other] - piece.values(y)[one]);
                double own = movement(sample, together, -3);
                quieter = own > 0 ? Math.max(quieter, ratio(own, movement(control, together, -2))) : quieter;
            }
        }
        return quieter;
    }

    /** The mean movement plus so many standard errors, lest two that are lost in their noise give any ratio. */
    private static double movement(BlindUnits units, BlindUnits.Spread spread, double errors) {
        double[] each = units.movement(SETTLED_LAG, spread);
        return each.length < 2 ? 0 : StatUtils.mean(each) + errors * Math.sqrt(StatUtils.variance(each) / each.length);
    }

    /** At least 1, and huge where the control has none of it. */
    private static double ratio(double sample, double control) {
        return sample > 0 ? Math.max(1, sample / Math.max(control, 1e-9 * sample)) : 1;
    }

    private static Excess at(BlindUnits both, int own, double quieter, FeatureSource source) {
        List<Features> families = both.changing() < 2 ? List.of() : source.features(both.layout(), both.pieces());
        List<double[][]> sums = families.stream().map(both::unblinded).toList();
        double[] critics = new double[both.count()];
        for (int fold = 0; fold < Units.FOLDS; fold++) {
            score(families, sums, own, fold, critics);
        }
        Rate sample = Rate.of(Arrays.copyOf(critics, own), Arrays.copyOf(both.samples(), own));
        Rate control = Rate.of(
                Arrays.copyOfRange(critics, own, critics.length),
                Arrays.copyOfRange(both.samples(), own, critics.length));
        if (!(sample.error() > 0 && control.error() > 0)) {
            return UNKNOWN;
        }
        // The critic's own variance grows with the jumps that it reads, as an artefact does.
        double factor = Math.max(quieter, ratio(sample.variance(), control.variance()));
        // An instrument that runs the other way in the control is no better.
        double excess = (sample.mean() - factor * Math.abs(control.mean()))
                / Math.hypot(sample.error(), factor * control.error());
        double freedom = Math.min(sample.units(), control.units()) - 1.0;
        return new Excess(
                new TDistribution(null, freedom).cumulativeProbability(-excess),
                control.mean() / control.error(),
                factor);
    }

    /** Scores one fold of the sample, and a like share of the control, with the best family of the sample's other folds. */
    private static void score(List<Features> families, List<double[][]> sums, int own, int fold, double[] critics) {
        double best = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < families.size(); index++) {
            double[][] rows = sums.get(index);
            Optional<QuadraticForm> found = QuadraticForm.of(IntStream.range(0, own)
                    .filter(unit -> unit % Units.FOLDS != fold)
                    .mapToObj(unit -> rows[unit])
                    .toArray(double[][]::new));
            if (found.isPresent() && found.get().observed() > 0) {
                QuadraticForm form = found.get();
                double merit = form.surprise(form.observed())
                        + Math.log(families.get(index).weight());
                if (merit > best) {
                    best = merit;
                    for (int unit = fold; unit < critics.length; unit += Units.FOLDS) {
                        critics[unit] = form.critic(rows[unit]) / Math.sqrt(form.observed());
                    }
                }
            }
        }
    }
}
