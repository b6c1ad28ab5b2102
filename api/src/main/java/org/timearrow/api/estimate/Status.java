package org.timearrow.api.estimate;

import java.util.Locale;

/** How far an estimate can be trusted. */
public enum Status {
    /** It has a value that keeps the estimator's guarantee. */
    OK,
    /** It has a value, and a warning says why to doubt it. It never makes a verdict {@code irreversible}. */
    UNRELIABLE,
    /** The method cannot be used on this data; a warning says why. */
    NOT_APPLICABLE,
    /** The estimator broke down; a warning says how. */
    FAILED;

    /** The name in results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
