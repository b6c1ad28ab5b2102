package org.timearrow.benchmarks;

import java.util.ServiceLoader;
import org.timearrow.api.Provider;

/** Finds providers on the class path. */
final class Lookup {
    private Lookup() {}

    static <P extends Provider> P provider(Class<P> spi, String id) {
        for (P provider : ServiceLoader.load(spi)) {
            if (provider.id().equals(id)) {
                return provider;
            }
        }
        throw new IllegalArgumentException("no " + spi.getSimpleName() + " '" + id + "' is installed");
    }
}
