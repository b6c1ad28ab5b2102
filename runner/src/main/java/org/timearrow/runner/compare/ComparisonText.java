package org.timearrow.runner.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.content.ComparisonContent;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.output.TerminalSummary;
import org.timearrow.runner.output.TextTable;
import org.timearrow.runner.text.Wording;

/** What a comparison prints: its table, the verdicts and the word on false alarms. */
final class ComparisonText {
    private ComparisonText() {}

    static String of(ComparisonContent content) {
        TextTable table = new TextTable(List.of(
                "condition",
                content.variable().isEmpty() ? "value" : content.variable(),
                "finding",
                "p",
                "adjusted p",
                "at least (" + content.unit() + ")",
                "if ideal",
                "fitted",
                "95 % interval",
                "cycle",
                "kBT per cycle",
                "fit"));
        content.lines().forEach(line -> table.add(cells(line)));
        StringBuilder text = new StringBuilder(content.whole().name() + "\n\n" + table + "\n");
        Map<String, List<String>> warned = new LinkedHashMap<>();
        for (ComparisonContent.Line line : content.lines()) {
            text.append(line.name()).append(": ").append(line.sentence()).append('\n');
            Stream.concat(
                            line.warnings().stream(),
                            line.fit().stream()
                                    .flatMap(fit -> fit.estimate().warnings().stream()
                                            .map(warning -> fit.label() + ": " + warning)))
                    .filter(warning -> !line.sentence().contains(warning))
                    .forEach(warning -> warned.computeIfAbsent(warning, unused -> new ArrayList<>())
                            .add(line.name()));
        }
        text.append('\n');
        warned.forEach(
                (warning, names) -> text.append("Warning (" + String.join(", ", names) + "): " + warning + "\n"));
        content.remarks().forEach(remark -> text.append("Warning: " + remark + "\n"));
        content.whole().rows().stream()
                .filter(row -> row.estimate().status() == Status.FAILED)
                .findFirst()
                .ifPresent(row -> text.append("Some results failed; the first is " + row.label() + " of "
                        + row.cell().entries().get(JudgedCondition.KEY) + ": "
                        + row.estimate().warnings().get(0) + "\n"));
        return Wording.printable(text + content.falseAlarms() + "\n");
    }

    private static List<String> cells(ComparisonContent.Line line) {
        Optional<Estimate> fit = line.fit().map(ComparisonContent.MatchedFit::estimate);
        return List.of(
                line.name(),
                Double.isNaN(line.value()) ? "-" : Value.of(line.value()).toString(),
                line.finding(),
                TerminalSummary.pValue(line.pValue()),
                TerminalSummary.pValue(line.pAdjusted()),
                limit(line.atLeast()),
                limit(line.atLeastIdeal()),
                fit.map(own -> Rounding.number(own.value(), 3)).orElse("-"),
                fit.filter(own -> own.low().isPresent())
                        .map(own -> Rounding.number(own.low(), 3) + " to " + Rounding.number(own.high(), 3))
                        .orElse("-"),
                line.cycle().map(cycle -> cycle.route(">")).orElse("-"),
                line.cycle()
                        .filter(cycle -> Double.isFinite(cycle.affinity()))
                        .map(cycle -> Rounding.number(cycle.affinity(), 3) + " +- "
                                + Rounding.number(cycle.affinityError(), 2))
                        .orElse("-"),
                fit.map(own -> own.status().id()).orElse("-"));
    }

    private static String limit(double limit) {
        return limit > 0 ? Rounding.number(Rounding.down(limit, 3), 3) : "-";
    }
}
