package org.timearrow.api.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What a cleaner left of a recording, and what it found there. Immutable.
 *
 * @since 0.2
 */
public final class Cleaned {
    /**
     * Samples that were left out.
     *
     * @param reason a phrase such as "donor bleaching"
     * @param samples how many
     */
    public record Cut(String reason, long samples) {}

    /**
     * How long the instrument seems to remember. An arrow of time within that span may be its own.
     *
     * @param time in the time unit of the layout
     * @param evidence a sentence on what shows it
     */
    public record Response(double time, String evidence) {}

    private final Recording recording;
    private final List<String> notes;
    private final List<String> obstacles;
    private final List<Cut> cuts;
    private final Optional<Response> response;
    private final Optional<String> limitWithheld;

    private Cleaned(Builder builder) {
        recording = builder.recording;
        notes = List.copyOf(builder.notes);
        obstacles = List.copyOf(builder.obstacles);
        cuts = List.copyOf(builder.cuts);
        response = builder.response;
        limitWithheld = builder.limitWithheld;
    }

    /** Starts an account in which this recording is what is left. */
    public static Builder of(Recording recording) {
        return new Builder(recording);
    }

    /** The recording as it is, with nothing to say. */
    public static Cleaned untouched(Recording recording) {
        return of(recording).build();
    }

    /** What is left, which may be no trace at all. */
    public Recording recording() {
        return recording;
    }

    /** What was done, in plain sentences for the user. */
    public List<String> notes() {
        return notes;
    }

    /** Arrows of time that need not be the molecule's and could not be removed. Each makes the finding inconclusive. */
    public List<String> obstacles() {
        return obstacles;
    }

    /** What was cut and why, in the order of the steps. */
    public List<Cut> cuts() {
        return cuts;
    }

    /** The longest response that was found. */
    public Optional<Response> response() {
        return response;
    }

    /** Why no limit on the entropy production applies, although an arrow of time may be real. */
    public Optional<String> limitWithheld() {
        return limitWithheld;
    }

    /** The account of this step and the next together, with the recording that the next one left. */
    public Cleaned then(Cleaned next) {
        Builder both = of(next.recording);
        for (Cleaned step : List.of(this, next)) {
            both.notes.addAll(step.notes);
            both.obstacles.addAll(step.obstacles);
            both.cuts.addAll(step.cuts);
            step.response.ifPresent(found -> both.response(found.time(), found.evidence()));
            step.limitWithheld.ifPresent(both::withholdLimit);
        }
        return both.build();
    }

    /** Collects the account. */
    public static final class Builder {
        private Recording recording;
        private final List<String> notes = new ArrayList<>();
        private final List<String> obstacles = new ArrayList<>();
        private final List<Cut> cuts = new ArrayList<>();
        private Optional<Response> response = Optional.empty();
        private Optional<String> limitWithheld = Optional.empty();

        private Builder(Recording recording) {
            this.recording = Objects.requireNonNull(recording, "recording");
        }

        /** Replaces what is left. */
        public Builder keep(Recording left) {
            recording = Objects.requireNonNull(left, "recording");
            return this;
        }

        /** Adds a sentence on what was done, which names the setting that undoes it. */
        public Builder note(String sentence) {
            notes.add(sentence);
            return this;
        }

        /** Adds a sentence on a false arrow that stays, with its remedy. */
        public Builder obstacle(String sentence) {
            obstacles.add(sentence);
            return this;
        }

        /** Records that so many samples were left out, if any. Tell the user in a {@link #note}. */
        public Builder cut(String reason, long samples) {
            if (samples > 0) {
                cuts.add(new Cut(reason, samples));
            }
            return this;
        }

        /** States that the instrument seems to remember this long, in the layout's time unit. The longest counts. */
        public Builder response(double time, String evidence) {
            if (!Double.isFinite(time) || time < 0) {
                throw new IllegalArgumentException("a response of " + time);
            }
            if (response.isEmpty() || time > response.get().time()) {
                response = Optional.of(new Response(time, evidence));
            }
            return this;
        }

        /** States in a sentence why no limit on the entropy production applies. Several reasons are joined. */
        public Builder withholdLimit(String reason) {
            limitWithheld =
                    Optional.of(limitWithheld.map(first -> first + " " + reason).orElse(reason));
            return this;
        }

        /** The finished account. */
        public Cleaned build() {
            return new Cleaned(this);
        }
    }
}
