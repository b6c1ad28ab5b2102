/**
 * The estimator {@code smooth-bound}: a critic that is a weighted sum of currents. Start with {@link
 * org.timearrow.estimators.smooth.SmoothBoundEstimator}, then read CriticSearch.
 */
package org.timearrow.estimators.smooth;
