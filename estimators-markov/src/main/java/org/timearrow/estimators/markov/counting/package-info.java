/** The estimator {@code markov} of order k, on data and on exact laws. Start with MarkovEstimator. */
package org.timearrow.estimators.markov.counting;
