package org.timearrow.estimators.hmm.kernel;

/**
 * The forward and backward recursions for the likelihood start × M(token 1) × … × M(token T) × 1, the one inner loop
 * of every fit. The matrices lie flat in a table, padded to {@link #stride}, and their rows sum to at most 1.
 *
 * <p>The forward vector is rescaled only when it nears underflow, which keeps divisions and logarithms out of the
 * loop. The trail holds, for each token, the vector before it and then the factor applied after it.
 *
 * <p>These are the scaled recursions of Rabiner (Proc. IEEE 77, 257, 1989), with transition and emission joined in one
 * matrix for each token.
 */
public interface Pass {
    double TINY = 0x1p-256;
    double BOOST = 0x1p256;
    double LOG_BOOST = Math.log(BOOST);

    /** The fastest pass for this many states. */
    static Pass of(int states) {
        if (states <= 3) {
            return new ThreeStatePass();
        }
        if (states == 4) {
            return new FourStatePass();
        }
        return states <= 8 ? new EightStatePass(states) : new GeneralPass(states);
    }

    /** A trail for this many tokens. */
    default double[] trail(int tokens) {
        return new double[tokens * (stride() + 1)];
    }

    /** The length of a padded row or vector. */
    int stride();

    /** Carries the vector through the tokens in place, fills the trail, and returns how often it was boosted. */
    int forward(char[] tokens, double[] table, double[] vector, double[] trail);

    /** Carries the vector back in place, and adds the gradient of the log-likelihood with respect to the table. */
    void backward(char[] tokens, double[] table, double[] vector, double[] trail, double[] gradient);
}
