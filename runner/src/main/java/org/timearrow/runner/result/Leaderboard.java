package org.timearrow.runner.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.content.Standing;

/** Scores each estimator over the cases of a scenario. */
final class Leaderboard {
    private Leaderboard() {}

    static List<Standing> of(List<Row> rows, double alpha) {
        Map<String, List<Row>> byLabel =
                rows.stream().collect(Collectors.groupingBy(Row::label, LinkedHashMap::new, Collectors.toList()));
        return byLabel.values().stream().map(own -> ofOne(own, alpha)).toList();
    }

    private static Standing ofOne(List<Row> rows, double alpha) {
        List<Row> ok = rows.stream()
                .filter(row -> row.estimate().status() == Status.OK)
                .toList();
        List<Row> driven = ok.stream().filter(row -> row.truth().orElse(0) > 0).toList();
        List<Row> resting =
                ok.stream().filter(row -> row.truth().orElse(1) == 0).toList();
        Map<String, List<Row>> cases = rows.stream()
                .filter(row -> row.truth().orElse(0) > 0)
                .collect(Collectors.groupingBy(Leaderboard::caseOf, LinkedHashMap::new, Collectors.toList()));
        return new Standing(
                rows.get(0).label(),
                rows.get(0).guarantee(),
                (double) ok.size() / rows.size(),
                mean(
                        cases.values().stream().flatMap(List::stream).toList(),
                        row -> share(row).orElse(0)),
                mean(driven, Leaderboard::covers),
                mean(resting, row -> alarm(row.estimate(), alpha)),
                mean(rows, Row::seconds),
                cases.entrySet().stream()
                        .map(each -> new Standing.InCase(
                                each.getKey(),
                                mean(each.getValue(), row -> share(row).orElse(Double.NaN))))
                        .toList());
    }

    private static String caseOf(Row row) {
        return String.valueOf(row.cell().entries().get("case"));
    }

    private static OptionalDouble share(Row row) {
        return row.estimate().status() == Status.OK
                ? OptionalDouble.of(
                        row.estimate().value().orElseThrow() / row.truth().orElseThrow())
                : OptionalDouble.empty();
    }

    private static double covers(Row row) {
        if (row.estimate().low().isEmpty()) {
            return Double.NaN;
        }
        double truth = row.truth().orElseThrow();
        boolean highEnough = row.guarantee() != Guarantee.MODEL_DEPENDENT
                || row.estimate().high().orElseThrow() >= truth;
        return row.estimate().low().orElseThrow() <= truth && highEnough ? 1 : 0;
    }

    private static double alarm(Estimate estimate, double alpha) {
        if (estimate.pValue().isPresent()) {
            return estimate.pValue().orElseThrow() < alpha ? 1 : 0;
        }
        return estimate.low().stream().map(low -> low > 0 ? 1 : 0).findAny().orElse(Double.NaN);
    }

    private static double mean(List<Row> rows, ToDoubleFunction<Row> measure) {
        return rows.stream()
                .mapToDouble(measure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
