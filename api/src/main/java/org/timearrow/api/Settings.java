package org.timearrow.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checked values of a provider's parameters. Immutable: each {@code with} returns a copy. */
public final class Settings {
    private final List<Parameter<?>> declared;
    private final Value.Mapping given;

    private Settings(List<Parameter<?>> declared, Value.Mapping given) {
        this.declared = declared;
        this.given = given;
    }

    /** The settings of a provider with nothing given, so that its defaults apply. */
    public static Settings of(Provider provider) {
        return of(provider.parameters());
    }

    /** The settings of these parameters with nothing given. */
    public static Settings of(List<Parameter<?>> parameters) {
        return new Settings(List.copyOf(parameters), Value.Mapping.EMPTY);
    }

    /**
     * A copy with one parameter set by name.
     *
     * @throws InputException if there is no such parameter or the value does not suit it
     */
    public Settings with(String name, Value value) {
        Parameter<?> parameter = declared.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown parameter '" + name + "'", "choose from " + declared));
        return new Settings(declared, given.with(name, standard(parameter, value)));
    }

    /** A copy with a number set by name. */
    public Settings with(String name, double number) {
        return with(name, Value.of(number));
    }

    /** A copy with a word or text set by name. */
    public Settings with(String name, String text) {
        return with(name, Value.of(text));
    }

    /** A copy with a flag set by name. */
    public Settings with(String name, boolean flag) {
        return with(name, Value.of(flag));
    }

    /** A copy with a list of numbers set by name. */
    public Settings with(String name, double[] numbers) {
        return with(name, Value.of(numbers));
    }

    /** A copy with a matrix, or a list of edges, set by name. */
    public Settings with(String name, double[][] rows) {
        return with(name, Value.of(rows));
    }

    /** A copy with one parameter set. */
    public <T> Settings with(Parameter<T> parameter, T value) {
        return with(parameter.name(), parameter.write(value));
    }

    /**
     * The value given, or else the default.
     *
     * @throws InputException if there is neither
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new InputException(
                                "'" + parameter.name() + "' is missing", "add it (" + parameter.description() + ")")
                        .about(parameter));
    }

    /** The value given, or else the default, if there is either. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return written(parameter).map(parameter::read);
    }

    /** Every value in force, defaults included, in the order declared and in its standard spelling. */
    public Value.Mapping values() {
        Map<String, Value> values = new LinkedHashMap<>();
        declared.forEach(parameter -> written(parameter).ifPresent(value -> values.put(parameter.name(), value)));
        return new Value.Mapping(values);
    }

    private Optional<Value> written(Parameter<?> parameter) {
        return Optional.ofNullable(given.entries().get(parameter.name())).or(parameter::defaultValue);
    }

    private static <T> Value standard(Parameter<T> parameter, Value value) {
        return parameter.write(parameter.read(value));
    }

    @Override
    public String toString() {
        return values().toString();
    }
}
