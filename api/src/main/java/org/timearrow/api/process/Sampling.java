package org.timearrow.api.process;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;

/** An instrument pointed at a process: a source of clean samples. Immutable. */
public interface Sampling {
    /** The kind of sample and its timing. */
    Layout layout();

    /**
     * Starts an endless, stationary trace. The two generators are apart so that different instruments can watch the
     * same path.
     *
     * @param path for the process alone
     * @param instrument for whatever else is random, such as photon arrivals
     */
    TraceReader open(RandomGenerator path, RandomGenerator instrument);

    /** The mean time between samples. Samplers of photons or dwells override this. */
    default double meanInterval() {
        return layout().interval();
    }

    /** The law of the clean samples, if it is known. */
    default Optional<Law> law() {
        return Optional.empty();
    }
}
