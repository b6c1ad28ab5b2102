package org.timearrow.estimators.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.estimate.Estimate;

/**
 * A continuous signal in bins. A state has a level, a log noise width and a logit for its share of outliers, in units in
 * which most of the signal lies between 0 and 1. With an exposure, the signal depends on the states at both of its ends.
 */
final class SignalReadout implements Readout {
    /** The means and standard deviations of the weak normal prior on the parameters of a state. */
    private static final double[] PRIOR_MEAN = {0.5, -2.5, -5};

    private static final double[] PRIOR_WIDTH = {10, 3, 2};

    /** What counts as little between molecules: half a noise width in the level, and 30 % in the width. */
    private static final double LEVEL_VARIATION = 0.5;

    private static final double WIDTH_VARIATION = 0.3;

    private final Bins bins;
    private final FrameClock clock;
    private final double origin;
    private final double span;
    private final double[] edges;

    SignalReadout(Bins bins, FrameClock clock) {
        this.bins = bins;
        this.clock = clock;
        boolean spread = bins.quantile(0.98) > bins.quantile(0.02);
        origin = bins.quantile(spread ? 0.02 : 0);
        span = bins.quantile(spread ? 0.98 : 1) - origin;
        edges = Arrays.stream(bins.edges()).map(this::standard).toArray();
    }

    /** The emission parameters of a state with this level and noise, in the unit of the signal, and no outliers. */
    double[] emission(double level, double width) {
        return new double[] {standard(level), Math.log(width / span), PRIOR_MEAN[2] - 3 * PRIOR_WIDTH[2]};
    }

    private double standard(double value) {
        return (value - origin) / span;
    }

    @Override
    public int vocabulary() {
        return bins.size();
    }

    @Override
    public char[] encode(Chunk piece) {
        return bins.encode(piece);
    }

    @Override
    public Steps steps(HiddenModel model, Tape tape, int tokens) {
        int states = model.states();
        List<Peak> peaks = new ArrayList<>();
        int[] peakOf = new int[states * states];
        for (int j = 0; j < states; j++) {
            for (int i = 0; i < states; i++) {
                peakOf[i * states + j] = j;
            }
            peaks.add(Peak.ofState(edges, model.parameters(), model.emissionAt(j)));
        }
        for (int i = 0; clock.exposure() > 0 && i < states; i++) {
            for (int j = 0; j < i; j++) {
                peakOf[i * states + j] = peaks.size();
                peakOf[j * states + i] = peaks.size();
                peaks.add(Peak.ofJump(edges, model.parameters(), model.emissionAt(i), model.emissionAt(j)));
            }
        }
        double[][] weights = new double[tokens][peakOf.length];
        for (int k = 0; k < peakOf.length; k++) {
            double[] probabilities = peaks.get(peakOf[k]).probabilities();
            for (int bin = 0; bin < tokens; bin++) {
                weights[bin][k] = probabilities[bin];
            }
        }
        int rates = tape.input(model.rates());
        double[][] counts = new double[tokens][peakOf.length];
        clock.write(tape, rates, tokens, weights, counts);
        return new Steps(model.occupancy(), (startGradient, score) -> {
            double[][] histograms = new double[peaks.size()][bins.size()];
            for (int bin = 0; bin < tokens; bin++) {
                for (int k = 0; k < peakOf.length; k++) {
                    histograms[peakOf[k]][bin] += counts[bin][k];
                }
            }
            score(model, peaks, histograms, score);
            return new Gradients(tape.gradient(rates), startGradient);
        });
    }

    private static void score(HiddenModel model, List<Peak> peaks, double[][] histograms, Score score) {
        double[] information = new double[model.parameters().length];
        for (int peak = 0; peak < histograms.length; peak++) {
            peaks.get(peak).score(histograms[peak], score, information);
        }
        for (int index = model.emissionAt(0); index < information.length; index++) {
            int kind = (index - model.emissionAt(0)) % PRIOR_MEAN.length;
            double precision = 1 / (PRIOR_WIDTH[kind] * PRIOR_WIDTH[kind]);
            double offset = model.parameters()[index] - PRIOR_MEAN[kind];
            score.logPrior -= precision * offset * offset / 2;
            score.gradient[index] -= precision * offset;
            score.gain[index] = 1 / (information[index] + precision);
        }
    }

    @Override
    public double timeUnit() {
        return clock.timeUnit();
    }

    @Override
    public boolean discrete() {
        return clock.discrete();
    }

    @Override
    public int freeParameters() {
        return 2;
    }

    @Override
    public int naturalStates() {
        return 0;
    }

    @Override
    public double[][] guess(int states, boolean ordered, RandomGenerator random) {
        double[][] rows = new double[states][];
        for (int i = 0; i < states; i++) {
            double level = ordered ? (i + 0.5) / states : standard(bins.quantile((i + random.nextDouble()) / states));
            rows[i] = new double[] {level, Math.log(0.4 / states), PRIOR_MEAN[2]};
        }
        return rows;
    }

    @Override
    public double[] nudge(double[] emission, RandomGenerator random) {
        return new double[] {0.6 * Math.exp(emission[1]), 0, 0};
    }

    @Override
    public double[] variation(double[] emission) {
        return new double[] {LEVEL_VARIATION * Math.exp(emission[1]), WIDTH_VARIATION, 0};
    }

    @Override
    public double level(double[] emission) {
        return origin + span * emission[0];
    }

    @Override
    public void describe(HiddenModel model, Estimate.Builder estimate) {
        double[] widths = Arrays.stream(model.emissions())
                .mapToDouble(row -> span * Math.exp(row[1]))
                .toArray();
        estimate.detail(
                "levels",
                Value.of(Arrays.stream(model.emissions())
                        .mapToDouble(this::level)
                        .toArray()));
        estimate.detail("widths", Value.of(widths));
    }
}
