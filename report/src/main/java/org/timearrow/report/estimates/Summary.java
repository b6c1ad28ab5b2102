package org.timearrow.report.estimates;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.chart.Dot;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.ReportContent;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.markup.Typography;

/**
 * The independent replicates of one estimator in one cell. Those of measured data share their samples, so their spread
 * is no error, and each has a summary of its own.
 *
 * @param cell the swept values that reach this estimator
 */
public record Summary(String label, Value.Mapping cell, List<ResultRow> rows) {
    private static final String OWN_KEY = "estimators.";
    private static final double NORMAL_975 = 1.959964;

    private record Place(String label, Value.Mapping cell, int replicate) {}

    /** In the order of the scenario, with each estimate once. */
    public static List<Summary> all(ReportContent run) {
        boolean measured = run.measured().isPresent();
        Map<Place, Map<String, ResultRow>> groups = new LinkedHashMap<>();
        for (ResultRow row : run.rows()) {
            groups.computeIfAbsent(
                            new Place(row.label(), reaching(row), measured ? row.replicate() : 0),
                            place -> new LinkedHashMap<>())
                    .putIfAbsent(row.key(), row);
        }
        return groups.entrySet().stream()
                .map(group -> new Summary(
                        group.getKey().label(),
                        group.getKey().cell(),
                        List.copyOf(group.getValue().values())))
                .toList();
    }

    /** The cell of a result without the settings of other estimators. */
    static Value.Mapping reaching(ResultRow row) {
        return only(row.cell(), key -> isShared(key) || isKeyOf(row.label(), key));
    }

    /** Whether a swept key concerns every estimator. */
    static boolean isShared(String key) {
        return !key.toLowerCase(Locale.ROOT).startsWith(OWN_KEY);
    }

    private static boolean isKeyOf(String label, String key) {
        return key.substring(0, key.lastIndexOf('.')).equalsIgnoreCase(OWN_KEY + label);
    }

    static Value.Mapping only(Value.Mapping cell, Predicate<String> keys) {
        Map<String, Value> entries = new LinkedHashMap<>(cell.entries());
        entries.keySet().removeIf(keys.negate());
        return new Value.Mapping(entries);
    }

    public ResultRow first() {
        return rows.get(0);
    }

    double truth() {
        return first().truth().orElse(Double.NaN);
    }

    /** What the uncertainty relation gives when every jump of the hidden process is seen, or NaN. */
    double hiddenBound() {
        return Details.of(first()).number("hidden_bound");
    }

    /** The mean of the replicates that have a value, or NaN. */
    double value() {
        List<Estimate> valued = valued();
        return valued.isEmpty()
                ? Double.NaN
                : valued.stream()
                        .mapToDouble(estimate -> estimate.value().orElseThrow() / valued.size())
                        .sum();
    }

    /** The standard error of that mean, or NaN. */
    double standardError() {
        List<Estimate> valued = valued();
        if (valued.size() < 2) {
            return valued.isEmpty() ? Double.NaN : valued.get(0).standardError().orElse(Double.NaN);
        }
        double mean = value();
        double squares = valued.stream()
                .mapToDouble(estimate -> estimate.value().orElseThrow() - mean)
                .map(deviation -> deviation * deviation)
                .sum();
        return Math.sqrt(squares / valued.size() / (valued.size() - 1));
    }

    /** The value with its 95 % interval: the estimator's own, or Student's for a mean. */
    Dot dot(double at, String name) {
        List<Estimate> valued = valued();
        double value = value();
        double half = standardError()
                * (valued.size() < 2
                        ? NORMAL_975
                        : new TDistribution(null, valued.size() - 1.0).inverseCumulativeProbability(0.975));
        double low = valued.size() == 1 ? valued.get(0).low().orElse(value - half) : value - half;
        double high = valued.size() == 1 ? valued.get(0).high().orElse(value + half) : value + half;
        // The mean of only those replicates that gave a value may be biased.
        boolean unreliable = !valued.isEmpty()
                && rows.stream().anyMatch(row -> row.estimate().status() != Status.OK);
        String hint = valued.isEmpty() ? status() : Typography.withError(value, standardError());
        return new Dot(at, value, low, high, unreliable, Typography.shortened(name, 100) + ": " + hint);
    }

    String status() {
        Map<Status, Long> counts = rows.stream()
                .collect(Collectors.groupingBy(row -> row.estimate().status(), TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(entry -> (rows.size() > 1 ? entry.getValue() + " " : "")
                        + entry.getKey().id())
                .collect(Collectors.joining(", "));
    }

    private List<Estimate> valued() {
        return rows.stream()
                .map(ResultRow::estimate)
                .filter(estimate -> estimate.value().isPresent())
                .toList();
    }
}
