package org.timearrow.report.content;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.timearrow.api.Value;
import org.timearrow.report.markup.Typography;

/** Reads an estimator's details, which may have any shape: a number that is not there is NaN, a list empty. */
public record Details(Value value) {
    public static Details of(ResultRow row) {
        return new Details(row.estimate().details());
    }

    public Details get(String name) {
        return new Details(
                value instanceof Value.Mapping mapping
                        ? mapping.entries().getOrDefault(name, Value.of(Double.NaN))
                        : Value.of(Double.NaN));
    }

    public double number(String name) {
        return get(name).number();
    }

    public double number() {
        if (value instanceof Value.Whole whole) {
            return (double) whole.value();
        }
        return value instanceof Value.Numeric number && Double.isFinite(number.value()) ? number.value() : Double.NaN;
    }

    public List<Details> items() {
        return value instanceof Value.Sequence list
                ? list.items().stream().map(Details::new).toList()
                : List.of();
    }

    /** The items, if all are numbers. */
    public double[] numbers() {
        double[] numbers = items().stream().mapToDouble(Details::number).toArray();
        return Arrays.stream(numbers).allMatch(Double::isFinite) ? numbers : new double[0];
    }

    /** The rows, if all are numbers and equally long. */
    public double[][] matrix() {
        double[][] rows = items().stream().map(Details::numbers).toArray(double[][]::new);
        return Arrays.stream(rows).allMatch(row -> row.length > 0 && row.length == rows[0].length)
                ? rows
                : new double[0][];
    }

    /** The value as text, with numbers cut to the given digits. */
    public String text(int digits) {
        if (value instanceof Value.Mapping mapping) {
            return mapping.entries().keySet().stream()
                    .map(name -> name + ": " + get(name).text(digits))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Value.Sequence) {
            return items().stream().map(item -> item.text(digits)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Value.Numeric number) {
            return Double.isFinite(number.value()) ? Typography.brief(number.value(), digits) : "none";
        }
        return value.toString();
    }
}
