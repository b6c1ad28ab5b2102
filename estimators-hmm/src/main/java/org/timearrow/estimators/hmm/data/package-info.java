/**
 * Recordings as a fit holds them: cut into parts, sampled, binned and compressed. Start at {@link
 * org.timearrow.estimators.hmm.data.Tokens}.
 */
package org.timearrow.estimators.hmm.data;
