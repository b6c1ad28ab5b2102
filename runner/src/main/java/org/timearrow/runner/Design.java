package org.timearrow.runner;

import java.util.OptionalDouble;
import org.timearrow.api.Value;

/**
 * One experiment that a plan tried, with its chance of detection. Only timearrow implements this, so it may gain methods.
 *
 * @since 0.2
 */
public interface Design {
    /** The values of the scenario's own sweep. */
    Value.Mapping cell();

    /** The number of traces. */
    int traces();

    /** The frame time in seconds; absent for photons and dwells. */
    OptionalDouble dt();

    /** The share of the simulated experiments that were irreversible, from 0 to 1; NaN if all failed. */
    double detected();

    /** The lower end of the 95 % interval of that share. */
    double low();

    /** Its upper end. */
    double high();
}
