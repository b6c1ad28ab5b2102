package org.timearrow.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Converts written values to the type of one parameter, or says what is wrong with them. */
final class ValueReader {
    /** Decimal notation only: Double.parseDouble would also take "1f", "0x1p3" and "NaN". */
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

    private static final int LONGEST_QUOTE = 60;

    private final Parameter<?> parameter;

    ValueReader(Parameter<?> parameter) {
        this.parameter = parameter;
    }

    double number(Value value) {
        double number;
        if (value instanceof Value.Numeric numeric) {
            number = numeric.value();
        } else if (value instanceof Value.Whole whole) {
            number = (double) whole.value();
        } else if (value instanceof Value.Text text
                && DECIMAL.matcher(text.value().strip()).matches()) {
            number = Double.parseDouble(text.value());
        } else {
            throw wrong(value, "is not a number", "write it like 0.05 or 2e7, with a decimal point and no unit");
        }
        if (!Double.isFinite(number)) {
            throw wrong(value, "is not finite", "give a finite number");
        }
        if (!parameter.range().contains(number)) {
            String fault = number < 0 && parameter.range().min() >= 0 ? "is negative" : "is out of range";
            throw wrong(value, fault, "give a number that is " + parameter.range());
        }
        // Adding zero turns -0.0 into 0.0, so that both spellings are one setting.
        return number + 0.0;
    }

    int integer(Value value) {
        double number = number(value);
        if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE) {
            throw wrong(value, "is not a whole number up to " + Integer.MAX_VALUE, "give one");
        }
        return (int) number;
    }

    boolean flag(Value value) {
        return switch (text(value).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw wrong(value, "is neither true nor false", "write true or false");
        };
    }

    String text(Value value) {
        if (value instanceof Value.Sequence || value instanceof Value.Mapping) {
            throw wrong(value, "is not a single value", "give one value, without brackets");
        }
        return value.toString();
    }

    String choice(Value value, List<String> choices) {
        String word = text(value);
        return choices.stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> wrong(value, "is not known", "choose from " + String.join(", ", choices)));
    }

    List<Double> numbers(Value value) {
        if (!(value instanceof Value.Sequence list)) {
            return List.of(number(value));
        }
        if (list.items().isEmpty()) {
            throw wrong(value, "is an empty list", "give at least one number");
        }
        return list.items().stream().map(this::number).toList();
    }

    List<String> names(Value value) {
        return value instanceof Value.Sequence list
                ? list.items().stream().map(this::text).toList()
                : List.of(text(value));
    }

    Matrix matrix(Value value) {
        List<List<Value>> rows = rows(value, "is not a matrix", "write a list of rows, like [[0, 1], [2, 0]]");
        int width = rows.get(0).size();
        double[][] entries = new double[rows.size()][];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = rows.get(i).stream().mapToDouble(this::number).toArray();
            if (entries[i].length != width) {
                throw wrong(
                        Value.of(entries[i]),
                        "has " + entries[i].length + " entries but the first row has " + width,
                        "make all rows the same length");
            }
        }
        return Matrix.of(entries);
    }

    Edges edges(Value value) {
        if (value instanceof Value.Text text && text.value().equalsIgnoreCase("ring")) {
            return Edges.ring();
        }
        String remedy = "write ring, or pairs of different states numbered from 0, like [[0, 1], [1, 2]]";
        List<Edges.Edge> edges = new ArrayList<>();
        for (List<Value> pair : rows(value, "is not a list of edges", remedy)) {
            int[] ends = pair.stream().mapToInt(this::integer).toArray();
            if (ends.length != 2 || ends[0] < 0 || ends[1] < 0 || ends[0] == ends[1]) {
                throw wrong(Value.of(pair), "is not an edge", remedy);
            }
            edges.add(new Edges.Edge(ends[0], ends[1]));
        }
        return Edges.of(edges);
    }

    private List<List<Value>> rows(Value value, String fault, String remedy) {
        if (!(value instanceof Value.Sequence list) || list.items().isEmpty()) {
            throw wrong(value, fault, remedy);
        }
        List<List<Value>> rows = new ArrayList<>();
        for (Value item : list.items()) {
            if (!(item instanceof Value.Sequence row) || row.items().isEmpty()) {
                throw wrong(value, fault, remedy);
            }
            rows.add(row.items());
        }
        return rows;
    }

    private InputException wrong(Value value, String fault, String remedy) {
        String quote = value.toString();
        if (quote.length() > LONGEST_QUOTE) {
            quote = quote.substring(0, LONGEST_QUOTE) + "...";
        }
        return new InputException(parameter.name() + ": '" + quote + "' " + fault, remedy).about(parameter);
    }
}
