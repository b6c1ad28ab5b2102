/**
 * The estimator {@code hmm-bound}, which scores windows of held-out data by a fitted model's likelihood ratio. Start
 * at {@link org.timearrow.estimators.hmm.bound.HiddenMarkovCritic}.
 */
package org.timearrow.estimators.hmm.bound;
