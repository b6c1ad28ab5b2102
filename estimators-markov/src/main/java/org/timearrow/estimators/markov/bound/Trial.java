package org.timearrow.estimators.markov.bound;

import java.util.Comparator;

/**
 * How a spelling and an order fared in cross-validation within the training folds.
 *
 * @param error a rough standard error of the value, which the critic's own odds imply
 * @param evidence Σf in units of its rough standard error
 */
record Trial(Spelling spelling, int order, double value, double error, double evidence) {
    /** The best bound wins. Where none is above zero, the one nearest to detecting anything does. */
    static final Comparator<Trial> BY_MERIT = Comparator.<Trial>comparingDouble(trial -> Math.max(0, trial.merit()))
            .thenComparingDouble(Trial::evidence);

    /** About the lower limit to expect, so that a critic with a heavy tail cannot win by luck. */
    double merit() {
        return value - 2 * error;
    }

    /** A milder measure, for deciding what deserves a closer look. */
    double promise() {
        return value - error;
    }
}
