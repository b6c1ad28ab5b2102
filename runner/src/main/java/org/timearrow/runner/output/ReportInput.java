package org.timearrow.runner.output;

import org.timearrow.api.data.Recording;
import org.timearrow.report.content.Conclusion;
import org.timearrow.report.content.Grounds;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.ReportContent;
import org.timearrow.report.content.ResultRow;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.molecules.ChannelNames;
import org.timearrow.runner.molecules.CriticShares;
import org.timearrow.runner.molecules.MoleculeList;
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
                                measured(measurement, outcome.verdict().orElseThrow(), MoleculeList.of(outcome))),
                plan.scenario().toYaml(),
                outcome.provenance());
    }

    private static MeasuredData measured(Measurement measurement, Verdict verdict, MoleculeList molecules) {
        return new MeasuredData(
                Recording.of(
                        ChannelNames.withUnits(measurement),
                        measurement.recording().traces()),
                measurement.data().assumptions(),
                measurement.cleaned().notes(),
                new Conclusion(
                        verdict.finding().id(),
                        verdict.sentence(),
                        verdict.warnings(),
                        verdict.hiddenDriving()
                                .filter(Verdict.HiddenDriving::found)
                                .map(Verdict.HiddenDriving::evidence)),
                new Grounds(
                        verdict.pValue(),
                        verdict.atLeast(),
                        verdict.atLeastIdeal(),
                        verdict.response().seconds(),
                        verdict.response().source(),
                        verdict.scale(),
                        verdict.scales().stream()
                                .map(each -> new Grounds.AtScale(each.scale(), each.pValue()))
                                .toList(),
                        verdict.control()
                                .map(control ->
                                        new Grounds.OfControl(control.finding().id(), control.pExcess()))),
                molecules.rows(),
                molecules.spread(),
                measurement.data().temperature());
    }

    private static ResultRow row(Row row) {
        DataSource source = row.slot().job().source();
        return new ResultRow(
                row.cell(),
                row.replicate(),
                row.label(),
                row.slot().job().key(),
                row.guarantee(),
                CriticShares.without(row.estimate()),
                row.unit(),
                row.truth(),
                new ResultRow.Input(
                        source.subject() instanceof DataSource.Exact,
                        source.layout(),
                        source.context().errorMatrix()));
    }
}
