package org.timearrow.runner.verdict;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.scale.TimeScale;

/**
 * The instrument's response as the verdict takes it.
 *
 * @param time in the recording's unit of time
 * @param evidence for an estimate, a sentence on what it rests on; for the files, any that speaks against them
 */
record Memory(double time, Memory.Source source, String evidence) {
    enum Source {
        DECLARED,
        FILE,
        ESTIMATED,
        CONTROL
    }

    /** What the user declared, else what the files state, else an estimate. */
    static Memory of(Measurement data) {
        OptionalDouble declared = data.instrument().response();
        if (declared.isPresent()) {
            return new Memory(declared.getAsDouble(), Source.DECLARED, "");
        }
        Layout layout = data.recording().layout();
        OptionalDouble stated = data.data().reading().response();
        if (stated.isPresent() && layout.timeUnit().equals("s")) {
            double time = stated.getAsDouble();
            return new Memory(
                    time,
                    Source.FILE,
                    data.response()
                            .filter(found -> found.time() > 3 * Math.max(time, layout.interval()))
                            .map(
                                    found -> "The data suggest a response of " + words(found.time(), layout)
                                            + ", far more than the files state. If there was a further filter, give --response or --cutoff.")
                            .orElse(""));
        }
        double floor = layout.kind().hasFrames() ? TimeScale.FINEST_FRAMES * layout.interval() : 0;
        return data.response()
                .filter(found -> found.time() > floor)
                .map(found -> new Memory(found.time(), Source.ESTIMATED, found.evidence()))
                .orElse(new Memory(
                        floor,
                        Source.ESTIMATED,
                        floor > 0
                                ? "The data show no longer one, and a guess never goes below 1.5 frames."
                                : "The data show no sign of one."));
    }

    Verdict.Response published(Layout layout) {
        boolean known = layout.timeUnit().equals("s") || time == 0;
        return new Verdict.Response(
                known ? OptionalDouble.of(time) : OptionalDouble.empty(),
                source.name().toLowerCase(Locale.ROOT));
    }

    /** Such as "0.15 s" or "3 frames". */
    static String words(double time, Layout layout) {
        return Figures.number(time) + " " + layout.timeUnit()
                + (layout.timeUnit().equals("s") ? "" : "s");
    }

    /** What the user should know if it was not they who gave it. */
    Optional<String> remark(Layout layout) {
        String taken = "The instrument's response is taken to be " + words(time, layout);
        return switch (source) {
            case DECLARED -> Optional.empty();
            case FILE -> Optional.of(taken + ", from the filter that the files state; --response overrides that.");
            case ESTIMATED ->
                Optional.of(taken + ", which is an estimate. " + evidence
                        + " If you know it, give --response or --cutoff.");
            case CONTROL ->
                Optional.of(
                        taken
                                + ": that is the finest scale at which the control shows no arrow of time and the sample does.");
        };
    }
}
