package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.timearrow.api.Parameter;
import org.timearrow.api.Provider;
import org.timearrow.api.Settings;

/**
 * The provider that a contract tests, with the settings to test it at. Immutable.
 *
 * <pre>{@code
 * Subject.of(new MissedDetections(), settings -> settings.with("efficiency", 0.4))
 * }</pre>
 *
 * @param <P> the plug-in interface
 */
public final class Subject<P extends Provider> {
    private final P provider;
    private final Settings settings;

    private Subject(P provider, Settings settings) {
        this.provider = provider;
        this.settings = settings;
    }

    /** A provider at its defaults. */
    public static <P extends Provider> Subject<P> of(P provider) {
        return of(provider, UnaryOperator.identity());
    }

    /** A provider at the settings that the function makes from its defaults. */
    public static <P extends Provider> Subject<P> of(P provider, UnaryOperator<Settings> settings) {
        return new Subject<>(provider, settings.apply(Settings.of(provider)));
    }

    P provider() {
        return provider;
    }

    Settings settings() {
        return settings;
    }

    /** What the runner demands before it installs a provider, and what its help pages need. */
    void checkDeclaration() {
        checkNamed("the id", provider.id(), provider.description());
        Set<String> taken = new HashSet<>(Set.of("type", "label", "length"));
        for (Parameter<?> parameter : provider.parameters()) {
            checkNamed("the parameter", parameter.name(), parameter.description());
            assertTrue(taken.add(parameter.name()), "the parameter '" + parameter + "' is reserved or repeated");
            boolean given = assertDoesNotThrow(
                    () -> settings.find(parameter).isPresent(), "the default of '" + parameter + "' is refused");
            assertTrue(given || !parameter.isRequired(), "give '" + parameter + "' a value in Subject.of");
        }
    }

    private static void checkNamed(String what, String name, String description) {
        assertTrue(
                name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*"),
                what + " '" + name + "' is not lower-case words joined by hyphens");
        assertTrue(
                !description.isBlank() && description.lines().count() == 1,
                what + " '" + name + "' needs a description of one line");
    }
}
