package org.timearrow.runner.reference;

import java.util.List;
import org.timearrow.api.Parameter;
import org.timearrow.api.Range;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.Value;
import org.timearrow.api.file.ColumnRole;
import org.timearrow.report.content.Details;
import org.timearrow.runner.compare.ConditionList;
import org.timearrow.runner.data.CleanStage;
import org.timearrow.runner.data.DataKeys;
import org.timearrow.runner.data.Instrument;
import org.timearrow.runner.plan.Length;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.power.PlanKeys;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Json;

/**
 * The JSON Schema of scenarios for the installed providers. It does not require parameters, because a sweep may supply
 * them; {@code timearrow check} has the last word.
 */
public final class ScenarioSchema {
    private static final Value.Mapping EMPTY = Value.Mapping.EMPTY;
    private static final Value.Mapping NAME = EMPTY.with("type", Json.texts(List.of("string", "number")));
    private static final Value PATHS = anyOf(type("string"), array(type("string")));

    /** YAML 1.1 parsers take 2e7 for text. */
    private static final Value.Mapping EXPONENT =
            type("string").with("pattern", "^[+-]?(\\d+\\.?\\d*|\\.\\d+)[eE][+-]?\\d+$");

    private ScenarioSchema() {}

    public static Value of(Catalog catalog, CleanStage cleaning) {
        Value.Mapping parts = EMPTY.with("model", reference("model"))
                .with("sampler", reference("sampler"))
                .with("noise", reference("noise"))
                .with("length", reference("length"));
        Value.Mapping definitions = EMPTY.with("model", choice(catalog.all(Spi.MODEL), EMPTY))
                .with("sampler", choice(catalog.all(Spi.SAMPLER), EMPTY))
                .with("noise", choice(catalog.all(Spi.NOISE), EMPTY))
                .with(
                        "estimator",
                        choice(
                                catalog.all(Spi.ESTIMATOR),
                                EMPTY.with("label", NAME).with("length", reference("length"))))
                .with("length", anyOf(EMPTY.with("const", "exact"), object(properties(EMPTY, Length.PARAMETERS))));
        Value.Mapping data = data(catalog, cleaning);
        Value step = new Details(data).get("dt").value();
        Value condition = object(properties(data.with("name", NAME), List.of(ConditionList.VALUE)))
                .with("required", Json.texts(List.of("path")));
        Value.Mapping top = properties(
                        parts, List.of(Scenario.REPLICATES, Scenario.ALPHA, Scenario.EXPORT, ConditionList.VARIABLE))
                .with("name", NAME)
                .with("seed", type("integer"))
                .with("format", EMPTY.with("const", Scenario.FORMAT))
                .with("data", anyOf(PATHS, object(data.with("dt", anyOf(step, array(step))))))
                .with(ConditionList.KEY, anyOf(type("string"), array(anyOf(type("string"), condition))))
                .with(
                        "estimators",
                        anyOf(EMPTY.with("const", "all"), reference("estimator"), array(reference("estimator"))))
                .with(
                        PlanKeys.KEY,
                        object(properties(EMPTY.with(PlanKeys.NOTES, array(type("string"))), PlanKeys.PARAMETERS)))
                .with("cases", array(object(parts.with("name", NAME)).with("required", Json.texts(List.of("name")))))
                .with(
                        "sweep",
                        type("object")
                                .with(
                                        "propertyNames",
                                        EMPTY.with(
                                                "pattern",
                                                "^((model|sampler|noise|length)(\\.[^.]+)?|estimators\\..+\\..+)$")));
        return EMPTY.with("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", "timearrow scenario")
                .with("type", "object")
                .with("properties", top)
                .with("additionalProperties", Value.of(false))
                .with("definitions", definitions);
    }

    /** The keys of {@code data}. */
    private static Value.Mapping data(Catalog catalog, CleanStage cleaning) {
        Value.Mapping roles = EMPTY;
        for (ColumnRole role : ColumnRole.values()) {
            roles = roles.with(role.id(), NAME);
        }

        Value.Mapping keys = properties(
                EMPTY.with("path", PATHS).with(Instrument.CONTROL, PATHS).with("columns", object(roles)),
                Instrument.PARAMETERS);
        for (Installed<TraceFormat> format : catalog.all(Spi.FORMAT)) {
            keys = properties(keys, format.provider().parameters());
        }
        return properties(properties(keys, cleaning.parameters()), DataKeys.PARAMETERS);
    }

    /** A bare type, or an object whose keys depend on its type. */
    private static Value choice(List<? extends Installed<?>> providers, Value.Mapping otherKeys) {
        Value.Mapping ids = EMPTY.with(
                "enum", Json.texts(providers.stream().map(Installed::id).toList()));
        List<Value.Mapping> cases = providers.stream()
                .map(each -> {
                    Value.Mapping isType = EMPTY.with("const", each.id())
                            .with("description", each.provider().description());
                    return EMPTY.with("if", EMPTY.with("properties", EMPTY.with("type", isType)))
                            .with(
                                    "then",
                                    object(properties(
                                            otherKeys.with("type", isType),
                                            each.provider().parameters())));
                })
                .toList();
        return anyOf(
                ids,
                type("object")
                        .with("required", Json.texts(List.of("type")))
                        .with("properties", EMPTY.with("type", ids))
                        .with("allOf", Value.of(cases)));
    }

    private static Value.Mapping properties(Value.Mapping start, List<Parameter<?>> parameters) {
        Value.Mapping properties = start;
        for (Parameter<?> parameter : parameters) {
            Value.Mapping schema = valueOf(parameter)
                    .with(
                            "description",
                            parameter.description()
                                    + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")"));
            properties = properties.with(
                    parameter.name(),
                    parameter
                            .defaultValue()
                            .map(value -> schema.with("default", value))
                            .orElse(schema));
        }
        return properties;
    }

    private static Value.Mapping valueOf(Parameter<?> parameter) {
        Value.Mapping number = number("number", parameter.range());
        return switch (parameter.type()) {
            case INTEGER -> number("integer", parameter.range());
            case NUMBER -> number;
            case FLAG -> type("boolean");
            case CHOICE -> EMPTY.with("enum", Json.texts(parameter.choices()));
            case TEXT -> NAME;
            case NUMBERS -> anyOf(number, array(number));
            case MATRIX -> array(array(number));
            case NAMES -> anyOf(NAME, type("array").with("items", NAME));
            case EDGES ->
                anyOf(
                        EMPTY.with("const", "ring"),
                        array(array(type("integer").with("minimum", 0))
                                .with("minItems", 2)
                                .with("maxItems", 2)));
        };
    }

    private static Value.Mapping number(String type, Range range) {
        Value.Mapping schema = type(type);
        if (Double.isFinite(range.min())) {
            schema = schema.with(range.minExcluded() ? "exclusiveMinimum" : "minimum", range.min());
        }
        return anyOf(Double.isFinite(range.max()) ? schema.with("maximum", range.max()) : schema, EXPONENT);
    }

    private static Value.Mapping type(String name) {
        return EMPTY.with("type", name);
    }

    private static Value.Mapping reference(String name) {
        return EMPTY.with("$ref", "#/definitions/" + name);
    }

    private static Value.Mapping object(Value.Mapping properties) {
        return type("object").with("properties", properties).with("additionalProperties", Value.of(false));
    }

    private static Value.Mapping array(Value items) {
        return type("array").with("items", items).with("minItems", 1);
    }

    private static Value.Mapping anyOf(Value... options) {
        return EMPTY.with("anyOf", Value.of(List.of(options)));
    }
}
