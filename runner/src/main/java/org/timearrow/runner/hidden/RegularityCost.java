package org.timearrow.runner.hidden;

/**
 * The least entropy, in kB for each change of class, at which a Markov network gives dwells with θ = ⟨t²⟩ / ⟨t⟩². Skinner
 * and Dunkel found it numerically ("Estimating entropy production from waiting time distributions", 2021).
 */
final class RegularityCost {
    private static final double[] THETA = {1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2};
    private static final double[] GAMMA = {29.2, 15.7, 11.1, 8.70, 7.07, 5.91, 4.26, 3.10, 2.22, 1.52, 0.93, 0.43, 0};

    private RegularityCost() {}

    /** Γ is convex, so chords would overshoot it; (θ − 1) Γ is concave, so its chords stay below. */
    static double of(double theta) {
        if (theta <= THETA[0]) {
            return GAMMA[0];
        }
        for (int above = 1; above < THETA.length; above++) {
            if (theta <= THETA[above]) {
                double share = (theta - THETA[above - 1]) / (THETA[above] - THETA[above - 1]);
                return ((1 - share) * (THETA[above - 1] - 1) * GAMMA[above - 1]
                                + share * (THETA[above] - 1) * GAMMA[above])
                        / (theta - 1);
            }
        }
        return 0;
    }
}
