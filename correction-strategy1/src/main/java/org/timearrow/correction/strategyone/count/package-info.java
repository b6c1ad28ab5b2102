/**
 * Counting pairs of symbols at several lags in one pass, and choosing among the lags. Start at {@link
 * org.timearrow.correction.strategyone.count.LagCounts}.
 */
package org.timearrow.correction.strategyone.count;
