package org.timearrow.api.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.Value;
import org.timearrow.api.data.Recording;

/** What a format made of some files: the recording, and an account of how it was understood. Immutable. */
public final class Reading {
    private final Recording recording;
    private final long tracesRead;
    private final long samplesRead;
    private final OptionalDouble response;
    private final Optional<String> obstacle;
    private final Value.Mapping facts;
    private final List<String> assumptions;
    private final List<String> warnings;

    private Reading(Builder builder) {
        recording = builder.recording;
        tracesRead = builder.tracesRead;
        samplesRead = builder.samplesRead;
        response = builder.response;
        obstacle = builder.obstacle;
        facts = builder.facts;
        assumptions = List.copyOf(builder.assumptions);
        warnings = List.copyOf(builder.warnings);
    }

    /** Starts the account of a recording whose traces are already split at every gap. */
    public static Builder of(Recording recording) {
        return new Builder(recording);
    }

    /** The traces, split at every gap and free of missing values. */
    public Recording recording() {
        return recording;
    }

    /** The number of traces in the files, before any splitting or selection. */
    public long tracesRead() {
        return tracesRead;
    }

    /** The number of frames, dwells or photons in the files, before any splitting or selection. */
    public long samplesRead() {
        return samplesRead;
    }

    /**
     * How many seconds the instrument remembers, if the files state it. For a low-pass filter with cut-off f this is the
     * rise time 0.35 / f. Where the files differ it is the longest.
     *
     * @since 0.2
     */
    public OptionalDouble response() {
        return response;
    }

    /**
     * Why the recording can be inspected but must not be analysed, as when its frames are not evenly spaced. The text starts
     * in lower case and has no final full stop.
     *
     * @since 0.2
     */
    public Optional<String> obstacle() {
        return obstacle;
    }

    /** Further facts for {@code inspect}, by snake_case name, such as "columns", "gaps" or "detectors". */
    public Value.Mapping facts() {
        return facts;
    }

    /** Every guess and selection made, each in a sentence that names the option that overrides it. */
    public List<String> assumptions() {
        return assumptions;
    }

    /** What looks wrong in the files but did not stop the reading. */
    public List<String> warnings() {
        return warnings;
    }

    /** Collects the account. */
    public static final class Builder {
        private final Recording recording;
        private long tracesRead;
        private long samplesRead;
        private OptionalDouble response = OptionalDouble.empty();
        private Optional<String> obstacle = Optional.empty();
        private Value.Mapping facts = Value.Mapping.EMPTY;
        private final List<String> assumptions = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();

        private Builder(Recording recording) {
            this.recording = recording;
            tracesRead = recording.traces().size();
            samplesRead = recording.samples();
        }

        /** Sets the counts in the files, where they differ from those of the recording. */
        public Builder asRead(long traces, long samples) {
            tracesRead = traces;
            samplesRead = samples;
            return this;
        }

        /**
         * Sets {@link Reading#response()}.
         *
         * @since 0.2
         */
        public Builder response(double seconds) {
            if (!(seconds >= 0 && Double.isFinite(seconds))) {
                throw new IllegalArgumentException("a response of " + seconds + " s is not a length of time");
            }
            response = OptionalDouble.of(seconds);
            return this;
        }

        /**
         * Sets {@link Reading#obstacle()}.
         *
         * @since 0.2
         */
        public Builder obstacle(String cause) {
            obstacle = Optional.of(cause);
            return this;
        }

        /** Adds to {@link Reading#facts()}. */
        public Builder fact(String name, Value value) {
            facts = facts.with(name, value);
            return this;
        }

        /** Adds to {@link Reading#assumptions()}. */
        public Builder assumption(String text) {
            assumptions.add(text);
            return this;
        }

        /** Adds to {@link Reading#warnings()}. */
        public Builder warning(String text) {
            warnings.add(text);
            return this;
        }

        /** Finishes the account. */
        public Reading build() {
            return new Reading(this);
        }
    }
}
