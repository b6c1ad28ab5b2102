package org.timearrow.runner.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.report.Report;
import org.timearrow.report.content.ComparisonContent;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.FittedCycle;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.output.ResultsCsv;
import org.timearrow.runner.output.ResultsJson;
import org.timearrow.runner.result.EstimateFields;
import org.timearrow.runner.text.Json;

/** The files of a comparison, but for its scenario. */
final class ComparisonFiles {
    /** The fields of one run's results.json that a comparison has once, and not for each condition. */
    private static final Set<String> SHARED = Set.of("format", "name", "provenance", "results");

    private ComparisonFiles() {}

    static Map<String, String> of(Comparison comparison, ComparisonContent table) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(OutputFolder.REPORT, Report.of(table));
        files.put(
                OutputFolder.COMPARISON,
                ResultsCsv.of(table.lines().stream()
                        .map(line -> columns(line, table.unit()))
                        .toList()));
        files.put(OutputFolder.CSV, ResultsCsv.of(comparison.together()));
        files.put(OutputFolder.JSON, Json.indented(json(comparison, table)));
        return files;
    }

    private static Value json(Comparison comparison, ComparisonContent table) {
        Map<String, Value> document =
                new LinkedHashMap<>(ResultsJson.of(comparison.together()).entries());
        List<Value.Mapping> results = new Details(Objects.requireNonNull(document.remove("results")))
                .items().stream()
                        .map(result -> ((Value.Mapping) result.value())
                                .with(
                                        JudgedCondition.KEY,
                                        result.get("cell")
                                                .get(JudgedCondition.KEY)
                                                .value()))
                        .toList();
        List<Value> conditions = IntStream.range(0, table.lines().size())
                .mapToObj(index ->
                        condition(comparison.judged().get(index), table.lines().get(index), table.unit()))
                .toList();
        return new Value.Mapping(document)
                .with("provenance", comparison.provenance())
                .with("variable", table.variable().isEmpty() ? Json.NULL : Value.of(table.variable()))
                .with("conditions", Value.of(conditions))
                .with("false_alarms", table.falseAlarms())
                .with("warnings", Json.texts(table.remarks()))
                .with("results", Value.of(results));
    }

    private static Value condition(JudgedCondition condition, ComparisonContent.Line line, String unit) {
        Map<String, Value> fields = new LinkedHashMap<>(Value.Mapping.EMPTY
                .with("name", line.name())
                .with("value", line.value())
                .with("verdict", unjudged(line, unit))
                .with("data", Json.NULL)
                .entries());
        condition
                .outcome()
                .ifPresent(outcome -> ResultsJson.of(outcome).entries().entrySet().stream()
                        .filter(field -> !SHARED.contains(field.getKey()))
                        .forEach(field -> fields.put(field.getKey(), field.getValue())));
        return new Value.Mapping(fields)
                .with("p_adjusted", Json.of(line.pAdjusted()))
                .with("fit", line.fit().map(ComparisonFiles::fit).orElse(Json.NULL));
    }

    private static Value unjudged(ComparisonContent.Line line, String unit) {
        return Value.Mapping.EMPTY
                .with("finding", line.finding())
                .with("p_value", Json.NULL)
                .with("at_least", 0)
                .with("at_least_ideal", 0)
                .with("unit", unit)
                .with("response", Json.NULL)
                .with("scale", Json.NULL)
                .with("scales", Value.of(List.of()))
                .with("sentence", line.sentence())
                .with("warnings", Json.texts(line.warnings()));
    }

    private static Value fit(ComparisonContent.MatchedFit fit) {
        return EstimateFields.addNumbers(Value.Mapping.EMPTY.with("label", fit.label()), fit.estimate())
                .with("states", numbers(fit.numbers()))
                .with(
                        "cycles",
                        Value.of(fit.cycles().stream()
                                .map(cycle -> withTurns(
                                        Value.Mapping.EMPTY.with("states", numbers(cycle.states())),
                                        Optional.of(cycle)))
                                .toList()));
    }

    private static Value numbers(List<Integer> numbers) {
        return Value.of(numbers.stream().mapToDouble(Integer::doubleValue).toArray());
    }

    private static Value.Mapping withTurns(Value.Mapping fields, Optional<FittedCycle> cycle) {
        return fields.with("flux", cycle.map(FittedCycle::flux).orElse(Double.NaN))
                .with("flux_stderr", cycle.map(FittedCycle::fluxError).orElse(Double.NaN))
                .with("affinity", cycle.map(FittedCycle::affinity).orElse(Double.NaN))
                .with("affinity_stderr", cycle.map(FittedCycle::affinityError).orElse(Double.NaN));
    }

    private static Value.Mapping columns(ComparisonContent.Line line, String unit) {
        Optional<Estimate> fit = line.fit().map(ComparisonContent.MatchedFit::estimate);
        Value.Mapping fields = Value.Mapping.EMPTY
                .with(JudgedCondition.KEY, line.name())
                .with("value", line.value())
                .with("finding", line.finding())
                .with("p_value", Json.of(line.pValue()))
                .with("p_adjusted", Json.of(line.pAdjusted()))
                .with("at_least", line.atLeast())
                .with("at_least_ideal", line.atLeastIdeal())
                .with("fitted", fit.map(own -> Json.of(own.value())).orElse(Json.NULL))
                .with("fitted_ci_low", fit.map(own -> Json.of(own.low())).orElse(Json.NULL))
                .with("fitted_ci_high", fit.map(own -> Json.of(own.high())).orElse(Json.NULL))
                .with("fitted_status", fit.map(own -> own.status().id()).orElse(""))
                .with("unit", unit)
                .with("cycle", line.cycle().map(cycle -> cycle.route(">")).orElse(""));
        return withTurns(fields, line.cycle()).with("sentence", line.sentence());
    }
}
