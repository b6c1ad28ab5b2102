package org.timearrow.api.data;

import java.util.List;
import java.util.stream.IntStream;

/** What all traces of a recording have in common: the kind of sample and its timing. Immutable. */
public final class Layout {
    /** The name of channel 0 of {@link Kind#FRET}. */
    public static final String EFFICIENCY = "fret";
    /** The FRET channel with the donor's emission under donor excitation. */
    public static final String DONOR = "donor";
    /** The FRET channel with the acceptor's emission under donor excitation. */
    public static final String ACCEPTOR = "acceptor";
    /** The FRET channel with the acceptor's emission under its own excitation. */
    public static final String DIRECT_ACCEPTOR = "direct-acceptor";

    private final Kind kind;
    private final List<String> symbols;
    private final List<Double> levels;
    private final List<String> channels;
    private final double interval;
    private final double exposure;
    private final boolean exposureAssumed;
    private final double response;
    private final String timeUnit;
    private final boolean discreteTime;
    private final List<String> odd;
    private final boolean uneven;
    private final boolean hasForce;

    private Layout(Builder builder) {
        kind = builder.kind;
        symbols = kind.hasSymbols() ? builder.symbols : List.of();
        levels = kind.hasSymbols() ? builder.levels : List.of();
        channels = kind.hasSymbols() ? List.of() : builder.channels;
        interval = builder.interval;
        exposure = builder.exposure;
        exposureAssumed = builder.exposureAssumed;
        response = builder.response;
        timeUnit = builder.timeUnit;
        discreteTime = builder.discreteTime;
        odd = kind == Kind.VECTOR ? builder.odd : List.of();
        uneven = kind == Kind.POSITION && builder.uneven;
        hasForce = kind == Kind.POSITION && builder.hasForce;
        if (!channels.containsAll(odd)) {
            throw new IllegalArgumentException("the odd channels " + odd + " are not among " + channels);
        }
        if (symbols.isEmpty() && channels.isEmpty()) {
            throw new IllegalArgumentException(kind.id() + " needs " + (kind.hasSymbols() ? "symbols" : "channels"));
        }
        if (!levels.isEmpty() && levels.size() != symbols.size()) {
            throw new IllegalArgumentException(levels.size() + " levels for " + symbols.size() + " symbols");
        }
        if (!(response >= 0 && Double.isFinite(response))) {
            throw new IllegalArgumentException("invalid response " + response);
        }
        if (!(interval > 0 && Double.isFinite(interval) && exposure >= 0 && exposure <= interval)) {
            throw new IllegalArgumentException("invalid interval " + interval + " or exposure " + exposure);
        }
    }

    /** Starts a layout with an interval of 1 s and no exposure. */
    public static Builder builder(Kind kind) {
        return new Builder(kind);
    }

    /** Starts a layout from this one. */
    public Builder toBuilder() {
        return new Builder(kind)
                .symbols(symbols)
                .levels(levels)
                .channels(channels)
                .interval(interval)
                .exposure(exposure)
                .exposureAssumed(exposureAssumed)
                .response(response)
                .timeUnit(timeUnit)
                .discreteTime(discreteTime)
                .odd(odd)
                .uneven(uneven)
                .hasForce(hasForce);
    }

    /** What the samples are. */
    public Kind kind() {
        return kind;
    }

    /** The names of the symbols 0, 1, ...; empty for kinds with real values. */
    public List<String> symbols() {
        return symbols;
    }

    /** The signal that each symbol stands for, where a model states it; otherwise empty. */
    public List<Double> levels() {
        return levels;
    }

    /** The names of the real values of a sample; empty for kinds with symbols. */
    public List<String> channels() {
        return channels;
    }

    /** The time from one frame to the next. It has no meaning for dwells and photons, which carry their own times. */
    public double interval() {
        return interval;
    }

    /** The time over which a frame is averaged, from 0 to the interval. */
    public double exposure() {
        return exposure;
    }

    /**
     * Whether the exposure is only a default, because neither the files nor the user stated it.
     *
     * @since 0.2
     */
    public boolean exposureAssumed() {
        return exposureAssumed;
    }

    /**
     * How much more of the hidden path a sample depends on, besides its exposure: the instrument's memory and the width
     * of any smoothing. It is 0 in a recording as read or simulated.
     *
     * @since 0.2
     */
    public double response() {
        return response;
    }

