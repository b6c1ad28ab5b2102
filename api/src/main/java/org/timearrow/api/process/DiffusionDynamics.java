package org.timearrow.api.process;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** A process that moves continuously in space. */
public interface DiffusionDynamics extends Dynamics {
    /** The number of coordinates. Up to 3 are recorded as a position, and more as a vector. */
    int dimensions();

    /** Starts an endless path in the steady state, drawing from this generator alone. */
    DiffusionPath start(RandomGenerator random);

    /** The process as a linear Langevin equation, if it is one; infinite-data values need it. */
    default Optional<LinearDiffusion> equation() {
        return Optional.empty();
    }

    /**
     * Whether its paths tell their {@linkplain DiffusionPath#force() force}, which is then recorded with the position.
     *
     * @since 0.2
     */
    default boolean hasForce() {
        return false;
    }
}
