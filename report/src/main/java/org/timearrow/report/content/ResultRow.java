package org.timearrow.report.content;

import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.Matrix;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;

/**
 * One estimator's answer in one cell and replicate.
 *
 * @param cell the swept values, by their keys in the scenario
 * @param key the same for rows that show one and the same computation
 * @param truth the true entropy production rate, where a model states a finite one
 */
public record ResultRow(
        Value.Mapping cell,
        int replicate,
        String label,
        String key,
        Guarantee guarantee,
        Estimate estimate,
        String unit,
        OptionalDouble truth,
        Input input) {
    /** Whether it saw the recording as it is, and not at the scale of the verdict. */
    public boolean isAsRecorded() {
        return !(estimate.details().entries().containsKey("scale") && label.contains("@"));
    }

    /**
     * What the estimator was given.
     *
     * @param exact whether that was the law of unlimited data
     * @param errorMatrix the known errors between true and observed symbols
     */
    public record Input(boolean exact, Optional<Layout> layout, Optional<Matrix> errorMatrix) {}
}
