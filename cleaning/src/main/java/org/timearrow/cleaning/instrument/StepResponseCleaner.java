package org.timearrow.cleaning.instrument;

import org.timearrow.api.Cleaner;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;

/** Names the mark of a causal filter as an obstacle. */
public final class StepResponseCleaner implements Cleaner {

    /** For the service loader. */
    public StepResponseCleaner() {}

    @Override
    public String id() {
        return "step-response";
    }

    @Override
    public String description() {
        return "Finds the tails that a low-pass filter gives to steps";
    }

    @Override
    public int order() {
        return 700;
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        Cleaned.Builder account = Cleaned.of(recording);
        if (!recording.layout().kind().hasSymbols()) {
            StepResponse.find(recording).ifPresent(account::obstacle);
        }
        return account.build();
    }
}
