package org.timearrow.api.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;

/**
 * An estimator's answer, in kB per time unit of the recording. Immutable. Every number in it is finite; what is not
 * known is absent.
 */
public final class Estimate {
    private final Status status;
    private final OptionalDouble value;
    private final OptionalDouble standardError;
    private final OptionalDouble low;
    private final OptionalDouble high;
    private final OptionalDouble pValue;
    private final List<String> warnings;
    private final Value.Mapping details;

    private Estimate(Builder builder) {
        status = builder.status;
        value = builder.value;
        standardError = builder.standardError;
        low = builder.low;
        high = builder.high;
        pValue = builder.pValue;
        warnings = List.copyOf(builder.warnings);
        details = builder.details;
    }

    /**
     * Starts an estimate with status {@link Status#OK}.
     *
     * @throws IllegalArgumentException if the value is not finite
     */
    public static Builder of(double value) {
        return new Builder(Status.OK, finite("value", value));
    }

    /** Says that the method cannot be used on this data, and why. Use {@link #toBuilder} to add details. */
    public static Estimate notApplicable(String reason) {
        return new Builder(Status.NOT_APPLICABLE, OptionalDouble.empty())
                .warning(reason)
                .build();
    }

    /**
     * Says that the estimator with this id does not know such data.
     *
     * @since 0.2
     */
    public static Estimate notUnderstood(String id, Layout layout) {
        return notApplicable(id + " does not take "
                + (layout.uneven() ? "uneven times" : layout.kind().id() + " data") + "; use smooth-bound.");
    }

    /** Says that the estimator broke down, and how. */
    public static Estimate failed(String reason) {
        return new Builder(Status.FAILED, OptionalDouble.empty())
                .warning(reason)
                .build();
    }

    private static OptionalDouble finite(String name, double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("the " + name + " of an estimate is " + number);
        }
        return OptionalDouble.of(number);
    }

    /** Starts another estimate from this one. */
    public Builder toBuilder() {
        Builder builder = new Builder(status, value);
        builder.standardError = standardError;
        builder.low = low;
        builder.high = high;
        builder.pValue = pValue;
        builder.warnings.addAll(warnings);
        builder.details = details;
        return builder;
    }

    /** How far it can be trusted. */
    public Status status() {
        return status;
    }

    /** The estimate; present exactly when the status is ok or unreliable. It may be negative. */
    public OptionalDouble value() {
        return value;
    }

    /** The standard error of the value. */
    public OptionalDouble standardError() {
        return standardError;
    }

    /** The lower end of the two-sided 95 % interval. */
    public OptionalDouble low() {
        return low;
    }

    /** The upper end of the two-sided 95 % interval. */
    public OptionalDouble high() {
        return high;
    }

    /** The probability of evidence this strong from a reversible process. */
    public OptionalDouble pValue() {
        return pValue;
    }

    /** What the user should know, in plain sentences. */
    public List<String> warnings() {
        return warnings;
    }

    /** Whatever else the estimator found, by snake_case name. */
    public Value.Mapping details() {
        return details;
    }

    @Override
    public String toString() {
        return status.id()
                + (value.isPresent() ? " " + value.getAsDouble() : "")
                + (standardError.isPresent() ? " ± " + standardError.getAsDouble() : "")
                + (pValue.isPresent() ? ", p = " + pValue.getAsDouble() : "")
                + (warnings.isEmpty() ? "" : " " + warnings);
    }

    /** Collects the parts of an estimate. A number that is not finite or out of range is an illegal argument. */
    public static final class Builder {
        private Status status;
        private final OptionalDouble value;
        private OptionalDouble standardError = OptionalDouble.empty();
        private OptionalDouble low = OptionalDouble.empty();
        private OptionalDouble high = OptionalDouble.empty();
        private OptionalDouble pValue = OptionalDouble.empty();
        private final List<String> warnings = new ArrayList<>();
        private Value.Mapping details = Value.Mapping.EMPTY;

        private Builder(Status status, OptionalDouble value) {
            this.status = status;
            this.value = value;
        }

        /** Sets the standard error. */
        public Builder standardError(double error) {
            if (error < 0) {
                throw new IllegalArgumentException("the standard error of an estimate is " + error);
            }
            standardError = finite("standard error", error);
            return this;
        }

        /** Sets the two-sided 95 % interval. A verdict needs it, and the p-value, from a lower bound. */
        public Builder interval(double from, double to) {
            if (from > to) {
                throw new IllegalArgumentException("the interval of an estimate runs from " + from + " to " + to);
            }
            low = finite("interval", from);
            high = finite("interval", to);
            return this;
        }

        /** Sets the p-value. */
        public Builder pValue(double probability) {
            if (probability < 0 || probability > 1) {
                throw new IllegalArgumentException("the p-value of an estimate is " + probability);
            }
            pValue = finite("p-value", probability);
            return this;
        }

        /** Adds a warning that leaves the status as it is. */
        public Builder warning(String text) {
            warnings.add(text);
            return this;
        }

        /** Adds a warning and turns the status from ok to unreliable. */
        public Builder unreliable(String reason) {
            if (status == Status.OK) {
                status = Status.UNRELIABLE;
            }
            return warning(reason);
        }

        /** Adds a detail. */
        public Builder detail(String name, Value detail) {
            details = details.with(name, detail);
            return this;
        }

        /** Adds a number as a detail; NaN stands for a missing one. */
        public Builder detail(String name, double number) {
            return detail(name, Value.of(number));
        }

        /** Adds a text as a detail. */
        public Builder detail(String name, String text) {
            return detail(name, Value.of(text));
        }

        /** Finishes the estimate. */
        public Estimate build() {
            return new Estimate(this);
        }
    }
}
