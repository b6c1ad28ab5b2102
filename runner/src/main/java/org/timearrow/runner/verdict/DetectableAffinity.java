package org.timearrow.runner.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.FDistribution;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.FittedCycle;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.Result;
import org.timearrow.runner.result.DrivenCycle;
import org.timearrow.runner.scale.TimeScale;

/**
 * The driving that these data would have revealed four times in five, if the fitted network is right. It takes no
 * simulation: the sign test is a score test, so its power follows from the error of the fitted flux, enlarged by what the
 * verdict's scale blurs away.
 *
 * @param affinity in kBT for each turn; infinite if no driving can be counted on to show
 */
record DetectableAffinity(double affinity, String sentence) {
    /** The normal quantile at four in five. */
    private static final double POWER_QUANTILE = 0.8416;

    /** The level is shared with other features and scales, which leaves about this much to the one that matters. */
    private static final double SHARE_OF_LEVEL = 0.25;

    /** Smoothing loses as much as seeing the states once in this many widths, as found with {@code plan}. */
    private static final double WIDTHS_SMOOTHED = 4;

    /** The same for the removal of brief events. */
    private static final double WIDTHS_REMOVED = 1;

    /** Where a scale keeps less than 1 part in so many of the information, the verdict takes the arrow for the instrument's. */
    private static final double MOST_LOSS = 8;

    /** From the first reliable fit that has a cycle, or else the first that has one. */
    static Optional<DetectableAffinity> of(List<? extends Result> fits, Examination exam, Layout layout, double alpha) {
        return fits.stream()
                .sorted(Comparator.comparing(fit -> fit.estimate().status() != Status.OK))
                .flatMap(fit -> DrivenCycle.bestKnown(new Details(fit.estimate().details())).stream()
                        .map(cycle -> worded(fit, cycle, affinity(fit, cycle, exam, layout, alpha))))
                .findFirst();
    }

    private static double affinity(Result fit, DrivenCycle cycle, Examination exam, Layout layout, double alpha) {
        int cycles = FittedCycle.all(new Details(fit.estimate().details())).size();
        if (exam.beyond().isEmpty() || exam.changing() <= cycles) {
            return Double.POSITIVE_INFINITY;
        }
        double recorded = layout.kind().hasFrames() ? layout.interval() : 0;
        double blurred = (layout.kind().hasSymbols() ? WIDTHS_REMOVED : WIDTHS_SMOOTHED)
                * exam.scale().orElse(TimeScale.RAW).width();
        double loss = blurred > recorded ? information(cycle, recorded) / information(cycle, blurred) : 1;
        return !(loss <= MOST_LOSS)
                ? Double.POSITIVE_INFINITY
                : cycle.affinity(errorsNeeded(cycles, exam.changing(), SHARE_OF_LEVEL * alpha)
                        * cycle.fitted().fluxError()
                        * Math.sqrt(loss));
    }

    /** How far from 0 a flux must be, in standard errors, for Hotelling's test of so many cycles over so many units. */
    static double errorsNeeded(int cycles, int units, double level) {
        double critical = new FDistribution(null, cycles, units - cycles).inverseCumulativeProbability(1 - level)
                * cycles
                * (units - 1)
                / (units - cycles);
        return Math.sqrt(Math.pow(Math.sqrt(critical) + POWER_QUANTILE, 2) - (cycles - 1));
    }

    /** Fisher's information on a weak flux for each unit of time, if the states are seen at this interval. */
    static double information(DrivenCycle cycle, double interval) {
        double flux = 1e-3 * cycle.edgeFlows().min().orElseThrow();
        double[][] rates = cycle.ratesAtFlux(flux);
        double lag = Math.max(interval, 1e-6 * Generators.meanDwell(rates));
        double[] occupancy = Generators.stationary(rates);
        double[][] step = Generators.propagator(rates, lag);
        double sum = 0;
        for (int from = 0; from < rates.length; from++) {
            for (int to = 0; to < from; to++) {
                double forward = occupancy[from] * step[from][to];
                double backward = occupancy[to] * step[to][from];
                sum += forward > 0 ? Math.pow((forward - backward) / flux, 2) / (forward + backward) : 0;
            }
        }
        return sum / lag;
    }

    private static DetectableAffinity worded(Result fit, DrivenCycle cycle, double affinity) {
        String route = cycle.fitted().route(">");
        return new DetectableAffinity(
                affinity,
                " Model-dependent: if the " + (fit.estimate().status() == Status.OK ? "" : "unreliable ")
                        + "network of " + fit.label() + " is right, "
                        + (Double.isFinite(affinity)
                                ? "about " + Rounding.number(affinity, 2) + " kBT for each turn of its cycle " + route
                                        + " would have been found four times in five"
                                : "these data are too few or too fast to be sure of showing any driving of its cycle "
                                        + route)
                        + "; 'timearrow plan' shows what other data would find.");
    }
}
