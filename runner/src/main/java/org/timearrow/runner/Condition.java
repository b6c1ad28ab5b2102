package org.timearrow.runner;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One condition of a comparison. Only timearrow implements this, so it may gain methods.
 *
 * @since 0.2
 */
public interface Condition {
    /** Its name, which is also the key "condition" of the cell of each of its results. */
    String name();

    /** Its place in the series, such as a concentration. */
    OptionalDouble value();

    /** What its analysis alone would have found; absent if that could not be done. */
    Optional<Verdict> verdict();

    /** The p-value after allowing for the number of conditions, by Holm's method. */
    OptionalDouble pAdjusted();

    /** Why it has no verdict; otherwise empty. */
    String fault();
}
