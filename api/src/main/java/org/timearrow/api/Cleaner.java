package org.timearrow.api;

import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;

/**
 * Removes a false arrow of time from measured data, or names one that it cannot remove. Every installed cleaner sees
 * every measured recording. Its parameters are further keys of a scenario's {@code data}, so they need defaults.
 *
 * <p>Whether something is cut may depend on the direction of time, but the cut may not: traces that were each reversed
 * at random must come out without an arrow. Cut with {@link org.timearrow.api.data.Trace#slice}, which keeps the origin.
 *
 * @since 0.2
 */
public interface Cleaner extends Provider {
    /** Cleaners run from the lowest order to the highest, ties by id. The built-in ones lie between 100 and 1000. */
    int order();

    /**
     * Cleans what the earlier cleaners left, which may be of any kind or hold no trace. The result depends on nothing
     * but the arguments.
     *
     * @throws InputException if the settings do not suit the recording
     */
    Cleaned clean(Recording recording, Settings settings);
}
