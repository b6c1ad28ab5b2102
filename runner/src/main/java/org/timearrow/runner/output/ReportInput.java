package org.timearrow.runner.output;

import org.timearrow.report.content.Conclusion;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.ReportContent;
import org.timearrow.report.content.ResultRow;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.plan.DataSource;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.scenario.Scenario;

/** Copies out of an outcome what the report may see. */
public final class ReportInput {
    private ReportInput() {}

    public static ReportContent of(Outcome outcome) {
        Plan plan = outcome.plan();
        return new ReportContent(
                plan.scenario().name(),
                plan.measurement()
                        .map(measurement -> measurement.data().summary())
                        .orElseGet(() -> "Simulation: " + plan.summary() + "."),
                plan.scenario().get(Scenario.ALPHA),
                outcome.rows().stream().map(ReportInput::row).toList(),
                outcome.leaderboard(),
                plan.measurement()
                        .map(measurement ->
                                measured(measurement, outcome.verdict().orElseThrow())),
                plan.scenario().toYaml(),
                outcome.provenance());
    }

    private static MeasuredData measured(Measurement measurement, Verdict verdict) {
        return new MeasuredData(
                measurement.recording(),
                measurement.data().assumptions(),
                measurement.cleaned().notes(),
                new Conclusion(verdict.finding().id(), verdict.sentence(), verdict.warnings()));
    }

    private static ResultRow row(Row row) {
        DataSource source = row.slot().job().source();
        return new ResultRow(
                row.cell(),
                row.replicate(),
                row.label(),
                row.slot().job().key(),
                row.guarantee(),
                row.estimate(),
                row.unit(),
                row.truth(),
                new ResultRow.Input(
                        source.subject() instanceof DataSource.Exact,
                        source.layout(),
                        source.context().errorMatrix()));
    }
}
