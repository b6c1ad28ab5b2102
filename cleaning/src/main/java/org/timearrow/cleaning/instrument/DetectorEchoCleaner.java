package org.timearrow.cleaning.instrument;

import org.timearrow.api.Cleaner;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;

/** Reports what detectors do to photons that arrive almost together. */
public final class DetectorEchoCleaner implements Cleaner {

    /** For the service loader. */
    public DetectorEchoCleaner() {}

    @Override
    public String id() {
        return "detector-echoes";
    }

    @Override
    public String description() {
        return "Finds crosstalk, delay and afterpulsing of photon detectors";
    }

    @Override
    public int order() {
        return 600;
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        return recording.layout().kind() == Kind.PHOTONS
                ? DetectorEchoes.check(recording)
                : Cleaned.untouched(recording);
    }
}
