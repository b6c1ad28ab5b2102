package org.timearrow.cleaning.tracks;

import java.util.List;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;

/**
 * Regroups tracks that move together into slices of time. They all carry the same random walk of the stage, which counts
 * once in a slice but would count once for every track.
 */
public final class StageCleaner implements Cleaner {
    private static final Parameter<Boolean> SHARED_STAGE = Parameter.flag(
                    "shared-stage", "Test the tracks of a movie in slices of time if they move together")
            .withDefault(true);

    /** Lenient, since needless slices cost a little power and missed ones the verdict. */
    private static final double SIGNIFICANCE = 0.05;

    /** For the service loader. */
    public StageCleaner() {}

    @Override
    public String id() {
        return "shared-stage";
    }

    @Override
    public String description() {
        return "Regroups tracks that move together into slices of time";
    }

    @Override
    public int order() {
        return 850;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHARED_STAGE);
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        return recording.layout().kind() == Kind.POSITION && settings.get(SHARED_STAGE)
                ? TimeSlices.of(
                        recording,
                        trace -> trace.origin().file(),
                        SIGNIFICANCE,
                        "Tracks that were filmed at the same time move together, as on a stage that wanders",
                        SHARED_STAGE)
                : Cleaned.untouched(recording);
    }
}
