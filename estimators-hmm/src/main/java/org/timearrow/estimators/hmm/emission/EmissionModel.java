package org.timearrow.estimators.hmm.emission;

import java.util.random.RandomGenerator;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.ReverseModeTape;
import org.timearrow.estimators.hmm.kernel.Score;

/**
 * How hidden states show in one kind of recording. It turns each sample into a token, and a model into one matrix for
 * each token: the probability of that token and of the state after it, given the state before it.
 */
public interface EmissionModel {
    /**
     * The start of the matrix product. The matrices themselves are the last nodes on the tape, in order.
     *
     * @param start the vector that the first matrix multiplies
     */
    record Steps(double[] start, Feedback feedback) {}

    /** The chain rule from the rewound tape to the model. */
    @FunctionalInterface
    interface Feedback {
        /** Scores the emission parameters, and returns what is left for the rates. */
        Gradients apply(double[] startGradient, Score score);
    }

    /** Gradients with respect to every entry of {@link HiddenModel#rates}, and to the steady state. */
    record Gradients(double[][] rates, double[] occupancy) {}

    /** The number of tokens that {@link #encode} can give. */
    int vocabulary();

    /** One token for each sample of a chunk that is full. */
    char[] encode(Chunk piece);

    /** The token as it would be at the start of a piece. */
    default int opening(int token) {
        return token;
    }

    /** The tokens of the same piece played backwards. */
    default char[] reversed(char[] tokens) {
        char[] result = new char[tokens.length];
        for (int t = 0; t < tokens.length; t++) {
            result[t] = tokens[tokens.length - 1 - t];
        }
        return result;
    }

    /** Writes the matrices of the first {@code tokens} tokens. */
    Steps steps(HiddenModel model, ReverseModeTape tape, int tokens);

    /** The unit of time of the model's rates, in the recording's unit. */
    double timeUnit();

    /** Whether the hidden chain takes one step in each unit of time. */
    default boolean discrete() {
        return false;
    }

    /** The number of free emission parameters of a state. */
    int freeParameters();

    /** The number of states if each symbol is one, or 0 if the data suggest none. */
    int naturalStates();

    /** The fewest states that can produce the data. */
    default int fewestStates() {
        return 1;
    }

    /** Emission parameters to start from: spread in order over the data, or else at random. */
    double[][] guess(int states, boolean ordered, RandomGenerator random);

    /** What to add to and take from the emission parameters of a state to split it in two. */
    double[] nudge(double[] emission, RandomGenerator random);

    /** The most by which each emission parameter may differ between molecules, as a standard deviation. */
    default double[] variation(double[] emission) {
        return new double[emission.length];
    }

    /** The mean signal of a state, by which states are ordered. */
    double level(double[] emission);

    /** Adds the emission parameters as details. */
    void describe(HiddenModel model, Estimate.Builder estimate);
}
