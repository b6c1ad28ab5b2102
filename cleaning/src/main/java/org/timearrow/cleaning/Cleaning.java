package org.timearrow.cleaning;

import java.util.ArrayList;
import java.util.List;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;

/** Removes the false arrows of time that can be removed from measured data, and names those that cannot. */
public final class Cleaning {
    static final Parameter<Boolean> BLEACHING = Parameter.flag(
                    "bleaching", "Cut the frames of FRET traces in which a dye has bleached or blinked")
            .withDefault(true);

    private Cleaning() {}

    /** The settings, which a scenario gives as further keys of its data. */
    public static List<Parameter<?>> parameters() {
        return List.of(BLEACHING);
    }

    /** Cleans a recording. The result depends on nothing but the arguments. */
    public static Cleaned clean(Recording recording, Settings settings) {
        List<String> notes = new ArrayList<>();
        Recording kept = recording;
        if (recording.layout().kind() == Kind.FRET && settings.get(BLEACHING)) {
            kept = Bleaching.cut(recording, notes::add);
        }
        return new Cleaned(kept, notes, List.of());
    }
}
