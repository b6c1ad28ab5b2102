package org.timearrow.estimators.hmm;

/** The log-likelihood of a window minus that of its reverse. It changes sign with the window, whatever the model. */
final class LogRatio {
    private final WindowLikelihood forward;
    private final WindowLikelihood backward;
    private final int overlap;

    LogRatio(Readout readout, HiddenModel model) {
        forward = new WindowLikelihood(readout, model);
        backward = new WindowLikelihood(readout, model.reversed());
        // Deep overlap averages the tail of exp(−f), but only few states get it cheaply from sliding products.
        overlap = model.states() <= 4 ? 8 : model.states() <= 8 ? 4 : 2;
    }

    Windows windows(int samples, int length, boolean late) {
        return Windows.in(samples, length, overlap, late);
    }

    double[] of(char[] tokens, Windows windows) {
        double[] ratios = forward.of(tokens, windows);
        double[] reversed = backward.of(tokens, windows);
        for (int w = 0; w < ratios.length; w++) {
            double ratio = ratios[w] - reversed[w];
            // A window that is impossible both ways says nothing.
            ratios[w] = Double.isNaN(ratio) ? 0 : ratio;
        }
        return ratios;
    }
}
