package org.timearrow.cleaning.response;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.cleaning.Specimens;

/** Cuts nothing: it tells the verdict how long the instrument seems to remember. Every sign it reads has no direction. */
public final class ResponseCleaner implements Cleaner {
    private static final int SAMPLES = 300_000;

    /** The channels of a vector share the samples, but each gets this many. */
    private static final int LEAST_SAMPLES = 20_000;

    @Override
    public String id() {
        return "response";
    }

    @Override
    public String description() {
        return "Estimates the instrument's response from correlated noise, slow steps and missing brief events";
    }

    /** After hum and dark frames are gone, which would pass for correlated noise. */
    @Override
    public int order() {
        return 950;
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        Layout layout = recording.layout();
        if (layout.kind() == Kind.PHOTONS || recording.samples() == 0) {
            return Cleaned.untouched(recording);
        }
        List<Chunk> pieces = Specimens.of(
                        recording,
                        layout.kind() == Kind.VECTOR
                                ? Math.max(SAMPLES / layout.channels().size(), LEAST_SAMPLES)
                                : SAMPLES)
                .toList();
        Cleaned.Builder found = Cleaned.of(recording);
        ObjDoubleConsumer<String> sign = (evidence, length) -> {
            if (length > 0) {
                found.response(length * (layout.kind().hasFrames() ? layout.interval() : 1), evidence);
            }
        };
        if (layout.kind().hasSymbols()) {
            EventDurations events = new EventDurations(pieces, layout);
            sign.accept("Events shorter than that are missing, as with a dead time.", events.missing());
            sign.accept("Many events last just a few samples, as when a slow step passes a level.", events.passing());
        } else if (layout.kind() == Kind.POSITION || layout.kind() == Kind.ANGLE) {
            for (int axis = 0; axis < layout.channels().size(); axis++) {
                sign.accept(
                        "Squared displacements grow faster than the lag for that long, as after smoothing.",
                        new Differences(pieces, axis, true).persistence());
            }
        } else {
            for (int channel = 0;
                    channel < (layout.kind() == Kind.VECTOR ? layout.channels().size() : 1);
                    channel++) {
                Differences differences = new Differences(pieces, channel, false);
                sign.accept("The noise is correlated for that long, as behind a filter.", differences.noiseMemory());
                sign.accept(
                        "Steps take that long to rise.", Math.max(differences.riseTime(), differences.steepening()));
            }
        }
        return found.build();
    }
}
