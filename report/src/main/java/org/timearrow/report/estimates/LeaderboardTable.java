package org.timearrow.report.estimates;

import java.util.List;
import org.timearrow.report.content.Standing;
import org.timearrow.report.markup.Table;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** How each estimator did over the cases of a scenario. Times are left out, since they differ from run to run. */
public final class LeaderboardTable {
    private LeaderboardTable() {}

    public static List<Tag> of(List<Standing> standings, double alpha) {
        if (standings.isEmpty()) {
            return List.of();
        }
        return List.of(
                new Table<>(standings)
                        .name("Estimator", standing -> Typography.shortened(standing.label(), 60))
                        .name("Guarantee", standing -> standing.guarantee().id())
                        .number("Answered", standing -> Typography.percent(standing.answered()))
                        .number("Recovered", standing -> Typography.percent(standing.recovered()))
                        .number("Coverage", standing -> Typography.percent(standing.coverage()))
                        .number("False alarms", standing -> Typography.percent(standing.falseAlarms()))
                        .toTag(),
                Html.note("Answered: the share of results that are ok; the other columns count only those."
                        + " Recovered: the mean share of the true value in driven cases."
                        + " Coverage: how often the interval holds the truth there or, for a bound, does not lie above it."
                        + " False alarms: how often a case at equilibrium has p below " + Typography.brief(alpha, 3)
                        + " or, lacking a p-value, an interval above 0."));
    }
}
