package org.timearrow.runner.plugin;

import org.timearrow.api.Provider;
import org.timearrow.api.Value;

/** A provider whose declaration has been checked, and where it came from. */
public record Installed<P extends Provider>(Spi<P> spi, String id, P provider, Origin origin) {
    /** Its entry in the provenance of a result. */
    public Value.Mapping provenance() {
        return Value.Mapping.EMPTY
                .with("kind", spi.name())
                .with("id", id)
                .with("source", origin.name())
                .with("version", origin.version())
                .with("sha256", origin.fingerprint());
    }
}
