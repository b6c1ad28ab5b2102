package org.timearrow.testkit;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.net.URL;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.timearrow.api.Provider;

/**
 * The ArchUnit rules for a plug-in. Extend it once in a JUnit test.
 *
 * <p>A plug-in uses nothing of timearrow but the API and the packages that numerics exports, draws no random number
 * without a seed, leaves the standard streams, the process and its threads to the runner, and keeps no state in
 * static fields or providers. Each public provider is registered and can be created by the service loader.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ArchitectureContract {
    private @Nullable JavaClasses classes;

    /** For subclasses. */
    protected ArchitectureContract() {}

    /** Any provider of the plug-in. The rules apply to every class in its jar or folder of classes. */
    protected abstract Class<? extends Provider> provider();

    @Test
    final void usesOnlyTheApi() {
        PluginRules.onlyTheApi(classes()).check(classes());
    }

    @Test
    final void drawsOnlyFromSeeds() {
        PluginRules.SEEDED.check(classes());
    }

    @Test
    final void leavesTheProcessToTheRunner() {
        PluginRules.QUIET.check(classes());
    }

    @Test
    final void keepsNoState() {
        PluginRules.STATELESS.check(classes());
    }

    @Test
    final void registersItsProviders() throws IOException {
        PluginRules.registered(Registration.at(location())).check(classes());
    }

    private URL location() {
        return provider().getProtectionDomain().getCodeSource().getLocation();
    }

    private JavaClasses classes() {
        if (classes == null) {
            classes = PluginRules.imported(importer -> importer.importUrl(location()));
        }
        return classes;
    }
}
