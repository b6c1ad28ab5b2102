package org.timearrow.api.process;

import java.util.List;
import org.timearrow.api.Matrix;
import org.timearrow.api.data.Layout;

/** A Markov chain seen at instants, in frames or at photon arrivals, through independent errors. Immutable. */
public final class HiddenMarkovLaw implements Law {
    private final Layout layout;
    private final MarkovChain chain;
    private final List<Double> photonRates;
    private final Matrix errorMatrix;

    private HiddenMarkovLaw(Layout layout, MarkovChain chain, List<Double> photonRates, Matrix errorMatrix) {
        this.layout = layout;
        this.chain = chain;
        this.photonRates = List.copyOf(photonRates);
        this.errorMatrix = errorMatrix;
    }

    /** The chain seen without error once in each interval of the layout. */
    public static HiddenMarkovLaw strobed(Layout layout, MarkovChain chain) {
        return new HiddenMarkovLaw(layout, chain, List.of(), Matrix.identity(chain.states()));
    }

    /** The chain seen without error at Poisson arrivals, with one rate for each state. */
    public static HiddenMarkovLaw photons(Layout layout, MarkovChain chain, List<Double> rates) {
        return new HiddenMarkovLaw(layout, chain, rates, Matrix.identity(chain.states()));
    }

    /** This law after further errors, which have a row for each present symbol. */
    public HiddenMarkovLaw through(Matrix errors, Layout observed) {
        double[][] product = new double[errorMatrix.rows()][errors.columns()];
        for (int state = 0; state < product.length; state++) {
            for (int seen = 0; seen < errorMatrix.columns(); seen++) {
                for (int symbol = 0; symbol < errors.columns(); symbol++) {
                    product[state][symbol] += errorMatrix.get(state, seen) * errors.get(seen, symbol);
                }
            }
        }
        return new HiddenMarkovLaw(observed, chain, photonRates, Matrix.of(product));
    }

    @Override
    public Layout layout() {
        return layout;
    }

    /** The hidden process. */
    public MarkovChain chain() {
        return chain;
    }

    /** The photon rate of each state; empty for frames. */
    public List<Double> photonRates() {
        return photonRates;
    }

    /** P(symbol | state), row = state. */
    public Matrix errorMatrix() {
        return errorMatrix;
    }
}
