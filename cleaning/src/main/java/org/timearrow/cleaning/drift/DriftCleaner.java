package org.timearrow.cleaning.drift;

import java.util.List;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;

/** Cuts a brief relaxation, and names any other lack of stationarity as an obstacle. */
public final class DriftCleaner implements Cleaner {
    static final Parameter<Boolean> RELAXATION = Parameter.flag(
                    "relaxation", "Cut the ends of the traces if they start otherwise than they end")
            .withDefault(true);

    /** For the service loader. */
    public DriftCleaner() {}

    @Override
    public String id() {
        return "drift";
    }

    @Override
    public String description() {
        return "Finds drift, and cuts a brief relaxation from both ends";
    }

    @Override
    public int order() {
        return 900;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RELAXATION);
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        return Drift.check(recording, settings.get(RELAXATION));
    }
}
