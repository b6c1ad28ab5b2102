package org.timearrow.api.file;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.data.Kind;

/** What the user said about the files, whatever their format. It overrides every guess. Immutable. */
public final class ReadOptions {
    /** Nothing said. */
    public static final ReadOptions NONE = builder().build();

    private final Optional<Kind> kind;
    private final OptionalDouble interval;
    private final OptionalDouble exposure;
    private final OptionalDouble secondsPerTimeUnit;
    private final Map<ColumnRole, String> columns;
    private final OptionalDouble response;
    private final OptionalDouble cutoff;
    private final Optional<Path> control;
    private final OptionalDouble temperature;
    private final OptionalDouble stiffness;
    private final List<String> signals;
    private final List<String> odd;

    private ReadOptions(Builder builder) {
        kind = builder.kind;
        interval = builder.interval;
        response = builder.response;
        cutoff = builder.cutoff;
        control = builder.control;
        temperature = builder.temperature;
        stiffness = builder.stiffness;
        signals = builder.signals;
        odd = builder.odd;
        exposure = builder.exposure;
        secondsPerTimeUnit = builder.secondsPerTimeUnit;
        columns = Collections.unmodifiableMap(new EnumMap<>(builder.columns));
    }

    /** Starts with nothing said. */
    public static Builder builder() {
        return new Builder();
    }

    /** What the samples are ({@code --kind}). */
    public Optional<Kind> kind() {
        return kind;
    }

    /** The seconds from one frame to the next ({@code --dt}). */
    public OptionalDouble interval() {
        return interval;
    }

    /** The seconds over which a frame is averaged ({@code --exposure}). */
    public OptionalDouble exposure() {
        return exposure;
    }

    /** The seconds in one unit of the files' times and durations ({@code --time-unit}). */
    public OptionalDouble secondsPerTimeUnit() {
        return secondsPerTimeUnit;
    }

    /** For each role named, a header name or a column number from 1 ({@code --columns}). */
    public Map<ColumnRole, String> columns() {
        return columns;
    }

    /**
     * The seconds for which the instrument remembers; 0 is an ideal one ({@code --response}).
     *
     * @since 0.2
     */
    public OptionalDouble response() {
        return response;
    }

    /**
     * The cut-off frequency of the instrument's low-pass filter ({@code --cutoff}).
     *
     * @since 0.2
     */
    public OptionalDouble cutoff() {
        return cutoff;
    }

    /**
     * A recording at equilibrium from the same instrument ({@code --control}).
     *
     * @since 0.2
     */
    public Optional<Path> control() {
        return control;
    }

    /**
     * The temperature of the sample in kelvin ({@code --temperature}).
     *
     * @since 0.2
     */
    public OptionalDouble temperature() {
        return temperature;
    }

    /**
     * The stiffness of the trap in pN/nm ({@code --stiffness}).
     *
     * @since 0.2
     */
    public OptionalDouble stiffness() {
        return stiffness;
    }

    /**
     * The columns of a vector, by header name or number from 1; empty for all ({@code --set signals=}).
     *
     * @since 0.2
     */
    public List<String> signals() {
        return signals;
    }

    /**
     * The columns that change sign when time is reversed, such as velocities ({@code --set odd=}).
     *
     * @since 0.2
     */
    public List<String> odd() {
        return odd;
    }

    /** Collects the options. */
    public static final class Builder {
        private Optional<Kind> kind = Optional.empty();
        private OptionalDouble interval = OptionalDouble.empty();
        private OptionalDouble exposure = OptionalDouble.empty();
        private OptionalDouble secondsPerTimeUnit = OptionalDouble.empty();
        private final Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);

        private OptionalDouble response = OptionalDouble.empty();
        private OptionalDouble cutoff = OptionalDouble.empty();
        private Optional<Path> control = Optional.empty();
        private OptionalDouble temperature = OptionalDouble.empty();
        private OptionalDouble stiffness = OptionalDouble.empty();
        private List<String> signals = List.of();
        private List<String> odd = List.of();

        private Builder() {}

        /** Sets {@link ReadOptions#kind()}. */
        public Builder kind(Kind value) {
            kind = Optional.of(value);
            return this;
        }

        /** Sets {@link ReadOptions#interval()}. */
        public Builder interval(double seconds) {
            interval = OptionalDouble.of(seconds);
            return this;
        }

        /** Sets {@link ReadOptions#exposure()}. */
        public Builder exposure(double seconds) {
            exposure = OptionalDouble.of(seconds);
            return this;
        }

        /** Sets {@link ReadOptions#secondsPerTimeUnit()}. */
        public Builder secondsPerTimeUnit(double seconds) {
            secondsPerTimeUnit = OptionalDouble.of(seconds);
            return this;
        }

        /** Adds to {@link ReadOptions#columns()}. */
        public Builder column(ColumnRole role, String nameOrNumber) {
            columns.put(role, nameOrNumber);
            return this;
        }

        /**
         * Sets {@link ReadOptions#response()}.
         *
         * @since 0.2
         */
        public Builder response(double seconds) {
            response = OptionalDouble.of(seconds);
            return this;
        }

        /**
         * Sets {@link ReadOptions#cutoff()}.
         *
         * @since 0.2
         */
        public Builder cutoff(double hertz) {
            cutoff = OptionalDouble.of(hertz);
            return this;
        }

        /**
         * Sets {@link ReadOptions#control()}.
         *
         * @since 0.2
         */
        public Builder control(Path path) {
            control = Optional.of(path);
            return this;
        }

        /**
         * Sets {@link ReadOptions#temperature()}.
         *
         * @since 0.2
         */
        public Builder temperature(double kelvin) {
            temperature = OptionalDouble.of(kelvin);
            return this;
        }

        /**
         * Sets {@link ReadOptions#stiffness()}.
         *
         * @since 0.2
         */
        public Builder stiffness(double piconewtonsPerNanometre) {
            stiffness = OptionalDouble.of(piconewtonsPerNanometre);
            return this;
        }

        /**
         * Sets {@link ReadOptions#signals()}.
         *
         * @since 0.2
         */
        public Builder signals(List<String> namesOrNumbers) {
            signals = List.copyOf(namesOrNumbers);
            return this;
        }

        /**
         * Sets {@link ReadOptions#odd()}.
         *
         * @since 0.2
         */
        public Builder odd(List<String> namesOrNumbers) {
            odd = List.copyOf(namesOrNumbers);
            return this;
        }

        /** Finishes the options. */
        public ReadOptions build() {
            return new ReadOptions(this);
        }
    }
}
