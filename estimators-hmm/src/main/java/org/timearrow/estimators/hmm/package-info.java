/**
 * The estimator {@code hmm} and what it reports of a fit. Start at {@link org.timearrow.estimators.hmm.HmmEstimator}.
 * The packages below build on each other in the order {@code kernel} and {@code data}, {@code emission}, {@code fit},
 * {@code bound}.
 */
package org.timearrow.estimators.hmm;
