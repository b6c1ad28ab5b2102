package org.timearrow.runner;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** The answer for measured data, from the lower bounds alone. Only timearrow implements this, so it may gain methods. */
public interface Verdict {
    /** What the data show. Equilibrium cannot be shown, so it is not among the findings. */
    enum Finding {
        /** The recording runs differently forward and backward in time. */
        IRREVERSIBLE,
        /** No such difference was found. */
        NOT_DETECTED,
        /** The data cannot tell; the warnings say why. */
        INCONCLUSIVE;

        /** The name in results. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What the data show. */
    Finding finding();

    /** The probability of such evidence from a reversible process, allowing for every bound that was tried. */
    OptionalDouble pValue();

    /** The one-sided 95 % lower limit of the entropy production rate if the finding is irreversible; otherwise 0. */
    double atLeast();

    /** The unit of that limit, such as "kB/s". */
    String unit();

    /** What to know before relying on the finding. */
    List<String> warnings();

    /** The verdict as plain sentences. */
    String sentence();
}
