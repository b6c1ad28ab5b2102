package org.timearrow.runner.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.report.content.Standing;
import org.timearrow.runner.plan.Choice;
import org.timearrow.runner.plan.DataSource;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.plan.Slot;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.scenario.Node;

class LeaderboardTest {
    private static final Choice<Estimator> PROBE = new Choice<>(
            Catalog.load(List.of(), problem -> {}).find(Spi.ESTIMATOR, "probe"),
            Settings.of(List.of()),
            Node.Table.empty("test"));

    private static Row row(Estimate estimate, double truth) {
        DataSource source = new DataSource(
                "",
                new DataSource.Unavailable(estimate, Optional.empty()),
                EstimationContext.of(0),
                OptionalDouble.of(truth));
        return new Row(
                new Slot(Value.Mapping.EMPTY.with("case", "truth " + truth), 0, "a", new Job("", source, PROBE)),
                estimate,
                2);
    }

    private static Estimate around(double value) {
        return Estimate.of(value).interval(value - 0.2, value + 0.2).build();
    }

    @Test
    void aDrivenCaseWithoutAnAnswerRecoversNothing() {
        List<Row> rows = List.of(
                row(around(1), 4),
                row(around(2), 2),
                row(around(0), 0),
                row(around(1), 0),
                row(Estimate.notApplicable("Too short."), 1));
        assertEquals(
                List.of(new Standing(
                        "a",
                        Guarantee.MODEL_DEPENDENT,
                        0.8,
                        1.25 / 3,
                        0.5,
                        0.5,
                        2,
                        List.of(
                                new Standing.InCase("truth 4.0", 0.25),
                                new Standing.InCase("truth 2.0", 1),
                                new Standing.InCase("truth 1.0", Double.NaN)))),
                Leaderboard.of(rows, 0.01));
    }
}
