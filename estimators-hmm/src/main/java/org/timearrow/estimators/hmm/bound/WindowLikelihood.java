package org.timearrow.estimators.hmm.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.Pass;
import org.timearrow.estimators.hmm.kernel.ReverseModeTape;
import org.timearrow.numerics.heldout.Windows;
import org.timearrow.numerics.linear.Matrices;

/** The log-likelihood of windows under one model, each window starting in the steady state. */
final class WindowLikelihood {
    /** In shorter blocks the bookkeeping costs more than the sliding saves. */
    private static final int SHORTEST_BLOCK = 8;

    private final EmissionModel emissionModel;
    private final int states;
    private final Pass pass;
    private final double[] start;
    private final double[] table;
    private final double[] logScales;

    WindowLikelihood(EmissionModel emissionModel, HiddenModel model) {
        this.emissionModel = emissionModel;
        states = model.states();
        pass = Pass.of(states);
        ReverseModeTape tape = new ReverseModeTape(states);
        start = Arrays.copyOf(
                emissionModel.steps(model, tape, emissionModel.vocabulary()).start(), pass.stride());
        int first = tape.nodes() - emissionModel.vocabulary();
        table = tape.table(first, pass.stride());
        logScales =
                IntStream.range(first, tape.nodes()).mapToDouble(tape::logScale).toArray();
    }

    double[] of(char[] tokens, Windows windows) {
        boolean slide = windows.hop() >= SHORTEST_BLOCK && states < Math.min(blocks(windows), windows.count());
        return slide ? sliding(tokens, windows) : oneByOne(tokens, windows);
    }

    /** The hops that follow the opening sample of a window. */
    private static int blocks(Windows windows) {
        return (windows.length() - 1) / windows.hop();
    }

    /** One pass for each window. */
    double[] oneByOne(char[] tokens, Windows windows) {
        double[] result = new double[windows.count()];
        char[] window = new char[windows.length()];
        double[] trail = pass.trail(window.length);
        for (int w = 0; w < result.length; w++) {
            System.arraycopy(tokens, windows.start(w), window, 0, window.length);
            window[0] = (char) emissionModel.opening(window[0]);
            result[w] = logScale(window) + carry(window, table, start.clone(), trail);
        }
        return result;
    }

    /** Multiplies out each block once, at the cost of one pass for each state, however deep the windows overlap. */
    private double[] sliding(char[] tokens, Windows windows) {
        int blocks = blocks(windows);
        double[] ring = new double[blocks * pass.stride() * pass.stride()];
        double[] ringScales = new double[blocks];
        double[] trail = pass.trail(Math.max(windows.hop(), blocks));
        char[] block = new char[windows.hop()];
        char[] order = new char[blocks];
        double[] result = new double[windows.count()];
        for (int b = 0; b < result.length + blocks - 1; b++) {
            System.arraycopy(tokens, windows.start(b) + 1, block, 0, block.length);
            ringScales[b % blocks] = multiplyOut(block, ring, b % blocks, trail);
            int w = b - blocks + 1;
            if (w >= 0) {
                char[] opening = {(char) emissionModel.opening(tokens[windows.start(w)])};
                double[] vector = start.clone();
                result[w] = logScale(opening) + carry(opening, table, vector, trail);
                for (int k = 0; k < blocks; k++) {
                    order[k] = (char) ((w + k) % blocks);
                    result[w] += ringScales[k];
                }
                result[w] += carry(order, ring, vector, trail);
            }
        }
        return result;
    }

    /** Writes the product of a block's matrices to a slot of the ring, and returns its log scale. */
    private double multiplyOut(char[] block, double[] ring, int slot, double[] trail) {
        int stride = pass.stride();
        double[][] rows = new double[states][stride];
        double[] rowScales = new double[states];
        double largest = -Double.MAX_VALUE;
        for (int i = 0; i < states; i++) {
            rows[i][i] = 1;
            rowScales[i] = carry(block, table, rows[i], trail);
            largest = Math.max(largest, rowScales[i]);
        }
        for (int i = 0; i < states; i++) {
            double factor = Math.exp(rowScales[i] - largest);
            for (int j = 0; j < states; j++) {
                ring[(slot * stride + i) * stride + j] = rows[i][j] * factor;
            }
        }
        return largest + logScale(block);
    }

    /** Carries a vector through matrices, scales it to sum to 1 unless it is 0, and returns the log of the sum. */
    private double carry(char[] tokens, double[] matrices, double[] vector, double[] trail) {
        int boosts = pass.forward(tokens, matrices, vector, trail);
        double total = Matrices.sum(vector);
        for (int i = 0; total > 0 && i < states; i++) {
            vector[i] /= total;
        }
        return Math.log(total) - boosts * Pass.LOG_BOOST;
    }

    private double logScale(char[] tokens) {
        double sum = 0;
        for (char token : tokens) {
            sum += logScales[token];
        }
        return sum;
    }
}
