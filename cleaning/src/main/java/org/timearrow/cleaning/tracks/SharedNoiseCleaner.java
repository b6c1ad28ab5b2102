package org.timearrow.cleaning.tracks;

import java.util.List;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;

/** Does for any real values, and across files, what {@link StageCleaner} does for the tracks of one movie. */
public final class SharedNoiseCleaner implements Cleaner {
    private static final Parameter<Boolean> SHARED_NOISE = Parameter.flag(
                    "shared-noise", "Test traces in slices of time if they fluctuate together")
            .withDefault(true);

    /** Strict, since most such traces were not recorded together. */
    private static final double SIGNIFICANCE = 0.001;

    /** For the service loader. */
    public SharedNoiseCleaner() {}

    @Override
    public String id() {
        return "shared-noise";
    }

    @Override
    public String description() {
        return "Regroups traces that fluctuate together into slices of time";
    }

    /** After a relaxation that all traces start with has been cut. */
    @Override
    public int order() {
        return 975;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHARED_NOISE);
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        return !recording.layout().kind().hasSymbols() && settings.get(SHARED_NOISE)
                ? TimeSlices.of(
                        recording,
                        trace -> "one movie",
                        SIGNIFICANCE,
                        "The traces fluctuate together, as with a lamp, a stage or an amplifier in common",
                        SHARED_NOISE)
                : Cleaned.untouched(recording);
    }
}
