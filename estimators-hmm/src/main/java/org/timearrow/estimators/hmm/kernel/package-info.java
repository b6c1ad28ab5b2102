/**
 * The arithmetic of a hidden Markov model, which knows nothing of recordings: its parameters, the forward and backward
 * recursions, and their differentiation. Start at {@link org.timearrow.estimators.hmm.kernel.Pass}.
 */
package org.timearrow.estimators.hmm.kernel;
