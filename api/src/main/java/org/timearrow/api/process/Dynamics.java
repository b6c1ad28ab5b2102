package org.timearrow.api.process;

import java.util.OptionalDouble;

/** A stationary hidden process. Implement {@link JumpDynamics} or {@link DiffusionDynamics}; be immutable. */
public interface Dynamics {
    /** The true entropy production rate in kB/s, if known. It is infinite where some transition has no reverse. */
    default OptionalDouble entropyProduction() {
        return OptionalDouble.empty();
    }
}
