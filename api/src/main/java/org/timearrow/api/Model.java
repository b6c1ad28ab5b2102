package org.timearrow.api;

import org.timearrow.api.process.Dynamics;

/** Provides the hidden process of a simulated experiment. */
public interface Model extends Provider {
    /**
     * Builds the process. Called while a scenario is checked, so it does no simulation.
     *
     * @throws InputException if the settings describe no valid process
     */
    Dynamics create(Settings settings);
}
