package org.timearrow.correction.strategyone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.correction.strategyone.count.Lags;
import org.timearrow.correction.strategyone.fit.Diagnosis;
import org.timearrow.correction.strategyone.fit.Ensemble;
import org.timearrow.correction.strategyone.fit.Method;
import org.timearrow.correction.strategyone.model.Channel;
import org.timearrow.correction.strategyone.model.Deconvolution;
import org.timearrow.correction.strategyone.model.Discretisation;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.Network;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.correction.strategyone.model.Pairs;
import org.timearrow.correction.strategyone.model.Refusal;
import org.timearrow.correction.strategyone.model.SampleClock;
import org.timearrow.numerics.counting.ExposureBlur;

/**
 * The steps from pair counts to findings, with everything that the user has chosen.
 *
 * @param links the edges, unless they are to be inferred
 * @param lag the lag, unless it is to be chosen
 */
record Correction(
        Layout layout,
        Channel channel,
        Discretisation discretisation,
        Method method,
        Optional<List<Link>> links,
        Optional<Integer> lag) {
    /** The share by which the errors are made rarer and more frequent to see how much the result depends on them. */
    static final double ERROR_CHANGE = 0.1;

    private static final int FEWEST_CHANGES = 10;

    /** See {@link SampleClock.Photons} for the arguments, which frames do not need. */
    SampleClock clock(double[] waits, double[][] waitsByBlock) {
        return discretisation == Discretisation.PHOTONS
                ? new SampleClock.Photons(waits, waitsByBlock)
                : new SampleClock.Frames(layout.interval());
    }

    Estimate estimate(Recording recording, Lags lags, SampleClock clock) {
        Findings findings = findings(lags, clock);
        Estimate.Builder estimate = findings.estimate();
        if (discretisation == Discretisation.FRAMES) {
            ExposureBlur.doubt(recording, findings.network().rates()).ifPresent(estimate::unreliable);
        }
        return estimate.build();
    }

    /** @throws Refusal if no generator can be recovered */
    Findings findings(Lags lags, SampleClock clock) {
        Pairs pairs = (lag.isPresent() ? lags.at(lag.get()) : lags.best(channel))
                .orElseThrow(() -> new Refusal("No trace is longer than the lag, so there are no pairs to count."));
        requireSubstance(pairs, clock);
        PairModel model = new PairModel(channel, discretisation, pairs);
        Method.Recovery recovery = method.recover(model, links);
        Ensemble ensemble = Ensemble.of(recovery);
        List<String> doubts = new ArrayList<>(recovery.doubts());
        doubts.addAll(Diagnosis.of(model, lags.at(2 * pairs.lag()), ensemble));
        double[] sensitivity = channel.flicker() > 0
                ? DoubleStream.of(1 - ERROR_CHANGE, 1 + ERROR_CHANGE)
                        .map(factor -> entropyProduction(factor, pairs, recovery, clock))
                        .toArray()
                : new double[0];
        return new Findings(this, pairs, recovery, clock, ensemble.inTime(channel, clock), doubts, sensitivity);
    }

    private void requireSubstance(Pairs pairs, SampleClock clock) {
        double changes = pairs.total();
        for (int symbol = 0; symbol < channel.symbols(); symbol++) {
            changes -= pairs.counts()[symbol][symbol];
        }
        if (changes < FEWEST_CHANGES) {
            throw new Refusal("The symbol changes fewer than " + FEWEST_CHANGES + " times, too rarely to give rates.");
        }
        new Deconvolution(channel, pairs).unseenState().ifPresent(state -> {
            throw new Refusal("State " + state + " is not seen often enough to tell it from the errors of the others."
                    + " Record more, or leave it out of the error matrix.");
        });
        if (clock instanceof SampleClock.Photons photons && !Double.isFinite(photons.meanRate())) {
            throw new Refusal("No time passes between the photons.");
        }
    }

    /** The result if errors were more frequent by the factor than stated; NaN if there would be none. */
    private double entropyProduction(double factor, Pairs pairs, Method.Recovery first, SampleClock clock) {
        try {
            Channel other = channel.withErrorsTimes(factor);
            return method.repeat(new PairModel(other, discretisation, pairs), first)
                    .map(generator -> new Network(first.links(), clock.rates(other, generator)))
                    .filter(network -> network.oneWayEdges().isEmpty())
                    .map(Network::entropyProduction)
                    .orElse(Double.NaN);
        } catch (Refusal singular) {
            return Double.NaN;
        }
    }
}
