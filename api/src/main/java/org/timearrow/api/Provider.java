package org.timearrow.api;

import java.util.List;

/**
 * What every plug-in declares about itself. Validation, help, the JSON Schema and the parameter reference all come from
 * this declaration.
 *
 * <p>A provider is created once by {@link java.util.ServiceLoader} and called from many threads, so it holds no state.
 */
public interface Provider {
    /** The name that scenarios use as {@code type}: lower-case letters, digits and hyphens. */
    String id();

    /** One line that says what the provider does. */
    String description();

    /** The parameters that a scenario may set. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
