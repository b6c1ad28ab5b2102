/**
 * Maximum likelihood: the objective, its optimiser, the choice of the number of states, the reversible null model and
 * the errors. Start at {@link org.timearrow.estimators.hmm.fit.StateSearch}.
 */
package org.timearrow.estimators.hmm.fit;
