package org.timearrow.runner.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        return new Standing(
                rows.get(0).label(),
                rows.get(0).guarantee(),
                (double) ok.size() / rows.size(),
                mean(
                        driven,
                        row -> row.estimate().value().orElseThrow()
                                / row.truth().orElseThrow()),
                mean(driven, Leaderboard::covers),
                mean(resting, row -> alarm(row.estimate(), alpha)),
                mean(rows, Row::seconds));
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
