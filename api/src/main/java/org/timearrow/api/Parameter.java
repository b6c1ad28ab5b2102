package org.timearrow.api;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one setting of a provider. Immutable: each refinement returns a copy. A parameter is required
 * unless it has a default or is {@linkplain #optional() optional}.
 *
 * <pre>{@code
 * static final Parameter<Double> EPSILON =
 *         Parameter.number("epsilon", "Probability of each wrong symbol").atLeast(0).atMost(0.5);
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** How a value is written in a scenario. Later releases may add constants. */
    public enum Type {
        /** A whole number. */
        INTEGER,
        /** A finite number. */
        NUMBER,
        /** {@code true} or {@code false}. */
        FLAG,
        /** One of a few words. */
        CHOICE,
        /** Any text. */
        TEXT,
        /** One number or a list of them. */
        NUMBERS,
        /** A list of rows of numbers. */
        MATRIX,
        /** A list of state pairs, or {@code ring}. */
        EDGES,
        /**
         * One name or a list of them.
         *
         * @since 0.2
         */
        NAMES
    }

    private record Form<T>(
            String name,
            String description,
            Type type,
            List<String> choices,
            BiFunction<Value, ValueReader, T> reader,
            Function<T, Value> writer) {}

    private final Form<T> form;
    private final Range range;
    private final String unit;
    private final boolean required;
    private final @Nullable Value fallback;

    private Parameter(Form<T> form, Range range, String unit, boolean required, @Nullable Value fallback) {
        this.form = form;
        this.range = range;
        this.unit = unit;
        this.required = required;
        this.fallback = fallback;
    }

    private static <T> Parameter<T> of(Form<T> form) {
        return new Parameter<>(form, Range.ANY, "", true, null);
    }

    private static <T> Parameter<T> of(
            String name,
            String description,
            Type type,
            BiFunction<Value, ValueReader, T> reader,
            Function<T, Value> writer) {
        return of(new Form<>(name, description, type, List.of(), reader, writer));
    }

    /** A whole number. */
    public static Parameter<Integer> integer(String name, String description) {
        return of(name, description, Type.INTEGER, (value, in) -> in.integer(value), Value::of);
    }

    /** A finite number. */
    public static Parameter<Double> number(String name, String description) {
        return of(name, description, Type.NUMBER, (value, in) -> in.number(value), Value::of);
    }

    /** True or false. */
    public static Parameter<Boolean> flag(String name, String description) {
        return of(name, description, Type.FLAG, (value, in) -> in.flag(value), Value::of);
    }

    /** Any text. */
    public static Parameter<String> text(String name, String description) {
        return of(name, description, Type.TEXT, (value, in) -> in.text(value), Value::of);
    }

    /** One of the given words. */
    public static Parameter<String> choice(String name, String description, String... choices) {
        List<String> words = List.of(choices);
        return of(new Form<>(name, description, Type.CHOICE, words, (value, in) -> in.choice(value, words), Value::of));
    }

    /** One number or a list of them; the range applies to each. */
    public static Parameter<List<Double>> numbers(String name, String description) {
        return of(
                name,
                description,
                Type.NUMBERS,
                (value, in) -> in.numbers(value),
                numbers -> Value.of(numbers.stream().map(Value.Numeric::new).toList()));
    }

    /**
     * One name or a list of them.
     *
     * @since 0.2
     */
    public static Parameter<List<String>> names(String name, String description) {
        return of(
                name,
                description,
                Type.NAMES,
                (value, in) -> in.names(value),
                names -> Value.of(names.stream().map(Value.Text::new).toList()));
    }

    /** A matrix; the range applies to each entry. */
    public static Parameter<Matrix> matrix(String name, String description) {
        return of(name, description, Type.MATRIX, (value, in) -> in.matrix(value), rows -> Value.of(rows.toArray()));
    }

    /** Edges of a network. */
    public static Parameter<Edges> edges(String name, String description) {
        return of(name, description, Type.EDGES, (value, in) -> in.edges(value), Parameter::written);
    }

    private static Value written(Edges edges) {
        if (edges.isRing()) {
            return Value.of("ring");
        }
        return Value.of(edges.among(0).stream()
                .map(edge -> Value.of(new double[] {edge.from(), edge.to()}))
                .toList());
    }

    /** A copy that refuses numbers below the limit. */
    public Parameter<T> atLeast(double min) {
        return new Parameter<>(form, new Range(min, false, range.max()), unit, required, fallback);
    }

    /** A copy that refuses numbers up to and including the limit. */
    public Parameter<T> above(double min) {
        return new Parameter<>(form, new Range(min, true, range.max()), unit, required, fallback);
    }

    /** A copy that refuses numbers above the limit. */
    public Parameter<T> atMost(double max) {
        return new Parameter<>(form, new Range(range.min(), range.minExcluded(), max), unit, required, fallback);
    }

    /** A copy with a unit, such as "1/s". */
    public Parameter<T> withUnit(String newUnit) {
        return new Parameter<>(form, range, newUnit, required, fallback);
    }

    /** A copy that takes this value when none is given. */
    public Parameter<T> withDefault(T value) {
        return new Parameter<>(form, range, unit, false, write(value));
    }

    /** A copy that may be left out. Its description should say what happens then. */
    public Parameter<T> optional() {
        return new Parameter<>(form, range, unit, false, fallback);
    }

    /** The key in a scenario. */
    public String name() {
        return form.name();
    }

    /** One line on what it means. */
    public String description() {
        return form.description();
    }

    /** How a value is written. */
    public Type type() {
        return form.type();
    }

    /** The words that a {@link Type#CHOICE} accepts; otherwise empty. */
    public List<String> choices() {
        return form.choices();
    }

    /** The numbers accepted. */
    public Range range() {
        return range;
    }

    /** The unit, or an empty text. */
    public String unit() {
        return unit;
    }

    /** Whether a scenario must give it. */
    public boolean isRequired() {
        return required;
    }

    /** The default, as it would be written. */
    public Optional<Value> defaultValue() {
        return Optional.ofNullable(fallback);
    }

    /**
     * Checks and converts a written value. Numbers and flags may come as text.
     *
     * @throws InputException if it has the wrong type or lies outside the range
     */
    public T read(Value value) {
        return form.reader().apply(value, new ValueReader(this));
    }

    /** The standard way to write a value; {@link #read} inverts it. */
    public Value write(T value) {
        return form.writer().apply(value);
    }

    @Override
    public String toString() {
        return name();
    }
}
