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
        } else {
            boolean roams = layout.kind() == Kind.POSITION || layout.kind() == Kind.ANGLE;
            int channels = layout.kind() == Kind.FRET ? 1 : layout.channels().size();
            for (int channel = 0; channel < channels; channel++) {
                Differences differences = new Differences(pieces, channel, roams);
                double most = differences.mostForItsRhythm();
                // A bead's own relaxation in a trap is correlated too.
                sign.accept(
                        "The noise is correlated for that long, as behind a filter.",
                        roams ? 0 : Math.min(most, differences.noiseMemory()));
                sign.accept("Steps take that long to rise.", Math.min(most, differences.riseTime()));
                sign.accept(
                        "Squared changes grow faster than the lag for that long, as after smoothing.",
                        differences.steepening());
            }
        }
        return found.build();
    }
}
