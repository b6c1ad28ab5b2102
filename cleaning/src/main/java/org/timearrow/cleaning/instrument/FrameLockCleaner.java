package org.timearrow.cleaning.instrument;

import org.timearrow.api.Cleaner;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;

/** Names a pattern that is locked to the frame count as an obstacle. */
public final class FrameLockCleaner implements Cleaner {

    /** For the service loader. */
    public FrameLockCleaner() {}

    @Override
    public String id() {
        return "alternation";
    }

    @Override
    public String description() {
        return "Finds lasers that take turns within one column";
    }

    @Override
    public int order() {
        return 200;
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        Cleaned.Builder account = Cleaned.of(recording);
        Kind kind = recording.layout().kind();
        if (kind == Kind.SIGNAL || kind == Kind.FRET) {
            FrameLock.find(recording).ifPresent(account::obstacle);
        }
        return account.build();
    }
}
