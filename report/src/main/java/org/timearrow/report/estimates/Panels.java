package org.timearrow.report.estimates;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.timearrow.api.Value;
import org.timearrow.report.chart.Pen;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.markup.Typography;

/** Deals the results of a sweep out to panels and series, along the key that suits the horizontal axis best. */
public final class Panels {
    private static final String CASE = "case";

    /** Results along the axis; a single one, if the axis is a setting of another estimator. */
    record Series(String name, Pen pen, List<Summary> points) {
        static Stream<Summary> points(Stream<Series> series) {
            return series.flatMap(each -> each.points().stream());
        }
    }

    record Panel(String title, List<Series> series) {}

    /** One way to look at the whole sweep. */
    record View(String heading, List<Panel> panels) {}

    /** An estimator with a value for each varying key other than the axis. */
    private record Curve(String label, Value.Mapping cell) {}

    private final Map<String, Set<Value>> varying = new LinkedHashMap<>();
    private final Optional<String> axis;
    private final Map<Curve, List<Summary>> curves;

    Panels(List<Summary> summaries) {
        for (Summary summary : summaries) {
            summary.cell()
                    .entries()
                    .forEach((key, value) -> varying.computeIfAbsent(key, unused -> new LinkedHashSet<>())
                            .add(value));
        }
        varying.values().removeIf(values -> values.size() < 2);
        axis = varying.keySet().stream()
                .filter(key -> !key.equals(CASE))
                .max(Comparator.comparing(this::isNumeric)
                        .thenComparing(key -> values(key).size()));
        curves = grouped(
                summaries,
                summary -> new Curve(
                        summary.label(),
                        Summary.only(
                                summary.cell(), key -> varying.containsKey(key) && !axis.equals(Optional.of(key)))));
    }

    /** Of the numeric keys, or failing those of all but the case, the first with the most values. */
    Optional<String> axis() {
        return axis;
    }

    /** The values of a key, in the order of the scenario. */
    List<Value> values(String key) {
        return List.copyOf(varying.getOrDefault(key, Set.of()));
    }

    boolean isNumeric(String key) {
        return values(key).stream().allMatch(value -> Double.isFinite(new Details(value).number()));
    }

    /** The view with the fewest panels comes first. */
    List<View> views() {
        boolean shared = varying.keySet().stream()
                .anyMatch(key -> Summary.isShared(key) && !key.equals(CASE) && !axis.equals(Optional.of(key)));
        List<String> names = curves.keySet().stream().map(this::name).distinct().toList();
        if (!shared) {
            return List.of(new View("", compared(names)));
        }
        return names.size() == 1
                ? List.of(new View("", separate()))
                : Stream.of(new View("Each estimator", separate()), new View("Estimators compared", compared(names)))
                        .sorted(Comparator.comparingInt(view -> view.panels().size()))
                        .toList();
    }

    /** A panel for each experiment, with a series for each estimator. */
    private List<Panel> compared(List<String> names) {
        List<Panel> panels = new ArrayList<>();
        grouped(curves.keySet(), curve -> Summary.only(curve.cell(), Summary::isShared))
                .forEach((cell, members) -> {
                    for (List<Curve> part : parts(members)) {
                        List<Series> series = part.stream()
                                .map(curve -> series(
                                        curve,
                                        name(curve),
                                        Pen.distinct(
                                                names.size() <= Pen.COUNT
                                                        ? names.indexOf(name(curve))
                                                        : part.indexOf(curve))))
                                .toList();
                        panels.add(new Panel(cell.entries().isEmpty() ? "Entropy production" : text(cell), series));
                    }
                });
        return panels;
    }

    /** A panel for each estimator, with a series for each value of its last key. */
    private List<Panel> separate() {
        List<Panel> panels = new ArrayList<>();
        List<Curve> along = curves.entrySet().stream()
                .filter(curve -> curve.getValue().get(0).cell().entries().containsKey(axis.orElseThrow()))
                .map(Map.Entry::getKey)
                .toList();
        grouped(along, curve -> new Curve(curve.label(), Summary.only(curve.cell(), key -> !key.equals(last(curve)))))
                .forEach((panel, members) -> {
                    String key = last(members.get(0));
                    List<Curve> ordered = members.stream()
                            .sorted(Comparator.comparingDouble(curve -> new Details(curve.cell()).number(key)))
                            .toList();
                    boolean numeric = isNumeric(key);
                    for (List<Curve> part : parts(ordered)) {
                        List<Series> series = IntStream.range(0, part.size())
                                .mapToObj(i -> series(
                                        part.get(i),
                                        text(Summary.only(part.get(i).cell(), key::equals)),
                                        numeric ? Pen.ordered(i, part.size()) : Pen.distinct(i)))
                                .toList();
                        panels.add(new Panel(titled(panel.label(), panel.cell()), series));
                    }
                });
        return panels;
    }

    private static String last(Curve curve) {
        return curve.cell().entries().keySet().stream()
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private Series series(Curve curve, String name, Pen pen) {
        return new Series(name, pen, curves.getOrDefault(curve, List.of()));
    }

    /** Without an axis the series are named rows, of which more fit. */
    private List<List<Curve>> parts(List<Curve> members) {
        return parts(members, axis.isPresent() ? Pen.COUNT : 3 * Pen.COUNT);
    }

    /** Splits a list evenly into as few parts of at most this size as possible. */
    static <T> List<List<T>> parts(List<T> items, int most) {
        long count = (items.size() + most - 1L) / most;
        return LongStream.range(0, count)
                .mapToObj(part ->
                        items.subList((int) (part * items.size() / count), (int) ((part + 1) * items.size() / count)))
                .toList();
    }

    /** The label of a result, with its cell if there are several. */
    public static String name(ResultRow row) {
        Value.Mapping cell = Summary.reaching(row);
        return Typography.shortened(
                row.label() + (cell.entries().isEmpty() ? "" : " " + new Details(cell).text(12)), 100);
    }

    private String name(Curve curve) {
        return titled(curve.label(), Summary.only(curve.cell(), key -> !Summary.isShared(key)));
    }

    private String titled(String label, Value.Mapping cell) {
        return cell.entries().isEmpty() ? label : label + ", " + text(cell);
    }

    private String text(Value.Mapping cell) {
        return cell.entries().entrySet().stream()
                .map(entry -> (entry.getKey().equals(CASE) ? "" : shortName(entry.getKey()) + " = ")
                        + new Details(entry.getValue()).text(12))
                .collect(Collectors.joining(", "));
    }

    /** The last word of a key, where that is clear. */
    private String shortName(String key) {
        String word = key.substring(key.lastIndexOf('.') + 1);
        boolean ambiguous = word.equals("type")
                || varying.keySet().stream().anyMatch(other -> !other.equals(key) && other.endsWith("." + word));
        return ambiguous && Summary.isShared(key) ? key : word;
    }

    public static <T, K> Map<K, List<T>> grouped(Collection<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
