package org.timearrow.cleaning.bleaching;

import java.util.List;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;

/** Keeps the stretches of FRET traces in which both dyes shine. */
public final class BleachingCleaner implements Cleaner {
    static final Parameter<Boolean> BLEACHING = Parameter.flag(
                    "bleaching", "Cut the frames of FRET traces in which a dye has bleached or blinked")
            .withDefault(true);

    /** For the service loader. */
    public BleachingCleaner() {}

    @Override
    public String id() {
        return "bleaching";
    }

    @Override
    public String description() {
        return "Cuts bleaching and blinking from FRET traces";
    }

    @Override
    public int order() {
        return 400;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BLEACHING);
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        if (recording.layout().kind() != Kind.FRET) {
            return Cleaned.untouched(recording);
        }
        return settings.get(BLEACHING)
                ? Bleaching.cut(recording)
                : Cleaned.of(recording)
                        .note("Bleaching was neither looked for nor cut, as asked.")
                        .build();
    }
}
