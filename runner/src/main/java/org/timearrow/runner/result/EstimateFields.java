package org.timearrow.runner.result;

import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.runner.text.Json;

/** An estimate as the fields of a result, and back. */
public final class EstimateFields {
    private EstimateFields() {}

    /** Adds the status and the numbers. */
    public static Value.Mapping addNumbers(Value.Mapping fields, Estimate estimate) {
        return fields.with("status", estimate.status().id())
                .with("value", Json.of(estimate.value()))
                .with("stderr", Json.of(estimate.standardError()))
                .with("ci_low", Json.of(estimate.low()))
                .with("ci_high", Json.of(estimate.high()))
                .with("p_value", Json.of(estimate.pValue()));
    }

    /** Adds the warnings and the details. */
    public static Value.Mapping addRemarks(Value.Mapping fields, Estimate estimate) {
        return fields.with("warnings", Json.texts(estimate.warnings())).with("details", estimate.details());
    }

    /** All fields of an estimate. */
    public static Value.Mapping of(Estimate estimate) {
        return addRemarks(addNumbers(Value.Mapping.EMPTY, estimate), estimate);
    }

    /** The estimate, unless a field is missing or impossible. */
    public static Optional<Estimate> parse(Value.Mapping mapping) {
        Map<String, Value> fields = mapping.entries();
        if (!(fields.get("warnings") instanceof Value.Sequence texts
                && fields.get("details") instanceof Value.Mapping details)) {
            return Optional.empty();
        }
        try {
            Iterator<String> warnings =
                    texts.items().stream().map(Value::toString).iterator();
            Estimate.Builder builder = switch (Status.valueOf(String.valueOf(fields.get("status"))
                    .toUpperCase(Locale.ROOT)
                    .replace('-', '_'))) {
                case OK -> Estimate.of(number(mapping, "value").orElseThrow());
                case UNRELIABLE ->
                    Estimate.of(number(mapping, "value").orElseThrow()).unreliable(warnings.next());
                case NOT_APPLICABLE -> Estimate.notApplicable(warnings.next()).toBuilder();
                case FAILED -> Estimate.failed(warnings.next()).toBuilder();
            };
            warnings.forEachRemaining(builder::warning);
            number(mapping, "stderr").ifPresent(builder::standardError);
            number(mapping, "ci_low")
                    .ifPresent(low ->
                            builder.interval(low, number(mapping, "ci_high").orElseThrow()));
            number(mapping, "p_value").ifPresent(builder::pValue);
            details.entries().forEach(builder::detail);
            return Optional.of(builder.build());
        } catch (IllegalArgumentException | NoSuchElementException e) {
            return Optional.empty();
        }
    }

    /** A field that holds a finite number. */
    public static OptionalDouble number(Value.Mapping fields, String name) {
        Value field = fields.entries().get(name);
        if (field instanceof Value.Whole whole) {
            return OptionalDouble.of((double) whole.value());
        }
        return field instanceof Value.Numeric number && Double.isFinite(number.value())
                ? OptionalDouble.of(number.value())
                : OptionalDouble.empty();
    }
}
