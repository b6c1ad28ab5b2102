package org.timearrow.report.content;

import java.util.List;
import org.timearrow.api.estimate.Guarantee;

/**
 * How one estimator did over the cases of a scenario. A share is NaN if there is nothing to count.
 *
 * @param answered the share of all results that have status ok
 * @param recovered the mean of value / truth over all driven results, where one that is not ok counts as 0, so that every
 *     estimator is averaged over the same cases
 * @param coverage the share of ok driven results whose interval keeps the guarantee: it holds the truth or, for a bound,
 *     does not lie above it
 * @param falseAlarms the share of ok equilibrium results with p below alpha or, lacking a p-value, an interval above 0
 * @param seconds the mean time for one result
 * @param cases the driven cases, in their order
 */
public record Standing(
        String label,
        Guarantee guarantee,
        double answered,
        double recovered,
        double coverage,
        double falseAlarms,
        double seconds,
        List<InCase> cases) {
    /**
     * One driven case.
     *
     * @param recovered the mean of value / truth over its results that are ok
     */
    public record InCase(String name, double recovered) {}

    public Standing {
        cases = List.copyOf(cases);
    }

    /** The share of the truth in the case of this name; NaN without an answer. */
    public double recoveredIn(String name) {
        return cases.stream()
                .filter(each -> each.name().equals(name))
                .mapToDouble(InCase::recovered)
                .findFirst()
                .orElse(Double.NaN);
    }
}
