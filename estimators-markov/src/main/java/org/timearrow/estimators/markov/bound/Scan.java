package org.timearrow.estimators.markov.bound;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.timearrow.api.Value;

/** The value against the order for the best scheme at each stride, averaged over the searches of the folds. */
record Scan(List<Point> points) {
    record Point(int stride, int order, double value, double error) {}

    static Scan of(List<List<Trial>> folds) {
        Map<Scheme, List<Trial>> byScheme = folds.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        trial -> trial.spelling().scheme(), LinkedHashMap::new, Collectors.toList()));
        Map<Integer, List<Point>> byStride = new TreeMap<>();
        byScheme.forEach((scheme, trials) -> byStride.merge(
                scheme.stride(),
                curve(scheme, trials, folds.size()),
                (held, other) -> peak(other) > peak(held) ? other : held));
        return new Scan(byStride.values().stream().flatMap(List::stream).toList());
    }

    /** The orders that most folds tried. */
    private static List<Point> curve(Scheme scheme, List<Trial> trials, int folds) {
        return trials.stream()
                .collect(Collectors.groupingBy(Trial::order, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(same -> 2 * same.size() > folds)
                .map(same -> new Point(
                        scheme.stride(), same.get(0).order(), mean(same, Trial::value), mean(same, Trial::error)))
                .toList();
    }

    private static double peak(List<Point> curve) {
        return curve.stream()
                .mapToDouble(point -> point.value() - point.error())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> property) {
        return trials.stream().mapToDouble(property).average().orElseThrow();
    }

    Value toValue() {
        return Value.of(points.stream()
                .map(point -> Value.Mapping.EMPTY
                        .with("stride", point.stride())
                        .with("order", point.order())
                        .with("value", point.value()))
                .toList());
    }
}
