/** The estimator {@code held-out}: the search for a spelling, and the critics that count its words. Start with
 * HeldOutEstimator. */
package org.timearrow.estimators.markov.bound;