    /** The unit of all times: "s", or "frame" or "tick" where the files state none. */
    public String timeUnit() {
        return timeUnit;
    }

    /** Whether the process is known to take one step per unit of time instead of jumping at any moment. */
    public boolean discreteTime() {
        return discreteTime;
    }

    /**
     * The channels of a {@link Kind#VECTOR} that change sign when time is reversed, such as velocities.
     *
     * @since 0.2
     */
    public List<String> odd() {
        return odd;
    }

    /**
     * Whether the channel with this index is among the {@link #odd()} ones.
     *
     * @since 0.2
     */
    public boolean isOdd(int channel) {
        return odd.contains(channels.get(channel));
    }

    /**
     * Whether positions come at uneven times, which are then in {@link Chunk#times()}. The interval is their mean step.
     *
     * @since 0.2
     */
    public boolean uneven() {
        return uneven;
    }

    /**
     * Whether the force along the first coordinate of a position is known, and in {@link Chunk#forces()}.
     *
     * @since 0.2
     */
    public boolean hasForce() {
        return hasForce;
    }

    /** The stretch of the hidden path that a window of frames depends on: (frames − 1) × interval + exposure + response. */
    public double timeCovered(long frames) {
        return (frames - 1) * interval + exposure + response;
    }

    @Override
    public String toString() {
        return kind.id() + (kind.hasSymbols() ? symbols : channels) + (uneven ? " at uneven times" : "");
    }

    /** Collects the parts of a layout. Each method sets the property of the same name. */
    public static final class Builder {
        private Kind kind;
        private List<String> symbols = List.of();
        private List<Double> levels = List.of();
        private List<String> channels = List.of();
        private double interval = 1;
        private double exposure;
        private boolean exposureAssumed;
        private double response;
        private String timeUnit = "s";
        private boolean discreteTime;
        private List<String> odd = List.of();
        private boolean uneven;
        private boolean hasForce;

        private Builder(Kind kind) {
            this.kind = kind;
        }

        /** Sets {@link Layout#kind()}. */
        public Builder kind(Kind value) {
            kind = value;
            return this;
        }

        /** Sets {@link Layout#symbols()} to "0", "1", ... and forgets any levels. */
        public Builder symbols(int count) {
            return symbols(IntStream.range(0, count).mapToObj(Integer::toString).toList());
        }

        /** Sets {@link Layout#symbols()} and forgets any levels. */
        public Builder symbols(List<String> names) {
            symbols = List.copyOf(names);
            levels = List.of();
            return this;
        }

        /** Sets {@link Layout#levels()}, after the symbols. */
        public Builder levels(List<Double> values) {
            levels = List.copyOf(values);
            return this;
        }

        /** Sets {@link Layout#channels()}. */
        public Builder channels(List<String> names) {
            channels = List.copyOf(names);
            return this;
        }

        /** Sets {@link Layout#interval()}. */
        public Builder interval(double value) {
            interval = value;
            return this;
        }

        /** Sets {@link Layout#exposure()}. */
        public Builder exposure(double value) {
            exposure = value;
            return this;
        }

        /**
         * Sets {@link Layout#exposureAssumed()}.
         *
         * @since 0.2
         */
        public Builder exposureAssumed(boolean value) {
            exposureAssumed = value;
            return this;
        }

        /**
         * Sets {@link Layout#response()}.
         *
         * @since 0.2
         */
        public Builder response(double value) {
            response = value;
            return this;
        }

        /** Sets {@link Layout#timeUnit()}. */
        public Builder timeUnit(String value) {
            timeUnit = value;
            return this;
        }

        /** Sets {@link Layout#discreteTime()}. */
        public Builder discreteTime(boolean value) {
            discreteTime = value;
            return this;
        }

        /**
         * Sets {@link Layout#odd()}.
         *
         * @since 0.2
         */
        public Builder odd(List<String> names) {
            odd = List.copyOf(names);
            return this;
        }

        /**
         * Sets {@link Layout#uneven()}.
         *
         * @since 0.2
         */
        public Builder uneven(boolean value) {
            uneven = value;
            return this;
        }

        /**
         * Sets {@link Layout#hasForce()}.
         *
         * @since 0.2
         */
        public Builder hasForce(boolean value) {
            hasForce = value;
            return this;
        }

        /**
         * Finishes the layout.
         *
         * @throws IllegalArgumentException if its parts contradict each other
         */
        public Layout build() {
            return new Layout(this);
        }
    }
}
