package org.timearrow.runner.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.scenario.Node;

/**
 * What the user said about the instrument. It bears on the verdict alone, so changing it recomputes no estimate of the
 * recording as it is.
 *
 * @param response in seconds, if declared
 * @param control a recording at equilibrium, read and cleaned like the sample
 */
public record Instrument(OptionalDouble response, Optional<Measurement> control) {
    public static final Instrument UNKNOWN = new Instrument(OptionalDouble.empty(), Optional.empty());

    /** The key of {@code data} that names the control's files. */
    public static final String CONTROL = "control";

    /** The rise time of a low-pass filter, from 10 to 90 %, times its cut-off frequency. */
    private static final double RISE_TIMES_CUTOFF = 0.35;

    /** Frames are compared one for one, so the control's may be at most this many times as long or as short. */
    private static final double LIKE_INTERVALS = 1.5;

    private static final Parameter<Double> RESPONSE = Parameter.number(
                    "response",
                    "How long the instrument remembers; 0 if it is ideal; by default from the files, or estimated")
            .atLeast(0)
            .withUnit("s")
            .optional();
    private static final Parameter<Double> CUTOFF = Parameter.number(
                    "cutoff", "Cut-off frequency of the instrument's low-pass filter, in place of response")
            .above(0)
            .withUnit("Hz")
            .optional();

    /** The keys of {@code data} beside {@link #CONTROL}. */
    public static final List<Parameter<?>> PARAMETERS = List.of(RESPONSE, CUTOFF);

    static OptionalDouble declared(Node.Table keys) {
        Settings settings = keys.settings(PARAMETERS);
        Optional<Double> response = settings.find(RESPONSE);
        Optional<Double> cutoff = settings.find(CUTOFF);
        if (response.isPresent() && cutoff.isPresent()) {
            throw keys.require(CUTOFF.name(), "")
                    .wrong(
                            "response and cutoff state the same thing",
                            "give one of them; for several filters, the response of all together");
        }
        return response.or(() -> cutoff.map(hertz -> RISE_TIMES_CUTOFF / hertz))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** Refuses what does not fit the sample. */
    void check(Measurement sample, Node.Table keys) {
        Layout layout = sample.recording().layout();
        if (response.orElse(0) > 0 && !layout.timeUnit().equals("s")) {
            throw keys.find(RESPONSE.name())
                    .orElseGet(() -> keys.require(CUTOFF.name(), ""))
                    .wrong(
                            "the response is in seconds, but the files count time in " + layout.timeUnit() + "s",
                            layout.kind().hasFrames()
                                    ? "give the time from one frame to the next with --dt"
                                    : "give the unit of their times with --time-unit");
        }
        control.flatMap(other -> mismatch(sample, other)).ifPresent(problem -> {
            throw keys.require(CONTROL, "")
                    .wrong(
                            problem,
                            "name another recording, made at equilibrium with the same instrument and settings");
        });
    }

    private static Optional<String> mismatch(Measurement sample, Measurement control) {
        Layout own = sample.recording().layout();
        Layout other = control.recording().layout();
        if (control.hashes().stream().anyMatch(sample.hashes()::contains)) {
            return Optional.of("the control shares a file with the sample");
        }
        boolean sameAxes = own.channels().size() == other.channels().size() || own.kind() == Kind.FRET;
        if (own.kind() != other.kind()
                || own.uneven() != other.uneven()
                || !sameAxes
                || !own.symbols().containsAll(other.symbols())) {
            return Optional.of("the control holds " + other + ", but the sample " + own);
        }
        double ratio = own.kind().hasFrames() ? other.interval() / own.interval() : 1;
        if (!own.timeUnit().equals(other.timeUnit()) || Math.max(ratio, 1 / ratio) > LIKE_INTERVALS) {
            return Optional.of(
                    "the control is timed in steps of " + step(other) + ", but the sample in steps of " + step(own));
        }
        return Optional.empty();
    }

    private static String step(Layout layout) {
        return Figures.number(layout.interval()) + " " + layout.timeUnit();
    }
}
