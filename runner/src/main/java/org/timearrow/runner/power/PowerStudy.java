package org.timearrow.runner.power;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.content.PlanContent;
import org.timearrow.report.content.ReportContent;
import org.timearrow.runner.Design;
import org.timearrow.runner.Result;
import org.timearrow.runner.Results;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.scenario.Scenario;

/** What a plan found. It has neither estimates nor a verdict of its own. */
public record PowerStudy(PlanContent content) implements Results {
    /** Counts the findings among the rows, which are in the order of the plan's slots. */
    static PowerStudy of(PowerPlan plan, List<Row> rows) {
        List<PlanContent.Chance> chances = new ArrayList<>();
        for (PowerPlan.GridPoint point : plan.points()) {
            int from = chances.size() * plan.replicates();
            List<Row> own = rows.subList(from, from + plan.replicates());
            chances.add(new PlanContent.Chance(
                    point.cell(),
                    point.traces(),
                    point.interval(),
                    own.stream()
                            .filter(row -> row.estimate().status() == Status.OK)
                            .count(),
                    count(own, Verdict.Finding.IRREVERSIBLE),
                    count(own, Verdict.Finding.INCONCLUSIVE)));
        }
        List<String> warnings = new ArrayList<>(plan.notes());
        List<Row> lost = rows.stream()
                .filter(row -> row.estimate().status() != Status.OK)
                .toList();
        if (!lost.isEmpty()) {
            warnings.add("Left out, as they failed: " + Figures.count(lost.size(), "experiment") + ". The first: "
                    + lost.get(0).estimate().warnings().get(0));
        }
        Scenario scenario = plan.whole().scenario();
        ReportContent whole = new ReportContent(
                scenario.name(),
                "Plan: " + plan.summary() + ".",
                scenario.get(Scenario.ALPHA),
                List.of(),
                List.of(),
                Optional.empty(),
                scenario.toYaml(),
                new Outcome(plan.whole(), rows, Optional.empty()).provenance());
        return new PowerStudy(new PlanContent(whole, chances, advice(chances), warnings, plan.assumptions()));
    }

    private static long count(List<Row> rows, Verdict.Finding finding) {
        return rows.stream().filter(row -> Detection.found(row, finding)).count();
    }

    /** A sentence for each cell and frame time. A lucky share counts only if more traces bear it out. */
    static List<String> advice(List<PlanContent.Chance> chances) {
        return chances.stream()
                .collect(Collectors.groupingBy(PowerStudy::circumstances, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(series -> {
                    List<PlanContent.Chance> rising = series.getValue();
                    int first = rising.size();
                    while (first > 0 && rising.get(first - 1).detected() >= PlanContent.WANTED) {
                        first--;
                    }
                    String traces = Figures.count(
                            rising.get(Math.min(first, rising.size() - 1)).traces(), "trace");
                    return "Detection four times in five" + series.getKey()
                            + (first == rising.size() ? " takes more than " : " is reached with ") + traces + ".";
                })
                .toList();
    }

    private static String circumstances(PlanContent.Chance chance) {
        return (chance.cellName().isEmpty() ? "" : " for " + chance.cellName())
                + (Double.isNaN(chance.interval()) ? "" : " at dt = " + Value.of(chance.interval()) + " s");
    }

    @Override
    public List<Result> results() {
        return List.of();
    }

    @Override
    public List<Design> designs() {
        return content.chances().stream()
                .<Design>map(chance -> new Tried(
                        chance.cell(),
                        chance.traces(),
                        Double.isNaN(chance.interval()) ? OptionalDouble.empty() : OptionalDouble.of(chance.interval()),
                        chance.detected(),
                        chance.low(),
                        chance.high()))
                .toList();
    }

    private record Tried(Value.Mapping cell, int traces, OptionalDouble dt, double detected, double low, double high)
            implements Design {}

    @Override
    public Optional<Verdict> verdict() {
        return Optional.empty();
    }
}
