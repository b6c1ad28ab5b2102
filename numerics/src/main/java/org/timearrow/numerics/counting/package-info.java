/**
 * Counts of pairs of symbols, unit by unit, which the estimators of one pass can share. Start at {@link
 * org.timearrow.numerics.counting.UnitPairs}.
 *
 * @since 0.2
 */
package org.timearrow.numerics.counting;
