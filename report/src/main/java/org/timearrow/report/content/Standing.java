package org.timearrow.report.content;

import org.timearrow.api.estimate.Guarantee;

/**
 * How one estimator did over the cases of a scenario. Shares count results with status ok; they are NaN if there is none.
 *
 * @param answered the share of all results that have status ok
 * @param recovered the mean of value / truth in the driven cases
 * @param coverage the share of driven results whose interval keeps the guarantee: it holds the truth or, for a bound,
 *     does not lie above it
 * @param falseAlarms the share of equilibrium results with p below alpha or, lacking a p-value, an interval above 0
 * @param seconds the mean time for one result
 */
public record Standing(
        String label,
        Guarantee guarantee,
        double answered,
        double recovered,
        double coverage,
        double falseAlarms,
        double seconds) {}
