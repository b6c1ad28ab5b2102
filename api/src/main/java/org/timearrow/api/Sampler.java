package org.timearrow.api;

import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.Sampling;

/** Provides the way in which an instrument looks at a process in time. */
public interface Sampler extends Provider {
    /**
     * Points the instrument at a process.
     *
     * @throws InputException if the settings are invalid or this sampler cannot observe the process
     */
    Sampling create(Settings settings, Dynamics dynamics);
}
