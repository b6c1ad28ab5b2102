package org.timearrow.estimators.hmm.emission;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.estimators.hmm.data.Bins;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.ReverseModeTape;
import org.timearrow.estimators.hmm.kernel.Score;

/**
 * A continuous signal in bins. A state has a level, a log noise width and a logit for its share of outliers, in units in
 * which most of the signal lies between 0 and 1. With an exposure, the signal depends on the states at both of its ends.
 */
public final class SignalEmission implements EmissionModel {
    /** The means and standard deviations of the weak normal prior on the parameters of a state. */
    private static final double[] PRIOR_MEAN = {0.5, -2.5, -5};

    private static final double[] PRIOR_WIDTH = {10, 3, 2};

    /** What counts as little between molecules: half a noise width in the level, and 30 % in the width. */
    private static final double LEVEL_VARIATION = 0.5;

    private static final double WIDTH_VARIATION = 0.3;

    private static final double NO_OUTLIERS = -40;

    private final Bins bins;
    private final FrameTransition clock;
    private final double origin;
    private final double span;
    private final double[] edges;

    /** Hundreds of molecules are scored in turn under one model, and its peaks cost more than a molecule's pass. */
    private volatile @Nullable FramePeaks latest;

    public SignalEmission(Bins bins, FrameTransition clock) {
        this.bins = bins;
        this.clock = clock;
        boolean spread = bins.quantile(0.98) > bins.quantile(0.02);
        origin = bins.quantile(spread ? 0.02 : 0);
        span = bins.quantile(spread ? 0.98 : 1) - origin;
        edges = Arrays.stream(bins.edges()).map(this::standard).toArray();
    }

    /** The emission parameters of a state with this level and noise, in the unit of the signal, and no outliers. */
    public double[] emission(double level, double width) {
        return new double[] {standard(level), Math.log(width / span), NO_OUTLIERS};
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
    public Steps steps(HiddenModel model, ReverseModeTape tape, int tokens) {
        FramePeaks known = latest;
        FramePeaks peaks =
                known != null && known.isOf(model, tokens) ? known : new FramePeaks(model, edges, clock, tokens);
        latest = peaks;
        int rates = tape.input(model.rates());
        FramePeaks.Tally tally = peaks.write(tape, clock.exposed(tape, rates));
        clock.addDeadTime(tape, rates, tokens);
        return new Steps(model.occupancy(), (startGradient, score) -> {
            double[][] rateGradient = tape.gradient(rates);
            addPrior(model, peaks.score(tally, score, rateGradient), score);
            return new Gradients(rateGradient, startGradient);
        });
    }

    private static void addPrior(HiddenModel model, double[] information, Score score) {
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
        // A level without noise may drift anywhere in an open outer bin.
        return Math.max(bins.means()[0], Math.min(bins.means()[bins.size() - 1], origin + span * emission[0]));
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
