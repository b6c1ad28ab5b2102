package org.timearrow.report.content;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The figures behind a verdict, as in results.json.
 *
 * @param response in seconds, if the files state a time
 * @param responseSource "declared", "file", "estimated" or "control"
 * @param scale the one from which the limit comes
 */
public record Grounds(
        OptionalDouble pValue,
        double atLeast,
        double atLeastIdeal,
        OptionalDouble response,
        String responseSource,
        OptionalDouble scale,
        List<AtScale> scales,
        Optional<OfControl> control) {
    /** The sign test at one time scale alone. */
    public record AtScale(double scale, double pValue) {}

    /** The control's own finding, and the p-value for the sample having no more of the arrow. */
    public record OfControl(String finding, double pExcess) {}
}
