package org.timearrow.runner;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** The answer for measured data, from a sign test and the lower bounds. Only timearrow implements this, so it may gain methods. */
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

    /**
     * How long the instrument is taken to remember.
     *
     * @param seconds absent if the files state no time
     * @param source "declared", "file", "estimated" or "control"
     * @since 0.2
     */
    record Response(OptionalDouble seconds, String source) {}

    /**
     * The evidence at one time scale alone.
     *
     * @param scale in the data's unit of time; 0 is the recording as it is
     * @param pValue that of the sign test there
     * @since 0.2
     */
    record Scale(double scale, double pValue) {}

    /**
     * What a recording at equilibrium from the same instrument showed.
     *
     * @param finding its own
     * @param pExcess the p-value for the sample having no more of the arrow of time than the control
     * @since 0.2
     */
    record Control(Finding finding, double pExcess) {}

    /**
     * Driving that looks the same backwards: dwell times that are too regular, or tracks that are too persistent, for
     * equilibrium without inertia.
     *
     * @param pValue absent if there was too little data to test
     * @param atLeast the one-sided 95 % lower limit of the entropy production rate if it was found; otherwise 0
     * @param evidence the same as plain sentences, with what they assume
     * @since 0.2
     */
    record HiddenDriving(boolean found, OptionalDouble pValue, double atLeast, String evidence) {}

    /** What the data show. */
    Finding finding();

    /**
     * Evidence of another kind than an arrow of time, which leaves the finding alone; absent where neither test applies.
     *
     * @since 0.2
     */
    Optional<HiddenDriving> hiddenDriving();

    /** The probability of such evidence from a reversible process, allowing for everything that was tried. */
    OptionalDouble pValue();

    /** The one-sided 95 % lower limit of the entropy production rate if the finding is irreversible; otherwise 0. */
    double atLeast();

    /**
     * That limit if the instrument were ideal, as with a response of 0. It includes any arrow of the instrument's.
     *
     * @since 0.2
     */
    double atLeastIdeal();

    /**
     * The response that the finding and {@link #atLeast} allow for.
     *
     * @since 0.2
     */
    Response response();

    /**
     * The finest scale that the instrument is taken not to reach, from which the limit comes; absent if there is none.
     *
     * @since 0.2
     */
    OptionalDouble scale();

    /**
     * The evidence by scale, the finest first.
     *
     * @since 0.2
     */
    List<Scale> scales();

    /**
     * The comparison with a control, if one was given.
     *
     * @since 0.2
     */
    Optional<Control> control();

    /**
     * For the finding not-detected, the affinity in kBT for each cycle that would have been found four times in five. It
     * holds only if the fitted network is right, is infinite if no driving can be counted on to show, and is absent if no
     * fitted network has a cycle.
     *
     * @since 0.2
     */
    OptionalDouble sensitivity();

    /** The unit of the limits, such as "kB/s". */
    String unit();

    /** What to know before relying on the finding. */
    List<String> warnings();

    /** The verdict as plain sentences. */
    String sentence();
}
