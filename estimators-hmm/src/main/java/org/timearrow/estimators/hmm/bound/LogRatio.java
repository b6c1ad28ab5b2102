package org.timearrow.estimators.hmm.bound;

import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.numerics.heldout.Window;
import org.timearrow.numerics.heldout.Windows;

/**
 * The log-likelihood of a window minus that of its reverse. The data are reversed rather than the model, so the ratio
 * changes sign with the window even if the model is so extreme that its matrices are inaccurate.
 */
final class LogRatio {
    private final EmissionModel emissionModel;
    private final WindowLikelihood likelihood;
    private final int overlap;

    LogRatio(EmissionModel emissionModel, HiddenModel model) {
        this.emissionModel = emissionModel;
        likelihood = new WindowLikelihood(emissionModel, model);
        // Deep overlap averages the tail of exp(−f), but only few states get it cheaply from sliding products.
        overlap = model.states() <= 4 ? 8 : model.states() <= 8 ? 4 : 2;
    }

    /** About the wanted length: an opening sample and then a whole number of hops. */
    Window window(int wanted) {
        int hop = Math.max(1, (int) Math.round((wanted - 1.0) / overlap));
        return new Window(1 + hop * (int) Math.round((wanted - 1.0) / hop), hop, true);
    }

    double[] of(char[] tokens, Windows windows) {
        double[] ratios = likelihood.of(tokens, windows);
        int last = tokens.length - windows.start(windows.count() - 1) - windows.length();
        double[] reversed = likelihood.of(
                emissionModel.reversed(tokens), new Windows(last, windows.count(), windows.hop(), windows.length()));
        for (int w = 0; w < ratios.length; w++) {
            double ratio = ratios[w] - reversed[ratios.length - 1 - w];
            // A window that is impossible both ways says nothing.
            ratios[w] = Double.isNaN(ratio) ? 0 : ratio;
        }
        return ratios;
    }
}
