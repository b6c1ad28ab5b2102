package org.timearrow.correction.strategyone;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.correction.strategyone.fit.Ensemble;
import org.timearrow.correction.strategyone.fit.Method;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.Network;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.correction.strategyone.model.Pairs;
import org.timearrow.correction.strategyone.model.SampleClock;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.text.Figures;

/**
 * What a correction found, and its wording as an estimate.
 *
 * @param ensemble with rates per unit of time
 * @param sensitivity the results with rarer and with more frequent errors; none if there are no errors
 */
record Findings(
        Correction correction,
        Pairs pairs,
        Method.Recovery recovery,
        SampleClock clock,
        Ensemble ensemble,
        List<String> doubts,
        double[] sensitivity) {
    /** A result that moves by more than this share with the error matrix gets a warning. */
    private static final double SENSITIVE = 0.2;

    /** Beyond this condition, deconvolution amplifies the noise of a pair count more than a hundredfold. */
    private static final double ILL_CONDITIONED = 10;

    Network network() {
        return ensemble.whole();
    }

    Estimate.Builder estimate() {
        List<int[]> cycles = network().cycles();
        double value = cycles.isEmpty() ? 0 : network().entropyProduction();
        Estimate.Builder estimate = Estimate.of(value);
        doubts.forEach(estimate::unreliable);
        if (cycles.isEmpty()) {
            estimate.warning("The network has no cycle, so it produces no entropy by construction."
                    + " That is no evidence of equilibrium: a rare edge or a hidden state could close one.");
        } else if (network().oneWayEdges().isEmpty()) {
            addInterval(estimate, value, cycles.size());
        }
        if (correction.layout().exposure() > 0) {
            estimate.warning("Frames are taken for instants. A jump during the exposure can look like a visit to a"
                    + " third state, which an error matrix does not describe; hmm on the raw signal allows for it.");
        }
        NetworkDetails.add(estimate, ensemble);
        estimate.detail("lag", pairs.lag());
        addChannel(estimate, value);
        addBrightness(estimate);
        recovery.unrestricted().ifPresent(raw -> addUnrestricted(estimate, raw));
        return estimate;
    }

    /**
     * Near equilibrium σ is a sum of squares, so the interval is built on its square root, and the lower end allows
     * for what noise alone adds: ½ Σ traffic × Var(force).
     */
    private void addInterval(Estimate.Builder estimate, double value, int cycles) {
        Jackknife root = ensemble.spread(network -> Math.sqrt(network.entropyProduction()));
        if (!root.isKnown()) {
            return;
        }
        double bias = network().twoWayEdges().stream()
                        .mapToDouble(link ->
                                link.traffic(network().occupancy(), network().rates())
                                        * Math.pow(ensemble.error(network -> network.force(link)), 2))
                        .sum()
                / 2;
        // Close to 0 the square root folds back, which hides part of its spread.
        double spread = Math.max(root.standardError(), value < bias ? Math.sqrt(bias / cycles) : 0);
        double half = new Jackknife(spread, root.units()).halfWidth();
        // The spread is that of the root with the noise of all cycles in it, so the others' share comes off last.
        double low = Math.max(0, Math.sqrt(Math.max(0, value - bias / cycles)) - half);
        double ofOtherCycles = bias * (cycles - 1) / cycles;
        estimate.standardError(Math.hypot(2 * spread * Math.sqrt(value), bias))
                .interval(Math.max(0, low * low - ofOtherCycles), Math.pow(Math.sqrt(value) + half, 2))
                .detail("bias", bias);
    }

    private void addChannel(Estimate.Builder estimate, double value) {
        double condition = correction.channel().condition();
        estimate.detail("condition_number", condition);
        if (condition > ILL_CONDITIONED) {
            estimate.warning(String.format(
                    Locale.ROOT,
                    "The error matrix has the condition number %.0f, so small faults in it are strongly amplified.",
                    condition));
        }
        if (sensitivity.length == 0) {
            return;
        }
        estimate.detail(
                "sensitivity",
                Value.Mapping.EMPTY
                        .with("error_change", Correction.ERROR_CHANGE)
                        .with("fewer_errors", sensitivity[0])
                        .with("more_errors", sensitivity[1]));
        double traffic = 1 / Generators.meanDwell(network().rates());
        double tolerated = SENSITIVE * value + 1e-9 * traffic;
        if (doubts.isEmpty() && Arrays.stream(sensitivity).anyMatch(other -> !(Math.abs(other - value) <= tolerated))) {
            estimate.warning(String.format(
                    Locale.ROOT,
                    "The result depends strongly on the error matrix: it is %s if errors are %.0f %% rarer than stated,"
                            + " and %s if they are that much more frequent. The interval does not include this.",
                    Figures.number(sensitivity[0]),
                    100 * Correction.ERROR_CHANGE,
                    Figures.number(sensitivity[1])));
        }
    }

    private void addBrightness(Estimate.Builder estimate) {
        if (!(clock instanceof SampleClock.Photons photons)) {
            return;
        }
        estimate.detail("photon_rates", Value.of(photons.sampleRates(correction.channel(), recovery.generator())));
        if (photons.brightness(correction.channel(), recovery.generator()).isEmpty()) {
            estimate.warning("The brightness of each state cannot be determined, so the rates assume that all are"
                    + " equally bright. The entropy production does not depend on that.");
        }
    }

    private void addUnrestricted(Estimate.Builder estimate, double[][] raw) {
        double[][] rates = PairModel.weighted(clock.sampleRates(correction.channel(), recovery.generator()), raw);
        double[] negative = Link.all(rates.length).stream()
                .flatMapToDouble(
                        link -> DoubleStream.of(rates[link.low()][link.high()], rates[link.high()][link.low()]))
                .filter(rate -> rate < 0)
                .sorted()
                .toArray();
        estimate.detail("unrestricted_rates", Value.of(rates)).detail("negative_rates", negative.length);
        if (negative.length > 0) {
            estimate.warning("The inversion gave negative rates: " + negative.length + ", down to "
                    + Figures.number(negative[0]) + ". They, and all rates off the edges, count as 0;"
                    + " unrestricted_rates holds them as they came.");
        }
    }
}
