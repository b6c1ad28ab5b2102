/**
 * Counts of pairs of symbols, unit by unit, which the estimators of one pass can share, and the check that an exposure has not blurred the symbols. Start at {@link
 * org.timearrow.numerics.counting.UnitPairs}.
 *
 * @since 0.2
 */
package org.timearrow.numerics.counting;
