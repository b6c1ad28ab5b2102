package org.timearrow.cleaning.bursts;

import java.util.List;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;

/** Keeps the bursts of a photon stream, each as a trace. */
public final class BurstCleaner implements Cleaner {
    static final Parameter<Boolean> BURSTS = Parameter.flag(
                    "bursts", "Keep only the bursts of a photon stream; by default, if the stream is bursty")
            .optional();
    static final Parameter<Double> BURST_THRESHOLD = Parameter.number(
                    "burst-threshold", "Photon rate that makes a burst, as a multiple of the background rate")
            .above(1)
            .withDefault(6.0);
    static final Parameter<Integer> BURST_PHOTONS = Parameter.integer("burst-photons", "Fewest photons in a burst")
            .atLeast(BurstSearch.WINDOW)
            .withDefault(30);

    /** For the service loader. */
    public BurstCleaner() {}

    @Override
    public String id() {
        return "burst-search";
    }

    @Override
    public String description() {
        return "Keeps the bursts of molecules that pass through a focus";
    }

    @Override
    public int order() {
        return 500;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BURSTS, BURST_THRESHOLD, BURST_PHOTONS);
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        return recording.layout().kind() == Kind.PHOTONS
                ? Bursts.select(recording, settings)
                : Cleaned.untouched(recording);
    }
}
