package org.timearrow.report.content;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.estimate.Estimate;

/**
 * Conditions side by side. A number that is missing is NaN.
 *
 * @param whole the results of all conditions, as if those were the cells of a sweep
 * @param variable what the conditions' values are; may be empty
 * @param falseAlarms sentences on how the number of conditions bears on them
 * @param remarks sentences on how the fitted states were matched
 */
public record ComparisonContent(
        ReportContent whole, String variable, List<Line> lines, String falseAlarms, List<String> remarks) {

    /**
     * One condition.
     *
     * @param finding as in results.json
     * @param pAdjusted the p-value after allowing for the other conditions
     * @param alone what its own report would show, unless it could not be judged
     */
    public record Line(
            String name,
            double value,
            String finding,
            String sentence,
            List<String> warnings,
            OptionalDouble pValue,
            OptionalDouble pAdjusted,
            double atLeast,
            double atLeastIdeal,
            Optional<MatchedFit> fit,
            Optional<ReportContent> alone) {

        /** The cycle of the table: the first of its fit. */
        public Optional<FittedCycle> cycle() {
            return fit.flatMap(own -> own.cycles().stream().findFirst());
        }
    }

    /**
     * A condition's fitted network.
     *
     * @param numbers the common number of each of its states
     * @param cycles in those numbers, and in the same direction in all conditions; the most widely shared first
     */
    public record MatchedFit(String label, Estimate estimate, List<Integer> numbers, List<FittedCycle> cycles) {}

    /** That of entropy production, such as "kB/s". */
    public String unit() {
        return whole.rows().get(0).unit();
    }
}
