package org.timearrow.estimators.hmm.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.estimators.hmm.data.Parts;
import org.timearrow.estimators.hmm.data.SampledParts;
import org.timearrow.estimators.hmm.data.Tokens;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.fit.DetailedBalance;
import org.timearrow.estimators.hmm.fit.HiddenMarkovFit;
import org.timearrow.estimators.hmm.fit.Likelihood;
import org.timearrow.estimators.hmm.fit.StateSearch;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.numerics.heldout.Critic;
import org.timearrow.numerics.heldout.Window;
import org.timearrow.numerics.heldout.Windows;

/** The critic of one fold. Everything in it, from the bins to the clipping, comes from the training data alone. */
public final class HiddenMarkovCritic implements Critic {
    /** The tokens of the last fit, and the samples for the tuning, times the square of the number of states. */
    private static final int WORK = 5_000_000;

    private static final int ITERATIONS = 40;

    /** A tenth of a nat is far less than the noise of any score. */
    private static final double TOLERANCE = 0.1;

    private record Driven(EmissionModel emissionModel, LogRatio ratio, Tuning tuning, double merit) {}

    private final int states;
    private final @Nullable Driven driven;

    private HiddenMarkovCritic(int states, @Nullable Driven driven) {
        this.states = states;
        this.driven = driven;
    }

    /**
     * Fits and tunes each model, and takes the most promising. If none shows an arrow of time, the critic is 0 on every
     * window.
     *
     * @param scored the number of samples that the bound will average over
     */
    public static HiddenMarkovCritic learn(Recording training, List<RoughModel> models, long scored) {
        return models.stream()
                .map(rough -> learn(training, rough, scored))
                .max(Comparator.comparingDouble(HiddenMarkovCritic::promise))
                .orElse(new HiddenMarkovCritic(1, null));
    }

    private static HiddenMarkovCritic learn(Recording training, RoughModel rough, long scored) {
        int states = rough.model().states();
        if (states < StateSearch.CYCLE) {
            return new HiddenMarkovCritic(states, null);
        }
        EmissionModel emissionModel = rough.emissionModel();
        List<char[]> pieces = SampledParts.of(training, Parts.LONGEST, training.samples(), emissionModel::encode);
        int limit = WORK / (states * states);
        HiddenModel model = HiddenMarkovFit.of(
                        Likelihood.of(emissionModel, pieces).thinned(limit), rough.model(), ITERATIONS, TOLERANCE)
                .model();
        LogRatio ratio = new LogRatio(emissionModel, model);
        Layout layout = training.layout();
        double ends = layout.kind().hasFrames()
                ? layout.timeCovered(1) / layout.interval()
                : layout.kind() == Kind.DWELLS ? 2 : 0;
        Optional<Tuning.Choice> tuning =
                Tuning.choose(ratio, Tokens.thinned(pieces, limit), DetailedBalance.cycles(states), ends, scored);
        return new HiddenMarkovCritic(
                states,
                tuning.map(chosen -> new Driven(emissionModel, ratio, chosen.tuning(), chosen.merit()))
                        .orElse(null));
    }

    private double promise() {
        return driven == null ? Double.NEGATIVE_INFINITY : driven.merit();
    }

    public int states() {
        return states;
    }

    /** The samples in a window, or 0 if the critic is 0 everywhere. */
    public int windowLength() {
        return driven == null ? 0 : driven.tuning().window();
    }

    @Override
    public Window window() {
        return driven == null
                ? new Window(Integer.MAX_VALUE, 1, true)
                : driven.ratio().window(windowLength());
    }

    @Override
    public double[] of(Chunk piece, Windows windows) {
        Driven model = driven;
        if (model == null) {
            return new double[windows.count()];
        }
        return Arrays.stream(model.ratio().of(model.emissionModel().encode(piece), windows))
                .map(model.tuning()::critic)
                .toArray();
    }
}
