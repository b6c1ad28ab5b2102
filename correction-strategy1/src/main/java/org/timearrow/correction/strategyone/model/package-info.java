/**
 * What a generator and an error matrix predict for pairs of symbols, and the values in which that is stated. Start at
 * {@link org.timearrow.correction.strategyone.model.PairModel}.
 */
package org.timearrow.correction.strategyone.model;
