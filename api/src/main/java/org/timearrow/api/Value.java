package org.timearrow.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An immutable tree with the shape of JSON: a setting as written, or a detail of an estimate. */
public sealed interface Value {
    /** A number. NaN and the infinities stand for a missing one and are written as {@code null}. */
    record Numeric(double value) implements Value {
        /** Whether the number is whole and small enough for a double to hold it exactly. */
        public boolean isWhole() {
            return value == Math.rint(value) && Math.abs(value) <= 0x1p53;
        }

        @Override
        public String toString() {
            return isWhole() ? Long.toString((long) value) : Double.toString(value);
        }
    }

    /** A whole number that must keep all 64 bits, such as a clock tick or a seed. */
    record Whole(long value) implements Value {
        @Override
        public String toString() {
            return Long.toString(value);
        }
    }

    /** A piece of text. */
    record Text(String value) implements Value {
        @Override
        public String toString() {
            return value;
        }
    }

    /** True or false. */
    record Flag(boolean value) implements Value {
        @Override
        public String toString() {
            return Boolean.toString(value);
        }
    }

    /** A list of values. */
    record Sequence(List<Value> items) implements Value {
        /** Copies the items. */
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public String toString() {
            return items.toString();
        }
    }

    /** Named values, in the order given. */
    record Mapping(Map<String, Value> entries) implements Value {
        /** The mapping without entries, from which {@link #with} builds others. */
        public static final Mapping EMPTY = new Mapping(Map.of());

        /** Copies the entries. */
        public Mapping {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        /** A copy with one entry added or replaced. */
        public Mapping with(String name, Value value) {
            Map<String, Value> more = new LinkedHashMap<>(entries);
            more.put(name, value);
            return new Mapping(more);
        }

        /** A copy with one number added or replaced. */
        public Mapping with(String name, double number) {
            return with(name, Value.of(number));
        }

        /** A copy with one text added or replaced. */
        public Mapping with(String name, String text) {
            return with(name, Value.of(text));
        }

        @Override
        public String toString() {
            return entries.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + entry.getValue())
                    .collect(Collectors.joining(", ", "{", "}"));
        }
    }

    /** Wraps a number. */
    static Value of(double number) {
        return new Numeric(number);
    }

    /** Wraps a text. */
    static Value of(String text) {
        return new Text(text);
    }

    /** Wraps a flag. */
    static Value of(boolean flag) {
        return new Flag(flag);
    }

    /** Wraps a list. */
    static Value of(List<? extends Value> items) {
        return new Sequence(List.copyOf(items));
    }

    /** Wraps numbers as a list. */
    static Value of(double[] numbers) {
        return of(Arrays.stream(numbers).mapToObj(Numeric::new).toList());
    }

    /** Wraps rows of numbers as a list of lists. */
    static Value of(double[][] rows) {
        return of(Arrays.stream(rows).map(Value::of).toList());
    }
}
