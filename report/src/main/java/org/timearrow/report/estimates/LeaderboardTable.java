package org.timearrow.report.estimates;

import java.util.List;
import org.timearrow.report.content.Standing;
import org.timearrow.report.markup.Table;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** How each estimator did over the cases of a scenario. Times are left out, since they differ from run to run. */
public final class LeaderboardTable {
    private static final int MOST_CASES = 100;

    private LeaderboardTable() {}

    public static List<Tag> of(List<Standing> standings, double alpha) {
        if (standings.isEmpty()) {
            return List.of();
        }
        Table<Standing.InCase> cases = new Table<>(
                        standings.get(0).cases().stream().limit(MOST_CASES).toList())
                .name("Recovered in", each -> Typography.shortened(each.name(), 60));
        for (Standing standing : standings) {
            cases = cases.number(
                    Typography.shortened(standing.label(), 30),
                    each -> Typography.percent(standing.recoveredIn(each.name())));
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
                Html.note("Answered: the share of results that are ok."
                        + " Recovered: the mean share of the true value over all driven cases, with 0 for no answer."
                        + " Coverage: how often an answer's interval holds the truth there or, for a bound, does not lie above it."
                        + " False alarms: how often an answer at equilibrium has p below " + Typography.brief(alpha, 3)
                        + " or, lacking a p-value, an interval above 0."),
                standings.get(0).cases().isEmpty() ? Html.note("No case is driven.") : cases.toTag());
    }
}
