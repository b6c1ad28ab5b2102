package org.timearrow.api.process;

import org.timearrow.api.Matrix;

/**
 * The law of a Markov jump process.
 *
 * @param generator the rates, row = from, with rows that sum to 0; in discrete time, the transition matrix minus the
 *     identity
 * @param discreteTime whether it takes one step per unit of time
 */
public record MarkovChain(Matrix generator, boolean discreteTime) {
    /** The number of states. */
    public int states() {
        return generator.rows();
    }
}
