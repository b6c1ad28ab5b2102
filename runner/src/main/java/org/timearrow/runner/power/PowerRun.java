package org.timearrow.runner.power;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.Report;
import org.timearrow.report.content.PlanContent;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.estimation.EstimateStage;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.folder.OwnFiles;
import org.timearrow.runner.output.PublishStage;
import org.timearrow.runner.output.ResultsCsv;
import org.timearrow.runner.output.ResultsJson;
import org.timearrow.runner.output.TextTable;
import org.timearrow.runner.result.Completed;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.text.Json;
import org.timearrow.runner.text.Wording;

/** Computes the simulated experiments of a plan, and writes its files. */
public final class PowerRun {
    private final EstimateStage estimates;
    private final PublishStage publisher;
    private final Path out;
    private final Progress progress;

    @Inject
    PowerRun(EstimateStage estimates, PublishStage publisher, Path out, Progress progress) {
        this.estimates = estimates;
        this.publisher = publisher;
        this.out = out;
        this.progress = progress;
    }

    public Completed run(PowerPlan plan) throws IOException {
        progress.notice("Planning " + plan.summary() + ". --traces, --dt and --replicates set the effort.");
        OwnFiles.requireApart(out, List.of(), false);
        try (OutputFolder folder = OutputFolder.open(out, progress::notice)) {
            List<Row> rows = estimates.estimate(plan.whole(), plan.whole().slots());
            PowerStudy study = PowerStudy.of(plan, rows);
            PlanContent content = study.content();
            Map<String, String> files = new LinkedHashMap<>();
            files.put(OutputFolder.REPORT, Report.of(content));
            files.put(
                    OutputFolder.CSV,
                    ResultsCsv.of(content.chances().stream()
                            .map(chance -> withNumbers(chance.cell(), chance))
                            .toList()));
            files.put(OutputFolder.JSON, Json.indented(json(plan, content)));
            publisher.publish(plan.whole().scenario(), Map.of(), files, folder);
            return new Completed(
                    study,
                    text(content),
                    rows.stream().anyMatch(row -> row.estimate().status() != Status.OK));
        }
    }

    private static Value json(PowerPlan plan, PlanContent content) {
        return ResultsJson.of(new Outcome(plan.whole(), List.of(), Optional.empty()))
                .with(
                        PlanKeys.KEY,
                        Value.of(content.chances().stream()
                                .map(chance ->
                                        withNumbers(Value.Mapping.EMPTY, chance).with("cell", chance.cell()))
                                .toList()))
                .with("advice", Json.texts(content.advice()))
                .with("warnings", Json.texts(content.warnings()))
                .with("assumptions", Json.texts(content.assumptions()));
    }

    private static Value.Mapping withNumbers(Value.Mapping fields, PlanContent.Chance chance) {
        return fields.with("traces", chance.traces())
                .with("dt", chance.interval())
                .with("detected", chance.detected())
                .with("ci_low", chance.low())
                .with("ci_high", chance.high())
                .with("inconclusive", chance.inconclusive() / (double) chance.replicates())
                .with("replicates", (double) chance.replicates());
    }

    private static String text(PlanContent content) {
        TextTable table =
                new TextTable(List.of("sweep", "dt (s)", "traces", "detected", "95 % interval", "inconclusive"));
        for (PlanContent.Chance chance : content.chances()) {
            table.add(List.of(
                    chance.cellName(),
                    Double.isNaN(chance.interval())
                            ? "-"
                            : Value.of(chance.interval()).toString(),
                    Integer.toString(chance.traces()),
                    Rounding.percent(chance.detected()),
                    Rounding.percent(chance.low()) + " to " + Rounding.percent(chance.high()),
                    Rounding.percent(chance.inconclusive() / (double) chance.replicates())));
        }
        return Wording.printable(
                content.whole().name() + "\n\n" + table + "\n" + String.join("\n", content.assumptions()) + "\n\n"
                        + Stream.concat(content.advice().stream(), content.warnings().stream())
                                .collect(Collectors.joining("\n"))
                        + "\n");
    }
}
